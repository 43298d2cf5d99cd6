package io.github.groestl4j.internal.message;

import io.github.groestl4j.internal.loader.Settings;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jetbrains.annotations.Nullable;

/**
 * Keeps a memory fault in a direct buffer from causing a wrong digest or a crash of the JVM.
 *
 * <p>If a memory-mapped file has shrunk, reading a page that now lies wholly past its end is a
 * fault, but does not throw at once. HotSpot goes on with wrong bytes, and throws an InternalError
 * only when the thread next calls into the JVM's runtime. That could be after a wrong digest has
 * been returned, so callers use {@link #raise} first.
 */
public final class MemoryFaults {
  // The size of the array that raise() allocates. It is always 0, but the field must not be final.
  // If the JIT compiler knew the size, it would allocate the array without calling into the JVM's
  // runtime, and the pending error would not be thrown.
  @SuppressWarnings("FieldCanBeFinal")
  private static int none = 0;

  private MemoryFaults() {}

  /**
   * The same as {@code buffer.get(to, offset, length)}, but avoids the bulk read on those versions
   * of HotSpot that crash if a bulk read faults.
   */
  public static void read(ByteBuffer buffer, byte[] to, int offset, int length) {
    if (buffer.isDirect() && ThisJvm.DIES_IN_BULK_COPIES) {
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

  /** The same as {@code buffer.put(from, 0, length)}, with the same care as {@link #read}. */
  static void write(ByteBuffer buffer, byte[] from, int length) {
    if (buffer.isDirect() && ThisJvm.DIES_IN_BULK_COPIES) {
      for (int at = 0; at < length; at++) {
        buffer.put(from[at]);
      }
    } else {
      buffer.put(from, 0, length);
    }
  }

  /** A class of its own, so that only the use of a direct buffer looks up the properties. */
  private static final class ThisJvm {
    /**
     * Before Java 14, HotSpot survives a memory fault only in a read or write of a single value.
     */
    static final boolean DIES_IN_BULK_COPIES =
        isBefore14(Settings.get("java.specification.version"));

    /** Android's runtime dies of a memory fault at once, so it never has an error pending. */
    static final boolean DEFERS_ERRORS = !Settings.isAndroid();

    private static boolean isBefore14(@Nullable String version) {
      return version != null && " 1.8 9 10 11 12 13 ".contains(" " + version + " ");
    }
  }

  /** Calls {@link #raise} if the buffer is of a kind that can fault. */
  static void raiseFor(ByteBuffer buffer) {
    if (buffer.isDirect()) {
      raise();
    }
  }

  /**
   * Throws the InternalError of an earlier memory fault on this thread, if one is pending. HotSpot
   * throws it when the thread comes back from the JVM's runtime, and neither of these two ways into
   * the runtime is enough by itself. On Java 17 only the allocation of a two-dimensional array
   * works. In code that Graal has compiled, only the native method works.
   */
  @SuppressWarnings("ReturnValueIgnored")
  public static @Nullable Object raise() {
    if (!ThisJvm.DEFERS_ERRORS) {
      return null;
    }
    Thread.holdsLock(MemoryFaults.class);
    return new byte[none][none];
  }
}
