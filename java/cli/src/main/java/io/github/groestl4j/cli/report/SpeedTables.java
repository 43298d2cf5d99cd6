package io.github.groestl4j.cli.report;

import io.github.groestl4j.cli.report.Figures.Row;
import io.github.groestl4j.cli.report.Rung.Gain;
import io.github.groestl4j.cli.terminal.Bar;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;

/** Lays out a benchmark's figures for a terminal of 80 columns. */
final class SpeedTables {
  private static final List<Work> LADDER_COLUMNS =
      List.of(Work.LONG_256, Work.HEADER, Work.HEADER_BATCH);
  private static final String LADDER_START = "  %-16s%-14s";
  private static final String LADDER_CELL = "%9s%7s";

  private final Page page = new Page();
  private final Figures figures;

  /** The kernels, and then SHA-256. */
  private final List<Row> rows;

  private SpeedTables(Figures figures) {
    this.figures = figures;
    rows = new ArrayList<>(figures.kernels());
    rows.add(figures.sha256());
  }

  static String of(Machine machine, Figures figures) {
    SpeedTables tables = new SpeedTables(figures);
    figures.warnings().forEach(warning -> tables.page.addFact("Warning", warning));
    if (!figures.ladder().isEmpty()) {
      tables.addLadder();
    }
    tables.addAllThreads(figures.allThreads());
    tables.addMachine(machine);
    tables.addTable(List.of(Work.LONG_256, Work.LONG_512));
    tables.addTable(List.of(Work.HEADER, Work.SHORT));
    tables.addTable(List.of(Work.HEADER_BATCH, Work.BATCH));
    tables.addLegend();
    return tables.page.toString();
  }

  private void addLadder() {
    page.addGap();
    page.addLine("Each row adds a CPU feature to those above it. Its gain is over the row above.");
    page.addGap();
    addLadderLine("", "", work -> "%16s".formatted(work.function + " "));
    addLadderLine("", "", work -> "%16s".formatted(work.messages + " "));
    addLadderLine(
        "a CPU with", "gets kernel", work -> LADDER_CELL.formatted(work.unit() + " ", "gain "));
    Row fallback = figures.ladder().get(0).above();
    addLadderLine(
        "no native code",
        fallback.name(),
        work -> LADDER_CELL.formatted(fallback.on(work).text(), ""));
    String plus = "";
    for (Rung rung : figures.ladder()) {
      addLadderLine(
          plus + rung.feature(), rung.kernel().name(), work -> ladderCell(rung.gain(work)));
      plus = "+ ";
    }
    figures.ladder().stream()
        .map(Rung::kernel)
        .distinct()
        .filter(row -> row.objection() != null)
        .forEach(this::addPassedOver);
  }

  private void addLadderLine(String features, String kernel, Function<Work, String> cell) {
    List<String> cells = LADDER_COLUMNS.stream().map(cell).toList();
    page.addLine(LADDER_START.formatted(features, kernel) + String.join("", cells));
  }

  private static String ladderCell(Gain gain) {
    String multiple = gain.isNone() ? "none" : Figure.threeDigits(gain.value());
    return LADDER_CELL.formatted(
        gain.figure().text(), multiple + (gain.isConfirmed() ? " " : Figure.MARK));
  }

  private void addPassedOver(Row row) {
    page.addGap();
    page.addFact(
        "  This host",
        "passes over %s and gets %s: %s."
            .formatted(row.name(), figures.chosen().name(), row.objection()));
  }

  private void addAllThreads(AllThreads all) {
    String threads = all.threads() == 1 ? "The only thread" : "All " + all.threads() + " threads";
    page.addGap();
    String title = threads + ", sustained for " + AllThreads.SECONDS + " s";
    page.addLine(StringUtils.rightPad(title, 52) + "x one thread's best turn");
    double megabytes = all.groestl256MBps();
    addSustained(Work.LONG_256, megabytes, "MB/s", megabytes * 1e6 / Work.LONG_256.messageBytes);
    double headers = all.groestlcoinHeadersPerSecond();
    addSustained(Work.HEADER_BATCH, headers / 1e6, "million/s", headers);
  }

  private void addSustained(Work work, double value, String unit, double messagesPerSecond) {
    String multiple =
        Figure.threeDigits(messagesPerSecond * figures.chosen().on(work).nanos() / 1e9);
    page.addLine(
        "  %-30s%8s %-18s%6s".formatted(work.title(), Figure.threeDigits(value), unit, multiple));
  }

  private void addMachine(Machine machine) {
    page.addGap();
    page.addFact("CPU", machine.cpu());
    page.addFact("CPU features", KernelReport.cpuFeatures());
    figures
        .gigahertz()
        .ifPresent(clock -> page.addFact("Clock", Figure.threeDigits(clock) + " GHz, measured"));
    page.addFact("System", machine.system());
    page.addFact("JVM", machine.jvm());
    page.addFact("groestl4j", machine.version() + ", which chooses " + figures.chosen().name());
  }

  private String label(Row row) {
    return (row.name().equals(figures.chosen().name()) ? "* " : "  ") + row.name();
  }

  private void addTable(List<Work> columns) {
    int width = (Page.COLUMNS - Page.LABEL_WIDTH) / columns.size();
    page.addGap();
    page.addRow("", columns, work -> StringUtils.rightPad(" " + work.title(), width));
    page.addRow(
        "",
        columns,
        work -> StringUtils.rightPad(numbers(work, work.unit() + " ", "c/B", "x java "), width));
    for (Row row : rows) {
      page.addRow(label(row), columns, work -> cell(row.on(work), width));
    }
  }

  /** Cycles a byte are shown only for long messages, and only if the clock is known. */
  private String numbers(Work work, String value, String cycles, String multiple) {
    return work.isLong() && figures.gigahertz().isPresent()
        ? " %6s %5s %7s".formatted(value, cycles, multiple)
        : " %6s %7s".formatted(value, multiple);
  }

  private String cell(Figure figure, int width) {
    Work work = figure.work();
    double least = rows.stream().mapToDouble(row -> row.on(work).nanos()).min().orElseThrow();
    String numbers =
        numbers(
            work,
            figure.text(),
            Figure.threeDigits(figure.cyclesPerByte(figures.gigahertz().orElse(0))),
            figure.timesText(figures.java().on(work)));
    // A slow runtime can make a number outgrow its column. The bar then gives way.
    return numbers + Bar.of(least / figure.nanos(), Math.max(0, width - numbers.length()));
  }

  private void addLegend() {
    page.addGap();
    page.addLine("* marks the chosen kernel. One core, best turn; a longer bar is faster.");
    page.addLine(
        (figures.gigahertz().isPresent() ? "c/B is cycles a byte. " : "")
            + "SHA-256 hashes a header twice, as Bitcoin does.");
    if (!figures.unconfirmed().isEmpty()) {
      page.addLine(Figure.MARK_EXPLAINED);
    }
  }
}
