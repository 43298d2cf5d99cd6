package io.github.groestl4j.bench.report;

import static io.github.groestl4j.bench.report.Markdown.number;

import io.github.groestl4j.bench.jmh.ReportRows;
import io.github.groestl4j.bench.jmh.Results;
import io.github.groestl4j.bench.jmh.Row;
import io.github.groestl4j.bench.jmh.SavedRun;
import io.github.groestl4j.bench.work.Peers;
import io.github.groestl4j.bench.work.Way;
import io.github.groestl4j.bench.work.Work;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** Formats the results of a benchmark run as Markdown. docs/performance.md has the method. */
public final class Report {
  private final ReportRows rows;
  private final Results results;
  private final StringBuilder text = new StringBuilder();

  private Report(SavedRun run) {
    rows = run.rows();
    results = run.results();
    text.append("- **CPU:** " + run.cpu() + ".\n- **System:** " + run.system() + ".\n");
    text.append("- **Clock:** " + clock(results.gigahertz()) + ".\n");
    text.append("\n![MB/s of each contender on 1 MiB](" + BarChart.FILE + ")\n");
    text.append("\n![MB/s against the size of a message](" + SizeChart.FILE + ")\n");
  }

  public static String of(SavedRun run) {
    Report report = new Report(run);
    report.headlines();
    ReportRows.BITS.forEach(report::longMessages);
    if (!run.rows().quick()) {
      ReportRows.BITS.forEach(report::otherLengths);
      report.batches();
    }
    if (!run.results().unconfirmed().isEmpty()) {
      report.text.append("\n### Unconfirmed, and so perhaps too slow\n\n");
      run.results().unconfirmed().forEach(row -> report.text.append("- " + row + "\n"));
    }
    return report.text.toString();
  }

  private static String clock(DoubleSummaryStatistics clock) {
    String range = "from " + number(clock.getMin()) + " to " + number(clock.getMax()) + " GHz";
    return clock.getCount() == 0
        ? "unknown, since this JVM cannot measure it"
        : range + ". Cycles are counted at the mean, " + number(clock.getAverage()) + " GHz";
  }

  private void headlines() {
    table(
        "On `" + rows.kernels().get(0) + "`", "work", List.of("ns a message", "MB/s", "× saphir"));
    for (Row row : rows.headlines()) {
      List<String> cells = speeds(row);
      cells.add(0, number(results.nanosPerMessage(row)));
      text.append(Markdown.row(row.describe(), cells));
    }
  }

  private void longMessages(int bits) {
    table(
        "Grøstl-" + bits + " on 1 MiB", "contender", List.of("MB/s", "× saphir", "cycles a byte"));
    for (Row row : rows.everyContender(bits, Work.MIB)) {
      List<String> cells = speeds(row);
      cells.add(results.clocks().isEmpty() ? "" : number(results.cyclesPerByte(row)));
      text.append(Markdown.row(label(row.contender()), cells));
    }
  }

  private List<String> speeds(Row row) {
    return new ArrayList<>(
        List.of(number(results.megabytesPerSecond(row)), number(results.timesSaphir(row))));
  }

  private void otherLengths(int bits) {
    List<Integer> lengths = ReportRows.OTHER_LENGTHS;
    List<String> heads = lengths.stream().map(Work::size).toList();
    table("Grøstl-" + bits + " on other lengths: ns a message", "contender", heads);
    List<Work> works = lengths.stream().map(length -> new Work(Way.ARRAY, bits, length)).toList();
    rows.everyContender(bits, 1).forEach(row -> times(row.contender(), works));
  }

  private void batches() {
    List<String> heads = ReportRows.BATCHES.stream().map(Work::describe).toList();
    table("Packed batches: ns a message", "contender", heads);
    rows.kernels().forEach(kernel -> times(kernel, ReportRows.BATCHES));
  }

  private void times(String contender, List<Work> works) {
    Stream<Double> nanos = works.stream().map(w -> results.nanosPerMessage(new Row(contender, w)));
    text.append(Markdown.row(label(contender), nanos.map(Markdown::number).toList()));
  }

  private static String label(String contender) {
    return Peers.includes(contender) ? Peers.label(contender) : "`" + contender + "`";
  }

  private void table(String title, String first, List<String> heads) {
    text.append("\n### ").append(title).append("\n\n").append(Markdown.head(first, heads));
  }
}
