package io.github.groestl4j.bench.report;

import static io.github.groestl4j.bench.report.Markdown.number;

import io.github.groestl4j.bench.plain.Ratio;
import io.github.groestl4j.bench.plain.RatioTable;
import io.github.groestl4j.cli.timing.CpuModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Formats what --against and --runtimes have measured. docs/performance.md has the method. */
public final class RatioTables {
  /** The table of runtimes has room for a spread only where its ends differ by over this factor. */
  private static final double WIDE_SPREAD = 1.1;

  private RatioTables() {}

  public static String against(RatioTable table, String runtime) {
    StringBuilder text = new StringBuilder(heading("the other jar's, with " + runtime, table));
    List<String> heads = new ArrayList<>(List.of("the other jar: ns a message"));
    columns(table).forEach(kernel -> heads.add("× by `" + kernel + "` (and the spread)"));
    text.append(Markdown.head("work", heads));
    for (Map.Entry<String, Map<String, List<Ratio>>> row : table.rows().entrySet()) {
      List<Ratio> ratios = row.getValue().values().stream().flatMap(List::stream).toList();
      List<String> cells = new ArrayList<>(List.of(number(ratios.get(0).otherNanos())));
      ratios.forEach(ratio -> cells.add(withSpread(ratio)));
      text.append(Markdown.row(row.getKey(), cells));
    }
    return text.toString();
  }

  public static String runtimes(RatioTable table) {
    StringBuilder text = new StringBuilder(heading("saphir's on the same runtime", table));
    text.append(Markdown.head("runtime", columns(table)));
    for (Map.Entry<String, Map<String, List<Ratio>>> row : table.rows().entrySet()) {
      List<String> cells = row.getValue().values().stream().map(RatioTables::brief).toList();
      text.append(Markdown.row(row.getKey(), cells));
    }
    return text.toString();
  }

  private static String heading(String other, RatioTable table) {
    String text = "Our speed as a multiple of %s, from %d JVMs each, on %s.\n\n";
    return text.formatted(other, table.starts(), CpuModel.current());
  }

  private static List<String> columns(RatioTable table) {
    return List.copyOf(table.rows().values().iterator().next().keySet());
  }

  private static String spread(Ratio ratio) {
    return number(ratio.low()) + "–" + number(ratio.high());
  }

  static String withSpread(Ratio ratio) {
    String verdict = ratio.isWithinNoise() ? ", within the noise" : "";
    return number(ratio.value()) + " (" + spread(ratio) + ")" + verdict;
  }

  static String brief(List<Ratio> ratios) {
    return ratios.stream()
        .map(r -> r.high() > WIDE_SPREAD * r.low() ? spread(r) : number(r.value()))
        .collect(Collectors.joining(" / "));
  }
}
