package io.github.groestl4j.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Starts a separate JVM, from the JDK that runs the tests, with the packaged jar. */
public final class Jvm {
  private static final int TIMEOUT_MINUTES = 10;

  private final List<String> wrapper = new ArrayList<>();
  private final List<String> options = new ArrayList<>();
  private List<Path> jars = List.of(packagedJar());
  private boolean nativeAccess = true;

  /** The exit status, standard output and standard error of a finished process. */
  public record Result(int status, String out, String err) {
    /** Returns the output of a run that succeeded and printed nothing on standard error. */
    public String cleanOutput() {
      assertEquals("", err, out);
      assertEquals(0, status, out);
      return out.strip();
    }
  }

  public static Path packagedJar() {
    return Path.of(System.getProperty("test.jar"));
  }

  public static Path packagedJar(String classifier) {
    return Path.of(packagedJar().toString().replaceFirst("\\.jar$", "-" + classifier + ".jar"));
  }

  public static Path testClasses() {
    return Project.file("java/core/target/test-classes");
  }

  public Jvm jars(Path... paths) {
    jars = List.of(paths);
    return this;
  }

  public Jvm options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  public Jvm withoutNativeAccess() {
    nativeAccess = false;
    return this;
  }

  /** Starts the JVM through a wrapper such as {@code env}, which must run its last arguments. */
  public Jvm through(String... command) {
    wrapper.addAll(List.of(command));
    return this;
  }

  public Result run(Class<?> main, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(wrapper);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // JVMs that start together can find their hsperfdata files locked, and say so on standard
    // output.
    command.add("-XX:-UsePerfData");
    if (nativeAccess) {
      command.add("--enable-native-access=ALL-UNNAMED");
    }
    command.addAll(options);
    StringBuilder classPath = new StringBuilder(testClasses().toString());
    jars.forEach(jar -> classPath.append(File.pathSeparator).append(jar));
    command.addAll(List.of("-cp", classPath.toString(), main.getName()));
    command.addAll(List.of(arguments));
    return execute(command);
  }

  public static Result execute(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder
        .environment()
        .keySet()
        .removeAll(
            List.of(
                "JAVA_TOOL_OPTIONS",
                "JDK_JAVA_OPTIONS",
                "_JAVA_OPTIONS",
                "LANGUAGE",
                "TMPDIR",
                "XDG_RUNTIME_DIR",
                "HOME"));
    // This locale gives the system's messages in English, and can still name any checkout's folder.
    builder.environment().put("LC_ALL", "C.UTF-8");
    Process process = builder.start();
    // The output is not kept in files, since Windows may refuse to delete one that was just closed.
    CompletableFuture<String> out = readInBackground(process.inputReader(UTF_8));
    CompletableFuture<String> err = readInBackground(process.errorReader(UTF_8));
    try {
      assertTrue(process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES), () -> "hung: " + command);
      return new Result(process.exitValue(), out.join(), err.join());
    } finally {
      process.destroyForcibly();
    }
  }

  private static CompletableFuture<String> readInBackground(Reader output) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            StringWriter text = new StringWriter();
            output.transferTo(text);
            return text.toString();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        reader -> new Thread(reader).start());
  }
}
