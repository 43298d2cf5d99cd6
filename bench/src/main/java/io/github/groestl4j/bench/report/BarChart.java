package io.github.groestl4j.bench;

import java.util.List;

/** Draws each contender's speed on a 1 MiB message as a bar. */
final class BarChart {
  static final String FILE = "performance.svg";

  private static final int PANEL_WIDTH = 420;
  private static final int LABEL_WIDTH = 125;
  private static final int BAR_WIDTH = 235;
  private static final int ROW_HEIGHT = 22;
  private static final int TOP = 44;

  private BarChart() {}

  static String of(Host host, Results results) {
    List<List<Case>> panels = Plan.BITS.stream().map(bits -> cases(host, bits)).toList();
    double fastest =
        panels.stream()
            .flatMap(List::stream)
            .mapToDouble(results::megabytesPerSecond)
            .max()
            .orElse(1);
    int height = TOP + ROW_HEIGHT * panels.get(0).size() + 32;
    Svg svg = new Svg(panels.size() * PANEL_WIDTH, height, "MB/s of each contender on 1 MiB");
    for (int panel = 0; panel < panels.size(); panel++) {
      int x = panel * PANEL_WIDTH + LABEL_WIDTH;
      int y = TOP;
      svg.addHeading(x, 28, "Grøstl-" + Plan.BITS.get(panel) + " on 1 MiB, MB/s");
      for (Case measured : panels.get(panel)) {
        double speed = results.megabytesPerSecond(measured);
        int length = (int) Math.ceil(BAR_WIDTH * speed / fastest);
        svg.addText(x - 8, y + 12, "end", Peers.label(measured.contender()));
        svg.add(
            "<rect fill=\"%s\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"15\"/>",
            colour(measured.contender()), x, y, length);
        svg.addText(x + length + 6, y + 12, "start", Report.number(speed));
        y += ROW_HEIGHT;
      }
    }
    String legend = "Blue: groestl4j. Orange: other Grøstl libraries. Grey: other hashes. ";
    svg.addText(16, height - 14, "start", legend + host.cpu());
    return svg.toString();
  }

  private static List<Case> cases(Host host, int bits) {
    return Plan.contenders(host.kernels(), bits).stream()
        .map(new Case(Work.ARRAY, bits, Plan.MIB)::by)
        .toList();
  }

  private static String colour(String contender) {
    return Peers.JDK.contains(contender)
        ? Svg.GREY
        : Peers.includes(contender) ? Svg.ORANGE : Svg.BLUE;
  }
}
