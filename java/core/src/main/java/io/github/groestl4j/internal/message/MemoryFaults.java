package io.github.groestl4j.internal.message;

import io.github.groestl4j.internal.loader.Settings;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jetbrains.annotations.Nullable;

/**
 * Reading a mapped file that has shrunk does not throw at once. HotSpot goes on with wrong bytes,
 * and throws an InternalError at its next call into its runtime, which may be after we have
 * returned a wrong digest.
 */
public final class MemoryFaults {
  // Not a constant, or the compiler would make the array itself.
  @SuppressWarnings("FieldCanBeFinal")
  private static int none = 0;

  private MemoryFaults() {}

  /** The same as {@code buffer.get(to, offset, length)}, but no JVM dies of a fault in it. */
  public static void read(ByteBuffer buffer, byte[] to, int offset, int length) {
    if (buffer.isDirect() && OldJvm.DIES_IN_BULK_READS) {
      readByWords(buffer, to, offset, offset + length);
    } else {
      buffer.get(to, offset, length);
    }
  }

  private static void readByWords(ByteBuffer buffer, byte[] to, int from, int end) {
    boolean isBigEndian = buffer.order() == ByteOrder.BIG_ENDIAN;
    int at = from;
    for (; at + 8 <= end; at += 8) {
      long word = isBigEndian ? Long.reverseBytes(buffer.getLong()) : buffer.getLong();
      to[at] = (byte) word;
      to[at + 1] = (byte) (word >>> 8);
      to[at + 2] = (byte) (word >>> 16);
      to[at + 3] = (byte) (word >>> 24);
      to[at + 4] = (byte) (word >>> 32);
      to[at + 5] = (byte) (word >>> 40);
      to[at + 6] = (byte) (word >>> 48);
      to[at + 7] = (byte) (word >>> 56);
    }
    for (; at < end; at++) {
      to[at] = buffer.get();
    }
  }

  /** Apart, so that only a direct buffer makes us ask. */
  private static final class OldJvm {
    /** Before Java 14, HotSpot survives a fault only in a read of a single value. */
    static final boolean DIES_IN_BULK_READS =
        isBefore14(Settings.get("java.specification.version"));

    private static boolean isBefore14(@Nullable String version) {
      return version != null && " 1.8 9 10 11 12 13 ".contains(" " + version + " ");
    }
  }

  /** Throws that error if one is due. An array of two dimensions is made by the runtime. */
  public static Object raise() {
    return new byte[none][none];
  }
}
