package io.github.groestl4j.bench;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The cases that a benchmark run measures. */
final class Plan {
  static final int MIB = 1 << 20;
  static final List<Integer> BITS = List.of(256, 512);
  static final List<Integer> LENGTHS = List.of(1, 64, 1024, MIB, 16 * MIB);

  /** The message lengths of the chart of speed against size. */
  static final List<Integer> SIZES =
      List.of(16, 64, 256, 1 << 10, 4 << 10, 16 << 10, 64 << 10, 256 << 10, MIB);

  static final List<Case> BATCHES =
      List.of(
          new Case(Work.PACKED, 256, 64),
          new Case(Work.PACKED, 256, 1024),
          new Case(Work.PACKED, 512, 80),
          new Case(Work.COIN_PACKED, 512, 80));

  /** The rows of the report's first table, which compares the best kernel with saphir. */
  static final List<Case> HEADLINES =
      List.of(
          new Case(Work.ARRAY, 256, MIB),
          new Case(Work.DIRECT, 256, MIB),
          new Case(Work.JCA, 256, MIB),
          new Case(Work.ARRAY, 256, MIB).on(2),
          new Case(Work.ARRAY, 512, MIB),
          new Case(Work.ARRAY, 256, 64),
          new Case(Work.COIN, 512, 80),
          new Case(Work.BYTEWISE, 256, 1024),
          BATCHES.get(0),
          BATCHES.get(1),
          BATCHES.get(2),
          BATCHES.get(3),
          new Case(Work.EACH, 256, 64),
          new Case(Work.MIXED, 256, 256));

  private Plan() {}

  /** Returns the cases in the order in which to measure them. List the best kernel first. */
  static List<Case> cases(List<String> kernels, boolean quick) {
    Set<Case> cases = new LinkedHashSet<>();
    for (Case headline : HEADLINES) {
      cases.add(headline.by(kernels.get(0)));
      cases.add(saphirFor(headline));
    }
    for (int length : quick ? List.of(MIB) : LENGTHS) {
      for (int bits : BITS) {
        contenders(kernels, bits).forEach(c -> cases.add(new Case(c, Work.ARRAY, bits, length, 1)));
      }
    }
    for (Case batch : quick ? List.<Case>of() : BATCHES) {
      kernels.forEach(kernel -> cases.add(batch.by(kernel)));
    }
    for (int length : SIZES) {
      cases.addAll(curves(kernels.get(0), length));
    }
    return List.copyOf(cases);
  }

  /** Returns one point of each curve in the chart of speed against size. */
  static List<Case> curves(String best, int length) {
    Case one = new Case(Work.ARRAY, 256, length);
    return List.of(
        new Case(Work.PACKED, 256, length).by(best),
        one.by(best),
        one.by("java"),
        one.by(Peers.SAPHIR),
        one.by(Peers.SHA_256));
  }

  static List<String> contenders(List<String> kernels, int bits) {
    List<String> contenders = new ArrayList<>(kernels);
    contenders.addAll(Peers.GROESTL);
    Peers.JDK.stream().filter(name -> name.endsWith("-" + bits)).forEach(contenders::add);
    return contenders;
  }

  /**
   * Returns the case that saphir runs for comparison with one of ours. saphir has no batches or
   * buffers, so it hashes messages of the same length one by one, from arrays.
   */
  static Case saphirFor(Case ours) {
    Work work =
        switch (ours.work()) {
          case DIRECT, JCA, PACKED, EACH -> Work.ARRAY;
          case COIN_PACKED -> Work.COIN;
          default -> ours.work();
        };
    return new Case(Peers.SAPHIR, work, ours.bits(), ours.length(), 1);
  }
}
