package io.github.groestl4j.bench.report;

import io.github.groestl4j.bench.jmh.SavedRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.StringUtils;

/**
 * Writes results into a part of a page of the manual, which a pair of comments marks.
 *
 * @param page the page's file
 * @param part the name of the part
 */
public record Publisher(Path page, String part) {
  private String start() {
    return "<!-- " + part + ": written by scripts/bench --publish -->\n";
  }

  private String end() {
    return "<!-- end of " + part + " -->";
  }

  /** Returns the page's text, or throws if it lacks the part. Call it before a long run. */
  public String checkedText() throws IOException {
    String text = Files.isRegularFile(page) ? Files.readString(page) : "";
    if (StringUtils.substringBetween(text, start(), end()) == null) {
      throw new IllegalArgumentException(page + " needs " + start().strip() + " and then " + end());
    }
    return text;
  }

  public void publish(String results) throws IOException {
    String text = checkedText();
    String before = StringUtils.substringBefore(text, start());
    Files.writeString(page, before + start() + results + text.substring(text.indexOf(end())));
  }

  /** Publishes a report and its charts, unless one of its rows is unconfirmed. */
  public void publish(SavedRun run) throws IOException {
    if (!run.results().unconfirmed().isEmpty()) {
      String rows = StringUtils.join(run.results().unconfirmed(), "\n  ");
      throw new IllegalArgumentException("nothing was published; unconfirmed rows:\n  " + rows);
    }
    publish(Report.of(run));
    writeCharts(run, page);
  }

  public static void writeCharts(SavedRun run, Path beside) throws IOException {
    Files.writeString(beside.resolveSibling(BarChart.FILE), BarChart.of(run));
    Files.writeString(beside.resolveSibling(SizeChart.FILE), SizeChart.of(run));
  }
}
