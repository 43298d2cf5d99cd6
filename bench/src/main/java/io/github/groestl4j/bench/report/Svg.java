package io.github.groestl4j.bench.report;

import java.util.Locale;

/** A picture under construction. It has its own background, so it is legible on any page. */
final class Svg {
  private static final String HEAD =
      """
      <svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" role="img" font-size="13" font-family="sans-serif">
      <title>%s</title>
      <style>
      .card { fill: #ffffff; stroke: #8b949e } text { fill: #1f2328 }
      @media (prefers-color-scheme: dark) { .card { fill: #0d1117 } text { fill: #e6edf3 } }
      </style>
      <rect class="card" x="0.5" y="0.5" width="%d" height="%d" rx="8"/>
      """;

  static final String BLUE = "#2f81f7";
  static final String GREEN = "#2da44e";
  static final String ORANGE = "#d9822b";
  static final String GREY = "#8b949e";

  private final StringBuilder text;

  Svg(int width, int height, String title) {
    text = new StringBuilder(HEAD.formatted(width, height, title, width - 1, height - 1));
  }

  /** Adds an element, written as for {@link String#format}. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
  void add(String element, Object... values) {
    text.append(String.format(Locale.ROOT, element, values)).append('\n');
  }

  /** Adds words, whose start, middle or end lies at x, as {@code anchor} says. */
  void addText(int x, int y, String anchor, String words) {
    String escaped = words.replace("&", "&amp;").replace("<", "&lt;");
    add("<text x=\"%d\" y=\"%d\" text-anchor=\"%s\">%s</text>", x, y, anchor, escaped);
  }

  void addHeading(int x, int y, String words) {
    add("<text x=\"%d\" y=\"%d\" font-weight=\"bold\">%s</text>", x, y, words);
  }

  @Override
  public String toString() {
    return text + "</svg>\n";
  }
}
