package io.github.groestl4j.bench.report;

import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Formats figures, and tables whose first column holds text and whose others hold figures. */
final class Markdown {
  private Markdown() {}

  static String head(String first, List<String> others) {
    return row(first, others) + row("---", Collections.nCopies(others.size(), "--:"));
  }

  static String row(String label, List<String> cells) {
    return "| " + label + " | " + String.join(" | ", cells) + " |\n";
  }

  /** Formats a figure with two decimals below 10, one below 100, and none from there on. */
  static String number(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%,.0f", value);
  }
}
