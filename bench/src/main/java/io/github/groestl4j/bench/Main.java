package io.github.groestl4j.bench;

import io.github.groestl4j.Kernel;
import io.github.groestl4j.bench.jmh.ReportRows;
import io.github.groestl4j.bench.jmh.SavedRun;
import io.github.groestl4j.bench.plain.Against;
import io.github.groestl4j.bench.plain.JavaRuntime;
import io.github.groestl4j.bench.plain.Runtimes;
import io.github.groestl4j.bench.report.Publisher;
import io.github.groestl4j.bench.report.RatioTables;
import io.github.groestl4j.bench.report.Report;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The entry point of scripts/bench. That script describes the options, so that {@code --help} needs
 * no build.
 */
public final class Main implements Callable<Integer> {
  @Option(names = "--quick")
  private boolean quick;

  @Option(names = "--forks")
  private int forks = 3;

  @Option(names = "--kernels", split = ",")
  private List<String> named = List.of();

  @Option(names = "--runtimes")
  private boolean runtimes;

  @Option(names = "--against")
  private @Nullable String other;

  @Option(names = "--on")
  private JavaRuntime runtime = JavaRuntime.OWN;

  @Option(names = "--out")
  private Path folder = Path.of("target", "bench");

  @Option(names = "--report-only")
  private boolean reportOnly;

  @Option(names = "--publish")
  private @Nullable Path page;

  @Spec private @Nullable CommandSpec spec;

  public static void main(String[] arguments) {
    System.exit(command().execute(arguments));
  }

  static CommandLine command() {
    return new CommandLine(new Main())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(Main::refuse)
        .setExecutionExceptionHandler((failure, line, parsed) -> fail(failure, line.getErr()));
  }

  private static int refuse(CommandLine.ParameterException failure, String[] arguments) {
    failure.getCommandLine().getErr().println("bench: " + failure.getMessage() + ". See --help.");
    return 2;
  }

  /** JMH attaches the failures in a fork to its own exception, as suppressed ones. */
  private static int fail(Exception failure, PrintWriter errors) {
    Throwable cause = ExceptionUtils.getRootCause(failure);
    errors.println(
        "bench: " + (cause instanceof IllegalArgumentException ? cause.getMessage() : cause));
    Stream.of(cause.getSuppressed()).forEach(each -> errors.println("bench: " + each.getMessage()));
    return 1;
  }

  @Override
  public Integer call() throws Exception {
    checkOptions();
    String part = other != null ? "comparison" : runtimes ? "runtimes" : "report";
    Publisher publisher = page == null ? null : new Publisher(page, part);
    if (publisher != null) {
      publisher.checkedText();
    }
    if (other != null || runtimes) {
      String table =
          other != null ? compareWith(other) : RatioTables.runtimes(Runtimes.measure(forks));
      System.out.print(table);
      if (publisher != null) {
        publisher.publish(table);
      }
    } else {
      SavedRun run = reportOnly ? SavedRun.savedIn(folder) : measure();
      System.out.print(Report.of(run));
      Publisher.writeCharts(run, Files.writeString(folder.resolve("report.md"), Report.of(run)));
      if (publisher != null) {
        publisher.publish(run);
      }
    }
    return 0;
  }

  private String compareWith(String jar) throws Exception {
    List<String> kernels = named.isEmpty() ? List.of(Kernel.preferred().name()) : named;
    return RatioTables.against(Against.measure(jar, kernels, runtime, forks), runtime.label());
  }

  private SavedRun measure() throws Exception {
    // The library's choice comes first, so that the headline figures are those that a user gets.
    Stream<Kernel> kernels = Stream.concat(Stream.of(Kernel.preferred()), Kernel.all().stream());
    List<String> all = kernels.filter(Kernel::isAvailable).map(Kernel::name).distinct().toList();
    int cores = Runtime.getRuntime().availableProcessors();
    Files.createDirectories(folder);
    SavedRun run =
        SavedRun.measure(new ReportRows(named.isEmpty() ? all : named, cores, quick), forks);
    run.saveIn(folder);
    return run;
  }

  /** Returns the option that chooses the job, if any, and then the others that the job reads. */
  private List<String> usedOptions() {
    if (other != null) {
      return List.of("--against", "--on", "--kernels", "--forks", "--publish");
    } else if (runtimes) {
      return List.of("--runtimes", "--forks", "--publish");
    } else if (reportOnly) {
      return List.of("--report-only", "--out", "--publish");
    }
    return List.of("", "--quick", "--kernels", "--forks", "--out", "--publish");
  }

  private void checkOptions() {
    List<String> used = usedOptions();
    String reason = used.get(0).isEmpty() ? "without --against" : "with " + used.get(0);
    CommandLine line = Objects.requireNonNull(spec).commandLine();
    for (OptionSpec option : line.getParseResult().matchedOptions()) {
      if (!used.contains(option.longestName())) {
        throw new CommandLine.ParameterException(
            line, option.longestName() + " is meaningless " + reason);
      }
    }
    if (forks < 2) {
      throw new IllegalArgumentException("--forks must be 2 or more, to show how JVMs differ");
    }
    for (String name : named) {
      if (!Kernel.named(name).isAvailable()) {
        throw new IllegalArgumentException(name + ": " + Kernel.named(name).unavailableReason());
      }
    }
  }
}
