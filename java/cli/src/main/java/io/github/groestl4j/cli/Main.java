package io.github.groestl4j.cli;

import io.github.groestl4j.cli.files.Descriptors;
import io.github.groestl4j.cli.files.Pipeline;
import io.github.groestl4j.cli.files.WorkingFolder;
import io.github.groestl4j.cli.options.Flag;
import io.github.groestl4j.cli.options.Help;
import io.github.groestl4j.cli.options.RawArguments;
import io.github.groestl4j.cli.options.Request;
import io.github.groestl4j.cli.options.UsageException;
import io.github.groestl4j.cli.report.Benchmark;
import io.github.groestl4j.cli.report.Comparison;
import io.github.groestl4j.cli.report.KernelReport;
import io.github.groestl4j.cli.terminal.Bytes;
import io.github.groestl4j.cli.terminal.Output;
import io.github.groestl4j.cli.terminal.Progress;
import io.github.groestl4j.cli.terminal.Quoting;
import io.github.groestl4j.cli.terminal.Reasons;
import java.io.UncheckedIOException;

/** The entry point of groestlsum. */
public final class Main {
  /** The exit status that a shell reports for a program killed by SIGPIPE. */
  private static final int BROKEN_PIPE = 141;

  private Main() {}

  public static void main(String[] arguments) {
    Thread.setDefaultUncaughtExceptionHandler(new Abort());
    Descriptors.noteTheOpenOnes();
    System.exit(status(arguments, new Output()));
  }

  /**
   * Halts the JVM after an uncaught exception, because the other threads would keep it alive. It
   * prints one line, since a stack trace is of no help to a user.
   */
  private static final class Abort implements Thread.UncaughtExceptionHandler {
    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
      try {
        // One write, so that the messages of parallel runs do not mix.
        String why =
            failure instanceof OutOfMemoryError shortage
                ? advice(shortage)
                : "failed: " + failure.getClass().getSimpleName();
        System.err.print("groestlsum: " + why + "\n");
      } finally {
        Runtime.getRuntime().halt(1);
      }
    }
  }

  private static int status(String[] arguments, Output output) {
    try {
      boolean succeeded = run(Request.parse(RawArguments.of(arguments)), output);
      output.flush();
      return succeeded ? 0 : 1;
    } catch (UsageException e) {
      output.error(e.getMessage() + "\nTry 'groestlsum --help' for more information.");
    } catch (UncheckedIOException e) {
      String reason = Reasons.of(e.getCause());
      if (Reasons.isBrokenPipe(reason)) {
        return BROKEN_PIPE;
      }
      output.lastError("write error: " + reason);
    } catch (IllegalStateException e) {
      output.lastError(Quoting.printable(Bytes.of(String.valueOf(e.getMessage()))));
    } catch (OutOfMemoryError e) {
      output.lastError(advice(e));
    } catch (RuntimeException | Error e) {
      output.lastError("failed: " + Quoting.printable(Bytes.of(e.toString())));
    }
    return 1;
  }

  /** Java throws the same error for each kind of shortage, and only its message tells which. */
  private static String advice(OutOfMemoryError shortage) {
    String cause = String.valueOf(shortage.getMessage());
    if (cause.contains("heap") || cause.contains("GC overhead")) {
      return "out of memory; give Java more with an option such as -Xmx2g, in GROESTLSUM_OPTS or"
          + " before -jar. A list needs up to 80 MB for a million names";
    }
    return "out of memory or threads, though not of heap; check ulimit -v, ulimit -u and Java's own"
        + " limits. Java says: "
        + cause;
  }

  private static boolean run(Request request, Output output) {
    if (request.has(Flag.HELP)) {
      output.print(Help.text());
    } else if (request.has(Flag.VERSION)) {
      output.print(
          "groestlsum (groestl4j) " + Main.class.getPackage().getImplementationVersion() + "\n");
    } else if (request.has(Flag.KERNELS)) {
      output.print(KernelReport.list(request));
    } else if (request.has(Flag.BENCHMARK)) {
      Benchmark.run(request, output);
    } else {
      if (request.needsWorkingFolder()) {
        WorkingFolder.require();
      }
      if (request.has(Flag.COMPARE)) {
        return Comparison.run(request.files(), output);
      }
      Task task =
          request.has(Flag.CHECK) ? new Checker(request, output) : new Summer(request, output);
      try (Progress progress =
          Progress.start(output, new TotalSize(task), request.readsStandardInput())) {
        return task.run(new Pipeline(request.kernel(), request.threads(), progress, output));
      }
    }
    return true;
  }
}
