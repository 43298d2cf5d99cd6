package io.github.groestl4j.cli.report;

import io.github.groestl4j.Kernel;
import io.github.groestl4j.cli.report.Figures.Times;
import io.github.groestl4j.cli.terminal.Bar;
import io.github.groestl4j.cli.terminal.Bytes;
import io.github.groestl4j.cli.terminal.Quoting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/** Lays out a benchmark's figures for a terminal of 80 columns. */
final class SpeedTables {
  private static final int COLUMNS = 80;
  private static final int LABEL_WIDTH = 15;
  private static final int BAR_WIDTH = 17;

  /** Two cells, each with two numbers and a bar, follow a row's label. */
  private static final String CELL = " %6s %6s %s";

  private final StringBuilder text = new StringBuilder();
  private final Figures figures;

  private SpeedTables(Figures figures) {
    this.figures = figures;
  }

  static String of(Machine machine, Figures figures) {
    SpeedTables tables = new SpeedTables(figures);
    tables.addFact("CPU", machine.cpu());
    tables.addFact("CPU features", KernelReport.cpuFeatures());
    tables.addFact("System", machine.system());
    tables.addFact("JVM", machine.jvm());
    tables.addFact("groestl4j", machine.version());
    tables.addFeatures();
    tables.addTable(Work.LONG_256, Work.LONG_512);
    tables.addTable(Work.SHORT, Work.BATCH);
    return tables.text
        + "\n* marks the chosen kernel. One core, best turn; a longer bar is faster.\n";
  }

  /** Adds a line, or several if the value is too long for one. */
  private void addFact(String label, String value) {
    int room = COLUMNS - LABEL_WIDTH - 1;
    String rest = value;
    for (String start = label; !rest.isEmpty(); start = "") {
      int end = rest.length() <= room ? rest.length() : rest.lastIndexOf(' ', room);
      end = end > 0 ? end : room;
      addRow(start, " " + Quoting.printable(Bytes.of(rest.substring(0, end))));
      rest = rest.substring(end).strip();
    }
  }

  private void addRow(String label, String cells) {
    text.append(StringUtils.stripEnd(StringUtils.rightPad(label, LABEL_WIDTH) + cells, " "));
    text.append('\n');
  }

  private String label(Kernel kernel) {
    return (kernel.equals(figures.chosen()) ? "* " : "  ") + kernel;
  }

  private void addFeatures() {
    text.append('\n');
    addFact("  kernel", "the CPU features that it uses");
    for (Kernel kernel : figures.kernels().keySet()) {
      String none = kernel.isNative() ? "none: plain C" : "none: pure Java";
      addFact(
          label(kernel),
          StringUtils.defaultIfEmpty(String.join(" ", Figures.featuresOf(kernel)), none));
    }
  }

  private void addTable(Work left, Work right) {
    Map<String, Times> rows = new LinkedHashMap<>();
    figures.kernels().forEach((kernel, times) -> rows.put(label(kernel), times));
    rows.put("  JDK SHA-256", figures.sha256());
    String noBar = " ".repeat(BAR_WIDTH);
    int cellWidth = CELL.formatted("", "", noBar).length();
    text.append('\n');
    addRow("", StringUtils.rightPad(title(left), cellWidth) + title(right));
    addRow("", CELL.formatted(left.isLong() ? "MB/s" : "ns", "x java", noBar).repeat(2));
    List<Times> all = List.copyOf(rows.values());
    rows.forEach((label, times) -> addRow(label, cell(times, left, all) + cell(times, right, all)));
  }

  private static String title(Work work) {
    String size = work.isLong() ? work.messageBytes / 1024 + " KiB" : work.messageBytes + " bytes";
    return " Groestl-%s, %s%s"
        .formatted(work.bits, work.messagesPerCall > 1 ? "batch of " : "", size);
  }

  private String cell(Times times, Work work, List<Times> all) {
    double nanos = times.nanosPerMessage(work);
    double least = all.stream().mapToDouble(each -> each.nanosPerMessage(work)).min().orElseThrow();
    double multiple = figures.timesJava(times, work);
    return CELL.formatted(
        Math.round(work.isLong() ? work.megabytesPerSecond(nanos) : nanos),
        String.format(Locale.ROOT, multiple < 10 ? "%.2f" : "%.1f", multiple),
        Bar.of(least / nanos, BAR_WIDTH));
  }
}
