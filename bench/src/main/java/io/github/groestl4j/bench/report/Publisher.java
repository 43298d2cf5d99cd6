package io.github.groestl4j.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * Writes results into a part of a page of the manual, which a pair of comments marks.
 *
 * @param page the page's file
 * @param part the name of the part
 */
record Publisher(Path page, String part) {
  private String start() {
    return "<!-- " + part + ": written by scripts/bench --publish -->\n";
  }

  private String end() {
    return "<!-- end of " + part + " -->";
  }

  /** Returns the page's text, or throws if it lacks the part. Call it before a long run. */
  String checkedText() throws IOException {
    String text = Files.isRegularFile(page) ? Files.readString(page) : "";
    if (StringUtils.substringBetween(text, start(), end()) == null) {
      throw new IllegalArgumentException(page + " needs " + start().strip() + " and then " + end());
    }
    return text;
  }

  void publish(String results) throws IOException {
    String text = checkedText();
    String before = StringUtils.substringBefore(text, start());
    Files.writeString(page, before + start() + results + text.substring(text.indexOf(end())));
  }

  /** Publishes a report and its charts, unless one of its rows is unconfirmed. */
  void publish(Run run) throws IOException {
    List<Case> unconfirmed = run.results().unconfirmed();
    if (!unconfirmed.isEmpty()) {
      throw new IllegalArgumentException(
          "nothing was published, since these rows are unconfirmed:"
              + unconfirmed.stream().map(row -> "\n  " + row).collect(Collectors.joining()));
    }
    publish(Report.of(run));
    writeCharts(run, page);
  }

  static void writeCharts(Run run, Path beside) throws IOException {
    Files.writeString(beside.resolveSibling(BarChart.FILE), BarChart.of(run.host(), run.results()));
    Files.writeString(
        beside.resolveSibling(SizeChart.FILE), SizeChart.of(run.host(), run.results()));
  }
}
