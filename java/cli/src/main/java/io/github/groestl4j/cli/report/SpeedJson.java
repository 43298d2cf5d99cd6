package io.github.groestl4j.cli.report;

import io.github.groestl4j.cli.report.Figures.Times;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a benchmark's figures as JSON. Programs read these fields, so none may go or change. */
final class SpeedJson {
  private SpeedJson() {}

  static String of(Machine machine, Figures figures) {
    List<Map<String, Object>> rows = new ArrayList<>();
    figures
        .kernels()
        .forEach(
            (kernel, times) -> {
              Map<String, Object> row = KernelReport.describe(kernel);
              row.put("cpuFeatures", new ArrayList<>(Figures.featuresOf(kernel)));
              for (Work work : Work.values()) {
                addFigure(row, work.field, times, work);
                row.put(work.field + "TimesJava", toHundredths(figures.timesJava(times, work)));
              }
              rows.add(row);
            });
    Map<String, Object> more = new LinkedHashMap<>();
    // SHA-256 has one width, so its two figures for long messages share their fields.
    for (Work work : Work.values()) {
      addFigure(more, work.sha256Field, figures.sha256(), work);
    }
    more.put("cpu", machine.cpu());
    more.put("system", machine.system());
    more.put("jvm", machine.jvm());
    more.put("version", machine.version());
    more.put("cpuShare", figures.cpuShare().map(SpeedJson::toHundredths).orElse(null));
    return KernelReport.json(figures.chosen(), rows, more);
  }

  private static void addFigure(Map<String, Object> fields, String name, Times times, Work work) {
    double nanos = times.nanosPerMessage(work);
    fields.put(name + "MessageBytes", work.messageBytes);
    fields.put(name + "MBps", Math.round(work.megabytesPerSecond(nanos)));
    fields.put(name + "NanosPerMessage", Math.round(nanos));
  }

  private static double toHundredths(double number) {
    return (double) Math.round(100 * number) / 100;
  }
}
