package io.github.groestl4j.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Formats the results of a benchmark run as Markdown. */
final class Report {
  /**
   * The best cycles per byte that Table 1 of the "Grøstl Implementation Guide" gives for each
   * technique. A key is the name of our kernel that uses the technique, and the digest size.
   */
  private static final Map<String, String> GUIDE =
      Map.of(
          "aesni 256", "11.5 (Core i7-2600K)",
          "aesni 512", "15.6 (Core i7-2600K)",
          "ssse3 256", "20.4 (Core 2 L9400)",
          "ssse3 512", "28.9 (Core 2 L9400)",
          "table 256", "19.4 (Phenom II X6)",
          "table 512", "31.7 (Phenom II X6)",
          "java-bitslice 256", "29.7 (Core 2, Grøstl-0)");

  private final Host host;
  private final Results results;
  private final StringBuilder text = new StringBuilder();

  private Report(Host host, Results results) {
    this.host = host;
    this.results = results;
  }

  static String of(Run run) {
    Report report = new Report(run.host(), run.results());
    report.introduction(run.method());
    report.headlines();
    Plan.BITS.forEach(report::longMessages);
    Plan.BITS.forEach(report::lengths);
    report.batches();
    report.unconfirmed();
    return report.text.toString();
  }

  private void introduction(String method) {
    text.append(
        """
        - **CPU:** %s, with %s. It cannot run: %s.
        - **System:** %s.
        - **Method:** %s. A figure is the fastest iteration that a second fork confirms, of %d to \
        %d forks, through the public API. Every digest is checked first. A MB is a million bytes.
        - **Cycles:** %s.

        ![MB/s of each contender on 1 MiB](%s)

        ![MB/s against the size of a message](%s)
        """
            .formatted(
                host.cpu(),
                host.features().isEmpty() ? "no known feature" : String.join(", ", host.features()),
                String.join(", ", host.unavailable()),
                host.system(),
                method,
                results.forksPerCase().getMin(),
                results.forksPerCase().getMax(),
                clock(),
                BarChart.FILE,
                SizeChart.FILE));
  }

  private String clock() {
    return results.clocks().isEmpty()
        ? "not given, since this JVM cannot measure the CPU's clock"
        : "time at %s GHz, the median of the measured clock, which ran from %s to %s GHz"
            .formatted(
                number(results.gigahertz()),
                number(Collections.min(results.clocks())),
                number(Collections.max(results.clocks())));
  }

  private void unconfirmed() {
    if (!results.unconfirmed().isEmpty()) {
      text.append("\n### Unconfirmed\n\n");
      text.append("The machine was too noisy for these figures, which may be too slow:\n\n");
      results.unconfirmed().forEach(row -> text.append("- ").append(row).append('\n'));
    }
  }

  private void headlines() {
    String best = host.kernels().get(0);
    table("On `" + best + "`", List.of("work", "ns a message", "MB/s", "× saphir"));
    for (Case headline : Plan.HEADLINES) {
      Case ours = headline.by(best);
      row(
          List.of(
              ours.describe(),
              number(results.nanosPerMessage(ours)),
              number(results.megabytesPerSecond(ours)),
              number(results.timesSaphir(ours))));
    }
  }

  private void longMessages(int bits) {
    table(
        "Grøstl-" + bits + " on 1 MiB",
        List.of("contender", "MB/s", "× saphir", "cycles a byte", "in the guide's Table 1"));
    for (String contender : Plan.contenders(host.kernels(), bits)) {
      Case measured = new Case(contender, Work.ARRAY, bits, Plan.MIB, 1);
      row(
          List.of(
              label(contender),
              number(results.megabytesPerSecond(measured)),
              number(results.timesSaphir(measured)),
              results.clocks().isEmpty() ? "" : number(results.cyclesPerByte(measured)),
              GUIDE.getOrDefault(contender + " " + bits, "")));
    }
  }

  private void lengths(int bits) {
    List<Case> columns =
        Plan.LENGTHS.stream()
            .filter(length -> length != Plan.MIB)
            .map(length -> new Case(Work.ARRAY, bits, length))
            .toList();
    grid(
        "Grøstl-" + bits + " on other lengths: ns a message",
        columns,
        columns.stream().map(Case::size).toList(),
        Plan.contenders(host.kernels(), bits));
  }

  private void batches() {
    List<String> heads =
        Plan.BATCHES.stream().map(c -> c.describe().replace(Work.PACKED.label + ", ", "")).toList();
    grid("Packed batches: ns a message", Plan.BATCHES, heads, host.kernels());
  }

  /**
   * Appends a table with a row for each contender and a column for each case. It appends nothing if
   * any of the results is missing, as after a run with {@code --quick}.
   */
  private void grid(String title, List<Case> columns, List<String> heads, List<String> contenders) {
    if (contenders.stream().allMatch(c -> columns.stream().allMatch(w -> results.has(w.by(c))))) {
      table(title, withFirst("contender", heads));
      for (String contender : contenders) {
        List<String> cells =
            columns.stream().map(c -> number(results.nanosPerMessage(c.by(contender)))).toList();
        row(withFirst(label(contender), cells));
      }
    }
  }

  private static List<String> withFirst(String first, List<String> rest) {
    List<String> all = new ArrayList<>(rest);
    all.add(0, first);
    return all;
  }

  private static String label(String contender) {
    return Peers.includes(contender) ? Peers.label(contender) : "`" + contender + "`";
  }

  private void table(String title, List<String> heads) {
    text.append("\n### ").append(title).append("\n\n");
    text.append(Table.head(heads));
  }

  private void row(List<String> cells) {
    text.append(Table.row(cells));
  }

  /** Formats a figure with two decimals below 10, one below 100, and none from there on. */
  static String number(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%,.0f", value);
  }
}
