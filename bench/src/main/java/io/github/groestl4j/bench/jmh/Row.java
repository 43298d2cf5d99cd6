package io.github.groestl4j.bench;

/**
 * One measurement of a benchmark run: what is hashed, how, and by which contender.
 *
 * @param contender the name of a kernel or of one of the {@link Peers}; empty in a case that is
 *     only a template for {@link #by}
 * @param work how the messages are passed
 * @param bits the digest size of the Grøstl function
 * @param length the length of a message, in bytes
 * @param threads how many threads hash at once
 */
record Case(String contender, Work work, int bits, int length, int threads) {
  /** The number of messages in a batch, unless they are long. */
  static final int BATCH = 512;

  /** A batch of long messages has only this many, which still fill the lanes of any kernel. */
  private static final int SMALLEST_BATCH = 8;

  Case(Work work, int bits, int length) {
    this("", work, bits, length, 1);
  }

  Case by(String other) {
    return new Case(other, work, bits, length, threads);
  }

  Case on(int otherThreads) {
    return new Case(contender, work, bits, length, otherThreads);
  }

  /** Returns how many messages one timed call hashes. */
  int messages() {
    int inHalfAMib = Plan.MIB / 2 / Math.max(1, length);
    return work.isBatch ? Math.max(SMALLEST_BATCH, Math.min(BATCH, inHalfAMib)) : 1;
  }

  String size() {
    if (length < 1 << 10) {
      return length + " B";
    }
    return length < 1 << 20 ? (length >> 10) + " KiB" : (length >> 20) + " MiB";
  }

  /** Describes the case for a reader, without naming the contender. */
  String describe() {
    String function = work.isGroestlcoin() ? "" : "Grøstl-" + bits + ", ";
    return function + work.label + ", " + size() + (threads > 1 ? ", " + threads + " threads" : "");
  }

  @Override
  public String toString() {
    return contender + ": " + describe();
  }
}
