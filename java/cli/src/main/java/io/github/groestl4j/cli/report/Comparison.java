package io.github.groestl4j.cli.report;

import io.github.groestl4j.Kernel;
import io.github.groestl4j.cli.files.FileName;
import io.github.groestl4j.cli.report.SavedReport.NoReportException;
import io.github.groestl4j.cli.terminal.Bytes;
import io.github.groestl4j.cli.terminal.Output;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Runs --compare, which sets saved reports side by side, by kernel name. */
public final class Comparison {
  private static final String FIRST = " %8s";
  private static final String OTHER = " %8s %6s";
  private static final String SUSTAINED = "%9s%20s%20s";

  /** Follows a ratio for which one of the two reports has a warning. */
  private static final String WARNED = "!";

  /** This many reports fit beside the first in 80 columns. More get tables of their own. */
  private static final int MOST_OTHERS = 3;

  private final Page page = new Page();
  private final List<SavedReport> reports;
  private boolean hasMarks;

  /**
   * A table of one kind of work, with the first report and some of the others.
   *
   * @param work the kind of work
   * @param from the index of the first of the other reports
   * @param to the index after the last of them
   */
  private record Table(Work work, int from, int to) {
    int width() {
      int numbers = FIRST.formatted("").length() + (to - from) * OTHER.formatted("", "").length();
      return Math.max(numbers, title().length()) + 2;
    }

    String title() {
      return "  " + work.title() + ": " + work.unit();
    }
  }

  private Comparison(List<SavedReport> reports) {
    this.reports = reports;
  }

  /** Prints the comparison, or else why each bad file is no report. Returns whether all were. */
  public static boolean run(List<FileName> files, Output output) {
    List<SavedReport> reports = new ArrayList<>();
    for (FileName file : files) {
      try (InputStream in = file.open()) {
        reports.add(SavedReport.read(in));
      } catch (IOException e) {
        output.error(file + ": " + file.reasonFor(e));
      } catch (NoReportException e) {
        output.error(file + ": not a report of --benchmark --json: " + e.getMessage());
      }
    }
    if (reports.size() < files.size()) {
      return false;
    }
    output.print(new Comparison(reports).text(files.stream().map(Comparison::nameOf).toList()));
    return true;
  }

  private static String nameOf(FileName file) {
    return Objects.requireNonNullElse(Bytes.text(file.bytes()), file.toString());
  }

  private String text(List<String> names) {
    addChosen(names);
    addAllThreads(names);
    for (int i = 0; i < reports.size(); i++) {
      addMachine(i, names.get(i));
    }
    addTables();
    addLegend();
    return page.toString();
  }

  private void addMachine(int index, String name) {
    SavedReport report = reports.get(index);
    page.addGap();
    page.addFact(number(index), name);
    report.facts().forEach((label, fact) -> page.addFact("  " + label, fact));
    page.addFact("  chosen", report.chosen());
    report.warnings().forEach(warning -> page.addFact("  Warning " + WARNED, warning));
  }

  /** Adds one table with a row for each report's chosen kernel, and a column for each work. */
  private void addChosen(List<String> names) {
    RowOf chosen = report -> report.kernels().get(report.chosen());
    addChosenRow("", work -> work.function.toString().replaceAll("Groestl-?", "") + " ");
    addChosenRow(
        "Chosen kernel,", work -> (work.messagesPerCall > 1 ? "batch" : work.messages) + " ");
    addChosenRow("on one core", work -> work.unit() + " ");
    for (int i = 0; i < reports.size(); i++) {
      int index = i;
      page.addRow(names.get(i), "");
      if (chosen.in(reports.get(i)) == null) {
        page.addRow("  " + reports.get(i).chosen(), "     was not timed");
        continue;
      }
      addChosenRow("  " + reports.get(i).chosen(), work -> figureText(chosen, index, work));
      if (i > 0) {
        addChosenRow("  x the first", work -> ratioText(chosen, index, work));
      }
    }
  }

  private void addChosenRow(String label, Function<Work, String> cell) {
    page.addRow(label, List.of(Work.values()), work -> "%10s".formatted(cell.apply(work)));
  }

  private void addAllThreads(List<String> names) {
    page.addGap();
    page.addRow(
        "All threads", SUSTAINED.formatted("threads", "Groestl-256, MB/s", "headers, million/s"));
    for (int i = 0; i < reports.size(); i++) {
      AllThreads all = reports.get(i).allThreads();
      page.addRow(names.get(i), all == null ? "" : cells(all));
    }
  }

