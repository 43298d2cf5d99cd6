package io.github.groestl4j.bench;

import io.github.groestl4j.bench.jmh.ReportRows;
import io.github.groestl4j.bench.jmh.Results;
import io.github.groestl4j.bench.jmh.Results.Timing;
import io.github.groestl4j.bench.jmh.Row;
import io.github.groestl4j.bench.jmh.SavedRun;
import java.util.List;

/** A run on a 4 GHz CPU, in which the kernel `fast` takes 1 ns a byte and all others take 8 ns. */
public final class MadeUpRun {
  private MadeUpRun() {}

  public static SavedRun of(boolean quick) {
    Results results = new Results();
    results.clocks().add(4.0);
    ReportRows rows = new ReportRows(List.of("fast", "slow"), 2, quick);
    for (Row row : rows.all()) {
      long nanos =
          (row.contender().equals("fast") ? 1L : 8L)
              * row.work().length
              * row.work().messageCount();
      results.add(row, new Timing(nanos * 1.02, 1));
      results.add(row, new Timing(nanos, 1));
    }
    return new SavedRun("R&D", "made up", rows, results);
  }
}
