package io.github.groestl4j.bench.jmh;

import static io.github.groestl4j.bench.work.Work.MIB;

import io.github.groestl4j.bench.work.Peers;
import io.github.groestl4j.bench.work.Way;
import io.github.groestl4j.bench.work.Work;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The rows that the report's tables and charts need.
 *
 * @param kernels the kernels to measure, best first
 * @param cores the number of cores that the JVM may use
 * @param quick whether the tables of other lengths and of batches are left out
 */
public record ReportRows(List<String> kernels, int cores, boolean quick) {
  public static final List<Integer> BITS = List.of(256, 512);
  public static final List<Integer> OTHER_LENGTHS = List.of(1, 64, 1024, 16 * MIB);

  /** The message lengths of the chart of speed against size. */
  public static final List<Integer> SIZES =
      List.of(16, 64, 256, 1 << 10, 4 << 10, 16 << 10, 64 << 10, 256 << 10, MIB);

  public static final List<Work> BATCHES =
      List.of(
          new Work(Way.PACKED, 256, 64),
          new Work(Way.PACKED, 256, 1024),
          new Work(Way.PACKED, 512, 80),
          new Work(Way.PACKED, Work.COIN, 80));

  /** Returns the rows of the report's first table, which compares the best kernel with saphir. */
  public List<Row> headlines() {
    String best = kernels.get(0);
    List<Row> rows = new ArrayList<>();
    for (Way way : List.of(Way.ARRAY, Way.DIRECT, Way.JCA)) {
      rows.add(new Row(best, new Work(way, 256, MIB)));
    }
    // Two threads on one core would disturb each other, and their row could never be confirmed.
    if (cores > 1) {
      rows.add(new Row(best, new Work(Way.ARRAY, 256, MIB).toString(), 2));
    }
    rows.add(new Row(best, new Work(Way.ARRAY, 512, MIB)));
    rows.add(new Row(best, new Work(Way.ARRAY, 256, 64)));
    rows.add(new Row(best, Work.HEADER));
    rows.add(new Row(best, new Work(Way.BYTEWISE, 256, 1024)));
    BATCHES.forEach(batch -> rows.add(new Row(best, batch)));
    rows.add(new Row(best, new Work(Way.EACH, 256, 64)));
    rows.add(new Row(best, new Work(Way.MIXED, 256, 256)));
    return rows;
  }

  /** Returns every row, in the order in which to measure them. */
  public List<Row> all() {
    Set<Row> rows = new LinkedHashSet<>();
    for (Row headline : headlines()) {
      rows.addAll(List.of(headline, saphirFor(headline)));
    }
    BITS.forEach(bits -> rows.addAll(everyContender(bits, MIB)));
    if (!quick) {
      OTHER_LENGTHS.forEach(n -> BITS.forEach(bits -> rows.addAll(everyContender(bits, n))));
      BATCHES.forEach(batch -> kernels.forEach(kernel -> rows.add(new Row(kernel, batch))));
    }
    SIZES.forEach(length -> rows.addAll(curves(length)));
    return List.copyOf(rows);
  }

  /** Returns one point of each curve in the chart of speed against size. */
  public List<Row> curves(int length) {
    Work one = new Work(Way.ARRAY, 256, length);
    return List.of(
        new Row(kernels.get(0), new Work(Way.PACKED, 256, length)),
        new Row(kernels.get(0), one),
        new Row("java-bitslice", one),
        new Row(Peers.SAPHIR, one),
        new Row(Peers.SHA_256, one));
  }

  /** Returns a row for each kernel and each peer, on one message. */
  public List<Row> everyContender(int bits, int length) {
    List<String> contenders = new ArrayList<>(kernels);
    contenders.addAll(List.of(Peers.SAPHIR, Peers.APPMATTUS));
    Peers.JDK.stream().filter(name -> name.endsWith("-" + bits)).forEach(contenders::add);
    Work work = new Work(Way.ARRAY, bits, length);
    return contenders.stream().map(name -> new Row(name, work)).toList();
  }

  /**
   * Returns the row that saphir runs for comparison with one of ours. saphir has no batches or
   * buffers, so it hashes messages of the same length one by one, from arrays.
   */
  static Row saphirFor(Row ours) {
    Way way =
        switch (ours.work().way) {
          case DIRECT, JCA, PACKED, EACH -> Way.ARRAY;
          default -> ours.work().way;
        };
    return new Row(Peers.SAPHIR, new Work(way, ours.work().bits, ours.work().length));
  }
}
