package io.github.groestl4j.bench.report;

import io.github.groestl4j.bench.jmh.ReportRows;
import io.github.groestl4j.bench.jmh.Row;
import io.github.groestl4j.bench.jmh.SavedRun;
import io.github.groestl4j.bench.work.Peers;
import io.github.groestl4j.bench.work.Work;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws speed against the size of a message, with both axes on a logarithmic scale. */
final class SizeChart {
  static final String FILE = "performance-by-size.svg";

  private static final int WIDTH = 840;
  private static final int HEIGHT = 440;
  private static final int LEFT = 64;
  private static final int RIGHT = 620;
  private static final int TOP = 48;
  private static final int BOTTOM = 380;

  /** The colour of each of {@link ReportRows#curves}. The batch's line is dashed. */
  private static final List<String> COLOURS =
      List.of(Svg.BLUE, Svg.BLUE, Svg.GREEN, Svg.ORANGE, Svg.GREY);

  /** The speeds at which a grid line may lie. */
  private static final List<Integer> STEPS =
      List.of(
          1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 20_000, 50_000, 100_000);

  private final Svg svg = new Svg(WIDTH, HEIGHT, "MB/s against the size of a message");
  private final SavedRun run;
  private final int lowest;
  private final int highest;

  private SizeChart(SavedRun run) {
    this.run = run;
    Stream<Row> all = ReportRows.SIZES.stream().flatMap(size -> run.rows().curves(size).stream());
    DoubleSummaryStatistics speeds =
        all.mapToDouble(run.results()::megabytesPerSecond).summaryStatistics();
    lowest = STEPS.stream().filter(step -> step <= speeds.getMin()).reduce(1, Math::max);
    highest = STEPS.stream().filter(s -> s > speeds.getMax() && s > 1).findFirst().orElseThrow();
  }

  static String of(SavedRun run) {
    SizeChart chart = new SizeChart(run);
    chart.svg.addHeading(16, 28, "Grøstl-256 by the size of a message, MB/s");
    chart.addAxes();
    for (int curve = 0; curve < COLOURS.size(); curve++) {
      chart.addCurve(curve);
    }
    chart.svg.addText(16, HEIGHT - 14, "start", "Both scales are logarithmic. " + run.cpu());
    return chart.svg.toString();
  }

  private static double share(double value, double from, double to) {
    return Math.log(value / from) / Math.log(to / from);
  }

  private static int x(int length) {
    return LEFT
        + (int) Math.round((RIGHT - LEFT) * share(length, ReportRows.SIZES.get(0), Work.MIB));
  }

  private int y(double speed) {
    return BOTTOM - (int) Math.round((BOTTOM - TOP) * share(speed, lowest, highest));
  }

  private void addAxes() {
    String line = "<path d=\"M%d %d%s%d\" stroke=\"" + Svg.GREY + "\" opacity=\"0.3\"/>";
    for (int step : STEPS.subList(STEPS.indexOf(lowest), STEPS.indexOf(highest) + 1)) {
      svg.add(line, LEFT, y(step), "H", RIGHT);
      svg.addText(LEFT - 8, y(step) + 4, "end", String.format(Locale.ROOT, "%,d", step));
    }
    for (int length : ReportRows.SIZES) {
      svg.add(line, x(length), TOP, "V", BOTTOM);
      svg.addText(x(length), BOTTOM + 20, "middle", Work.size(length));
    }
  }

  /** Adds a curve, and its line in the legend. */
  private void addCurve(int curve) {
    List<Row> points =
        ReportRows.SIZES.stream().map(length -> run.rows().curves(length).get(curve)).toList();
    boolean isBatch = points.get(0).work().way.isBatch;
    int legendY = TOP + 8 + 24 * curve;
    svg.add(
        "<path d=\"M%s M%d %dh28\" fill=\"none\" stroke=\"%s\" stroke-width=\"2.5\"%s/>",
        points.stream()
            .map(point -> x(point.work().length) + " " + y(run.results().megabytesPerSecond(point)))
            .collect(Collectors.joining(" L")),
        RIGHT + 16,
        legendY,
        COLOURS.get(curve),
        isBatch ? " stroke-dasharray=\"7 4\"" : "");
    String label = Peers.label(points.get(0).contender()) + (isBatch ? ", a batch" : "");
    svg.addText(RIGHT + 52, legendY + 4, "start", label);
  }
}
