package io.github.groestl4j.bench.plain;

import io.github.groestl4j.bench.work.Calls;
import io.github.groestl4j.bench.work.Work;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A running {@link Program}: a JVM with one contender, which hashes only when it is told to. */
final class PlainJvm implements AutoCloseable {
  private final List<String> command;
  private final Process process;
  private final BufferedReader answers;
  final double firstCallNanos;

  /** The nanoseconds per call in the fastest turn of each visit, lowest first. */
  final List<Double> visits = new ArrayList<>();

  /** Starts the JVM, and checks its first digest against saphir's. */
  PlainJvm(JavaRuntime runtime, Work work, Starts.Contender contender) throws IOException {
    int expected = Arrays.hashCode(Calls.bySaphir(work));
    command = new ArrayList<>(runtime.command(contender.jar()));
    command.addAll(List.of(Program.class.getName(), work.toString(), contender.name()));
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    answers = process.inputReader();
    firstCallNanos = answer() / 1000.0;
    if (answer() != expected) {
      close();
      throw new IOException("a wrong digest from " + String.join(" ", command));
    }
  }

  /** Tells the JVM to hash for up to 2.5 seconds. Call {@link #awaitVisit} next. */
  void hashFor(int milliseconds) throws IOException {
    process.getOutputStream().write(milliseconds / Program.MILLISECONDS_PER_UNIT);
    process.getOutputStream().flush();
  }

  void awaitVisit() throws IOException {
    visits.add(answer() / 1000.0);
    visits.sort(null);
  }

  private long answer() throws IOException {
    String line = answers.readLine();
    if (line == null && process.onExit().join().exitValue() == Program.LACKS_API) {
      throw new UnsupportedOperationException("the other jar has no API for this work");
    } else if (line == null) {
      throw new IOException("this failed: " + String.join(" ", command));
    }
    return Long.parseLong(line);
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
