package io.github.groestl4j.cli.report;

import io.github.groestl4j.cli.terminal.Bytes;
import io.github.groestl4j.cli.terminal.Quoting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Text for a terminal of 80 columns, as rows that start with a label. Labels and facts may come
 * from a stranger's file, so their control codes are quoted.
 */
final class Page {
  static final int COLUMNS = 80;
  static final int LABEL_WIDTH = 15;

  /** One letter as a reader sees it, such as an emoji, which may take several chars. */
  private static final Pattern LETTER = Pattern.compile("\\X");

  private final StringBuilder text = new StringBuilder();

  /** Adds one line, which is in the form of {@link Bytes} and safe to print. */
  void addLine(String line) {
    text.append(StringUtils.stripEnd(line, " ")).append('\n');
  }

  /** Adds an empty line, except at the top. */
  void addGap() {
    text.append(text.isEmpty() ? "" : "\n");
  }

  /** Adds a label and its cells. A label that is too long for its column gets lines of its own. */
  void addRow(String label, String cells) {
    String shown = Quoting.printable(Bytes.of(label));
    if (shown.length() > LABEL_WIDTH) {
      wrap(label, COLUMNS).forEach(this::addLine);
      shown = "";
    }
    if (!(shown + cells).isEmpty()) {
      addLine(StringUtils.rightPad(shown, LABEL_WIDTH) + cells);
    }
  }

  <T> void addRow(String label, List<T> columns, Function<T, String> cell) {
    addRow(label, String.join("", columns.stream().map(cell).toList()));
  }

  /** Adds a label and some text, on as many lines as that takes. */
  void addFact(String label, String value) {
    addFact(label, "", value);
  }

  /** The same, with a cell between the label and the text. */
  void addFact(String label, String cell, String value) {
    List<String> lines = wrap(value, COLUMNS - LABEL_WIDTH - 1 - cell.length());
    for (int i = 0; i < lines.size(); i++) {
      addRow(i == 0 ? label : "", " " + (i == 0 ? cell : " ".repeat(cell.length())) + lines.get(i));
    }
  }

  /** Breaks text into printable lines of at most {@code room} columns, at blanks where it can. */
  private static List<String> wrap(String value, int room) {
    List<String> lines = new ArrayList<>();
    for (int start = 0, end; start < value.length(); start = end) {
      end = value.offsetByCodePoints(start, 1);
      Matcher letters =
          LETTER.matcher(value).region(start, Math.min(value.length(), start + 2 * room));
      while (letters.find() && printable(value, start, letters.end()).length() <= room) {
        end = letters.end();
      }
      int blank = value.substring(start, Math.min(end + 1, value.length())).lastIndexOf(' ');
      if (end < value.length() && blank > 0) {
        lines.add(printable(value, start, start + blank));
        end = start + blank + 1;
      } else {
        lines.add(printable(value, start, end));
      }
    }
    return lines;
  }

  private static String printable(String value, int start, int end) {
    return Quoting.printable(Bytes.of(value.substring(start, end)));
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
