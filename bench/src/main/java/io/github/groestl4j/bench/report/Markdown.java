package io.github.groestl4j.bench;

import java.util.Collections;
import java.util.List;

/** Formats rows of a Markdown table. The first column holds text, and the others hold figures. */
final class Table {
  private Table() {}

  static String head(List<String> cells) {
    return row(cells) + "| --- " + row(Collections.nCopies(cells.size() - 1, "--:"));
  }

  static String row(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}
