package io.github.groestl4j.bench.report;

import io.github.groestl4j.bench.jmh.ReportRows;
import io.github.groestl4j.bench.jmh.Row;
import io.github.groestl4j.bench.jmh.SavedRun;
import io.github.groestl4j.bench.work.Peers;
import io.github.groestl4j.bench.work.Work;
import java.util.List;
import java.util.stream.Stream;

/** Draws each contender's speed on a 1 MiB message as a bar. */
final class BarChart {
  static final String FILE = "performance.svg";

  private static final int PANEL_WIDTH = 420;
  private static final int LABEL_WIDTH = 125;
  private static final int BAR_WIDTH = 235;
  private static final int ROW_HEIGHT = 22;
  private static final int TOP = 44;

  private BarChart() {}

  static String of(SavedRun run) {
    List<List<Row>> panels =
        ReportRows.BITS.stream().map(bits -> run.rows().everyContender(bits, Work.MIB)).toList();
    Stream<Row> all = panels.stream().flatMap(List::stream);
    double fastest = all.mapToDouble(run.results()::megabytesPerSecond).max().orElse(1);
    int height = TOP + ROW_HEIGHT * panels.get(0).size() + 52;
    Svg svg = new Svg(panels.size() * PANEL_WIDTH, height, "MB/s of each contender on 1 MiB");
    for (int panel = 0; panel < panels.size(); panel++) {
      int x = panel * PANEL_WIDTH + LABEL_WIDTH;
      int y = TOP;
      svg.addHeading(x, 28, "Grøstl-" + ReportRows.BITS.get(panel) + " on 1 MiB, MB/s");
      for (Row measured : panels.get(panel)) {
        double speed = run.results().megabytesPerSecond(measured);
        int length = (int) Math.ceil(BAR_WIDTH * speed / fastest);
        svg.addText(x - 8, y + 12, "end", Peers.label(measured.contender()));
        svg.add(
            "<rect fill=\"%s\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"15\"/>",
            colour(measured.contender()), x, y, length);
        svg.addText(x + length + 6, y + 12, "start", Markdown.number(speed));
        y += ROW_HEIGHT;
      }
    }
    String legend = "Blue: groestl4j. Orange: other Grøstl libraries. Grey: other hashes.";
    svg.addText(16, height - 34, "start", legend);
    svg.addText(16, height - 14, "start", run.cpu());
    return svg.toString();
  }

  private static String colour(String contender) {
    String ofGroestl = Peers.includes(contender) ? Svg.ORANGE : Svg.BLUE;
    return Peers.JDK.contains(contender) ? Svg.GREY : ofGroestl;
  }
}
