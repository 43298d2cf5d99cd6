package io.github.groestl4j.cli.report;

import io.github.groestl4j.Kernel;
import io.github.groestl4j.cli.report.Figures.Row;
import io.github.groestl4j.cli.report.Rung.Gain;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes a benchmark's figures as JSON. Users store it, so {@link SavedReport} must go on reading
 * whatever a release has written. A field that the manual shows is also promised to programs.
 */
final class SpeedJson {
  private final Figures figures;

  private SpeedJson(Figures figures) {
    this.figures = figures;
  }

  static String of(Machine machine, Figures figures) {
    SpeedJson json = new SpeedJson(figures);
    Map<String, Object> more = new LinkedHashMap<>();
    for (Work work : Work.values()) {
      json.addFigure(more, work.sha256Field, figures.sha256().on(work));
    }
    more.put("cpu", machine.cpu());
    more.put("system", machine.system());
    more.put("jvm", machine.jvm());
    more.put("version", machine.version());
    more.put("nativeUnavailableReason", figures.libraryFailure());
    more.put("cpuShare", figures.cpuShare().map(SpeedJson::toHundredths).orElse(null));
    figures.gigahertz().ifPresent(clock -> more.put("gigahertz", toHundredths(clock)));
    more.put("allThreads", figures.allThreads());
    more.put("featureGains", figures.ladder().stream().map(json::rung).toList());
    List<Map<String, Object>> rows = figures.kernels().stream().map(json::kernel).toList();
    return KernelReport.json(Kernel.named(figures.chosen().name()), rows, more);
  }

  private Map<String, Object> kernel(Row row) {
    Map<String, Object> fields = KernelReport.describe(Kernel.named(row.name()));
    fields.put("cpuFeatures", row.features());
    for (Work work : Work.values()) {
      addFigure(fields, work.field, row.on(work));
      fields.put(
          work.field + "TimesJava", toHundredths(row.on(work).times(figures.java().on(work))));
    }
    return fields;
  }

  private void addFigure(Map<String, Object> fields, String name, Figure figure) {
    fields.put(name + "MessageBytes", figure.work().messageBytes);
    fields.put(name + "MBps", Math.round(figure.megabytesPerSecond()));
    fields.put(name + "NanosPerMessage", Math.round(figure.nanos()));
    fields.put(name + "Confirmed", figure.isConfirmed());
    figures
        .gigahertz()
        .ifPresent(
            clock -> fields.put(name + "CyclesPerByte", toHundredths(figure.cyclesPerByte(clock))));
  }

  private Map<String, Object> rung(Rung rung) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("feature", rung.feature());
    fields.put("kernel", rung.kernel().name());
    for (Work work : Work.values()) {
      addGain(fields, work.field + "Gain", rung.gainOfTheBest(work, figures.kernels()));
      addGain(fields, work.field + "OwnGain", rung.gain(work));
    }
    return fields;
  }

  private static void addGain(Map<String, Object> fields, String name, Gain gain) {
    fields.put(name, toHundredths(gain.value()));
    fields.put(name + "Confirmed", gain.isConfirmed());
  }

  private static double toHundredths(double number) {
    return (double) Math.round(100 * number) / 100;
  }
}
