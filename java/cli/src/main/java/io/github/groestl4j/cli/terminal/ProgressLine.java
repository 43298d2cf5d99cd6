package io.github.groestl4j.cli.terminal;

import java.util.Locale;
import org.apache.commons.lang3.time.DurationFormatUtils;

/** The text of the progress bar. */
public final class ProgressLine {
  public static final long UNKNOWN = -1;

  private static final int BAR_WIDTH = 24;

  private ProgressLine() {}

  static String of(long done, long total, double seconds) {
    String rate = size(done / seconds) + "/s";
    if (total < done || done == 0) {
      return size((double) done) + "  " + rate + "  " + time(seconds) + " so far";
    }
    double share = (double) done / total;
    return String.format(
        Locale.ROOT,
        "%3d%% [%s] %s of %s  %s  %s left",
        (int) (100 * share),
        Bar.of(share, BAR_WIDTH),
        size((double) done),
        size((double) total),
        rate,
        time(Math.ceil(seconds * (total - done) / done)));
  }

  private static String size(double bytes) {
    int unit = Math.min(5, Math.max(1, (int) Math.log10(Math.max(1, bytes)) / 3));
    return String.format(
        Locale.ROOT, "%.1f %cB", bytes / Math.pow(1000, unit), " kMGTP".charAt(unit));
  }

  private static String time(double seconds) {
    return DurationFormatUtils.formatDuration(
        (long) (1000 * seconds), seconds < 3600 ? "m:ss" : "H:mm:ss");
  }
}