  private static String cells(AllThreads all) {
    String headers = Figure.threeDigits(all.groestlcoinHeadersPerSecond() / 1e6);
    return SUSTAINED.formatted(all.threads(), Figure.threeDigits(all.groestl256MBps()), headers);
  }

  private static String number(int index) {
    return "#" + (index + 1);
  }

  /** Adds the tables, as many side by side as there is room for. */
  private void addTables() {
    List<Table> beside = new ArrayList<>();
    for (Work work : Work.values()) {
      for (int from = 1; from == 1 || from < reports.size(); from += MOST_OTHERS) {
        Table table = new Table(work, from, Math.min(from + MOST_OTHERS, reports.size()));
        int used = Page.LABEL_WIDTH + beside.stream().mapToInt(Table::width).sum();
        if (used + table.width() > Page.COLUMNS) {
          addBeside(beside);
          beside.clear();
        }
        beside.add(table);
      }
    }
    addBeside(beside);
  }

  private void addBeside(List<Table> tables) {
    page.addGap();
    addRow("", tables, Table::title);
    addRow("", tables, Comparison::heads);
    for (String name : kernelNames()) {
      addFigures(name, tables, report -> report.kernels().get(name));
    }
    addFigures(Figures.SHA_256, tables, SavedReport::sha256);
  }

  /** Returns the kernels of all the reports: ours in our order, then those of later releases. */
  private Set<String> kernelNames() {
    Set<String> present = new LinkedHashSet<>();
    reports.forEach(report -> present.addAll(report.kernels().keySet()));
    Set<String> ordered = new LinkedHashSet<>();
    Kernel.all().stream().map(Kernel::name).filter(present::contains).forEach(ordered::add);
    ordered.addAll(present);
    return ordered;
  }

  private static String heads(Table table) {
    StringBuilder heads = new StringBuilder(FIRST.formatted(number(0) + " "));
    for (int i = table.from(); i < table.to(); i++) {
      heads.append(OTHER.formatted(number(i) + " ", "x #1 "));
    }
    return heads.toString();
  }

  /** Gives one row of a report, or null if the report lacks that row. */
  private interface RowOf {
    @Nullable Map<Work, Figure> in(SavedReport report);
  }

  private void addFigures(String label, List<Table> tables, RowOf row) {
    addRow(label, tables, table -> cells(table, row));
  }

  private String cells(Table table, RowOf row) {
    StringBuilder cells = new StringBuilder(FIRST.formatted(figureText(row, 0, table.work())));
    for (int i = table.from(); i < table.to(); i++) {
      cells.append(
          OTHER.formatted(figureText(row, i, table.work()), ratioText(row, i, table.work())));
    }
    return cells.toString();
  }

  private String figureText(RowOf row, int report, Work work) {
    Figure figure = figure(row, report, work);
    hasMarks |= figure != null && !figure.isConfirmed();
    return figure == null ? "" : figure.text();
  }

  private String ratioText(RowOf row, int report, Work work) {
    Figure first = figure(row, 0, work);
    Figure other = figure(row, report, work);
    if (first == null || other == null) {
      return "";
    }
    boolean isWarned =
        !reports.get(0).warnings().isEmpty() || !reports.get(report).warnings().isEmpty();
    return isWarned ? Figure.threeDigits(other.times(first)) + WARNED : other.timesText(first);
  }

  private @Nullable Figure figure(RowOf row, int report, Work work) {
    Map<Work, Figure> figures = row.in(reports.get(report));
    return figures == null ? null : figures.get(work);
  }

  private void addRow(String label, List<Table> tables, Function<Table, String> cells) {
    page.addRow(label, tables, table -> StringUtils.rightPad(cells.apply(table), table.width()));
  }

  private void addLegend() {
    page.addGap();
    page.addLine("x #1 and x the first are multiples of the first report's speed: more is faster.");
    page.addLine("256, 512 and coin are Groestl-256, Groestl-512 and Groestlcoin.");
    if (reports.stream().anyMatch(report -> !report.warnings().isEmpty())) {
      page.addLine(
          WARNED + " marks a ratio that may mislead, because a report has a warning above.");
    }
    if (hasMarks) {
      page.addLine(Figure.MARK_EXPLAINED);
    }
  }
}
