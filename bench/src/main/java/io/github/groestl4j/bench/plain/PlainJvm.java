package io.github.groestl4j.bench;

import io.github.groestl4j.bench.duel.Job;
import io.github.groestl4j.bench.duel.Solo;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A running {@link Solo}: a JVM with one contender, which hashes only when it is told to. */
final class PlainJvm implements AutoCloseable {
  private final List<String> command;
  private final Process process;
  private final BufferedReader answers;
  private final double firstCallNanos;

  /** Starts the JVM, and checks its first digest against saphir's. */
  PlainJvm(JavaRuntime runtime, String job, String contender) throws IOException {
    int expected = Arrays.hashCode(new Job(job, true).get());
    command = new ArrayList<>(runtime.command(""));
    command.addAll(List.of(Solo.class.getName(), job, contender));
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    answers = process.inputReader();
    firstCallNanos = answer() / 1000.0;
    if (answer() != expected) {
      close();
      throw new IOException("a wrong digest from " + String.join(" ", command));
    }
  }

  double firstCallNanos() {
    return firstCallNanos;
  }

  /** Tells the JVM to hash for up to 2.5 seconds. Call {@link #awaitNanos} next. */
  void hashFor(int milliseconds) throws IOException {
    process.getOutputStream().write(milliseconds / Solo.MILLISECONDS_PER_UNIT);
    process.getOutputStream().flush();
  }

  /**
   * Waits for the JVM, and returns the nanoseconds per call in its fastest turn since it was told.
   */
  double awaitNanos() throws IOException {
    return answer() / 1000.0;
  }

  private long answer() throws IOException {
    String line = answers.readLine();
    if (line == null) {
      throw new IOException("this failed: " + String.join(" ", command));
    }
    return Long.parseLong(line);
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
