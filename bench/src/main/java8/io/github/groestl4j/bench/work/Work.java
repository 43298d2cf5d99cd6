package io.github.groestl4j.bench.work;

import java.io.ByteArrayOutputStream;
import java.util.Random;

/** What one timed call hashes. Its name, such as {@code ARRAY,256,64}, passes it to another JVM. */
public final class Work {
  public static final int MIB = 1 << 20;

  /** The value of {@link #bits} for Groestlcoin. */
  public static final int COIN = 0;

  public static final Work HEADER = new Work(Way.ARRAY, COIN, 80);

  /** The number of messages in a batch, unless they are long. */
  private static final int BATCH = 512;

  /** A batch of long messages has only this many, which still fill the lanes of any kernel. */
  private static final int SMALLEST_BATCH = 8;

  public final Way way;
  public final int bits;

  /** The bytes of each message. */
  public final int length;

  public Work(Way way, int bits, int length) {
    this.way = way;
    this.bits = bits;
    this.length = length;
  }

  public static Work named(String name) {
    String[] fields = name.split(",", -1);
    return new Work(
        Way.valueOf(fields[0]), Integer.parseInt(fields[1]), Integer.parseInt(fields[2]));
  }

  public int messageCount() {
    int inHalfAMib = MIB / 2 / Math.max(1, length);
    return way.isBatch ? Math.max(SMALLEST_BATCH, Math.min(BATCH, inHalfAMib)) : 1;
  }

  int digestLength() {
    return bits == COIN ? 32 : bits / 8;
  }

  /** Returns the messages, which are the same in every JVM. */
  byte[][] messages() {
    Random random = new Random(length);
    byte[][] messages = new byte[messageCount()][];
    for (int i = 0; i < messages.length; i++) {
      messages[i] = new byte[way == Way.MIXED ? random.nextInt(2 * length) : length];
      random.nextBytes(messages[i]);
    }
    return messages;
  }

  /** Returns the bytes of a {@code byte[]}, or those of a {@code byte[][]} back to back. */
  public static byte[] joined(Object arrays) {
    if (arrays instanceof byte[]) {
      return (byte[]) arrays;
    }
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] array : (byte[][]) arrays) {
      all.write(array, 0, array.length);
    }
    return all.toByteArray();
  }

  public static String size(int bytes) {
    return bytes < 1024 ? bytes + " B" : bytes < MIB ? bytes / 1024 + " KiB" : bytes / MIB + " MiB";
  }

  /** Describes the work for a reader, in Markdown. */
  public String describe() {
    return (bits == COIN ? "Groestlcoin" : "Grøstl-" + bits)
        + ", "
        + way.label
        + ", "
        + size(length);
  }

  @Override
  public String toString() {
    return way + "," + bits + "," + length;
  }
}
