package io.github.groestl4j.cli.report;

import io.github.groestl4j.Kernel;
import io.github.groestl4j.cli.options.Flag;
import io.github.groestl4j.cli.options.Request;
import io.github.groestl4j.cli.report.Figures.Row;
import io.github.groestl4j.cli.terminal.Bytes;
import io.github.groestl4j.cli.terminal.Output;
import io.github.groestl4j.cli.terminal.Quoting;
import io.github.groestl4j.cli.timing.CpuClock;
import io.github.groestl4j.cli.timing.Speeds;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs --benchmark. */
public final class Benchmark {
  private static final double SECONDS_ON_A_QUIET_MACHINE = 8.5;
  private static final double SECONDS_FOR_EACH_FUNCTION = 1.5;
  private static final double MOST_SECONDS = 29;

  private final Speeds speeds = new Speeds(System::nanoTime);

  /** The timer of each job, by a name. A job that two rows or columns show is timed only once. */
  private final Map<String, Speeds.Timer> timers = new HashMap<>();

  private Benchmark() {}

  public static void run(Request request, Output output) {
    Figures figures = new Benchmark().measure(request);
    Machine machine = Machine.current();
    output.print(
        request.has(Flag.JSON) ? SpeedJson.of(machine, figures) : SpeedTables.of(machine, figures));
    warnings(figures).forEach(output::error);
  }

  static List<String> warnings(Figures figures) {
    List<String> warnings = new ArrayList<>();
    for (String text : figures.warnings()) {
      warnings.add("warning: " + Quoting.printable(Bytes.of(text)));
    }
    int rows = figures.unconfirmed().size();
    if (rows > 0) {
      warnings.add("warning: the machine was noisy; rows with unconfirmed figures: " + rows);
    }
    return warnings;
  }

  private Figures measure(Request request) {
    Kernel chosen = Kernel.preferred();
    List<Kernel> kernels =
        request.has(Flag.KERNEL)
            ? request.namedKernels()
            : Kernel.all().stream().filter(Kernel::isAvailable).toList();
    Kernel java = Kernel.named("java");
    for (Work work : Work.values()) {
      kernels.forEach(kernel -> timer(kernel, work));
      timer(java, work);
      timer(chosen, work);
      sha256Timer(work);
    }
    CpuClock clock = new CpuClock(speeds);
    Optional<Double> cpuShare =
        run(Math.min(SECONDS_ON_A_QUIET_MACHINE, SECONDS_FOR_EACH_FUNCTION * (kernels.size() + 2)));
    List<Row> rows = kernels.stream().map(this::row).toList();
    return new Figures(
        row(chosen),
        AllThreads.measure(chosen),
        rows,
        row(java),
        row(Figures.SHA_256, List.of(), null, this::sha256Timer),
        request.has(Flag.KERNEL) ? List.of() : Rung.ladder(Kernel.cpuFeatures(), rows),
        clock.gigahertz(),
        cpuShare,
        KernelFacts.libraryFailure());
  }

  /**
   * Runs the jobs, and returns the process's CPU time as a share of the clock's time, if the system
   * tells it. That share leaves out the first seconds, in which the JIT compiler works on other
   * cores and would hide a shortfall.
   */
  private Optional<Double> run(double seconds) {
    speeds.runUntil(seconds / 2);
    Optional<Duration> before = cpuTime();
    long start = speeds.elapsed();
    speeds.runUntil(seconds);
    speeds.confirmUntil(MOST_SECONDS);
    double nanos = (double) (speeds.elapsed() - start);
    return before.flatMap(then -> cpuTime().map(now -> (double) now.minus(then).toNanos() / nanos));
  }

  private static Optional<Duration> cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration();
  }

  private Speeds.Timer timer(Kernel kernel, Work work) {
    return timers.computeIfAbsent(kernel + " " + work, name -> speeds.add(work.on(kernel)));
  }

  private Speeds.Timer sha256Timer(Work work) {
    return timers.computeIfAbsent(work.sha256Field, name -> speeds.add(work.onSha256()));
  }

  private Row row(Kernel kernel) {
    return row(
        kernel.name(),
        KernelFacts.featuresOf(kernel),
        KernelFacts.objectionTo(kernel),
        work -> timer(kernel, work));
  }

  private static Row row(
      String name,
      List<String> features,
      @Nullable String objection,
      Function<Work, Speeds.Timer> timerOf) {
    Map<Work, Figure> figures = new EnumMap<>(Work.class);
    for (Work work : Work.values()) {
      Speeds.Timer timer = timerOf.apply(work);
      figures.put(
          work, new Figure(work, timer.nanosPerCall() / work.messagesPerCall, timer.isConfirmed()));
    }
    return new Row(name, features, objection, figures);
  }
}
