package io.github.groestl4j.packaged;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.groestl4j.Groestl;
import io.github.groestl4j.Hasher;
import io.github.groestl4j.Kernel;
import io.github.groestl4j.support.Jvm;
import io.github.groestl4j.support.Messages;
import io.github.groestl4j.support.Saphir;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Checks that hashing does not block the garbage collector, that an array takes no direct memory,
 * and that a mapped file which shrinks gives an error instead of a digest.
 */
class MemoryIT extends OnNativeHost {
  static final class Collections {
    public static void main(String[] arguments) {
      byte[] huge = new byte[700 << 20];
      Hasher hasher = Groestl.GROESTL_512.newHasher();
      AtomicBoolean done = new AtomicBoolean();
      new Thread(
              () -> {
                while (!done.get()) {
                  System.gc();
                  LockSupport.parkNanos(10_000_000);
                }
              })
          .start();
      long before = count();
      hasher.update(huge);
      long during = count() - before;
      done.set(true);
      // Even if the call pinned the array, and so blocked the garbage collector, one collection
      // could be counted at each end of the call. So a few collections prove nothing.
      System.out.println(during > 3 ? "many" : during);
    }

    private static long count() {
      return ManagementFactory.getGarbageCollectorMXBeans().stream()
          .mapToLong(GarbageCollectorMXBean::getCollectionCount)
          .sum();
    }
  }

  @Test
  void theCollectorRunsWhileAHugeArrayIsHashed() throws Exception {
    Jvm jvm = new Jvm().options("-Xmx1g", "-XX:+UseG1GC");
    assertEquals("many", jvm.run(Collections.class).cleanOutput());
  }

  /** Hashes many short messages, and prints the kernel and the bytes of direct memory in use. */
  static final class ShortHashes {
    public static void main(String[] arguments) {
      byte[] message = new byte[64];
      for (int i = 0; i < 300_000; i++) {
        Groestl.GROESTL_256.hash(message);
      }
      long directBytes =
          ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
              .mapToLong(BufferPoolMXBean::getMemoryUsed)
              .sum();
      System.out.println(Groestl.GROESTL_256.kernel() + " " + directBytes);
    }
  }

  @Test
  void hashingTakesNoDirectMemory() throws Exception {
    assertEquals(Kernel.preferred() + " 0", new Jvm().run(ShortHashes.class).cleanOutput());
  }

  /** Hashes 64 MiB into another buffer and then in place, and prints each batch's last digest. */
  static final class LargeLevel {
    public static void main(String[] arguments) {
      ByteBuffer level = ByteBuffer.allocateDirect(64 << 20);
      for (ByteBuffer out : List.of(ByteBuffer.allocateDirect(32 << 20), level.duplicate())) {
        Groestl.GROESTL_256.hashEach(level.asReadOnlyBuffer(), 64, out);
        byte[] last = new byte[32];
        out.get(out.position() - 32, last);
        System.out.print(Arrays.toString(last));
      }
    }
  }

  @Test
  void separateBuffersAndALevelInPlaceNeedNoHeap() throws Exception {
    Jvm jvm = new Jvm().options("-Xmx16m", "-XX:MaxDirectMemorySize=128m");
    assertEquals(
        Arrays.toString(Saphir.hash(256, new byte[64])).repeat(2),
        jvm.run(LargeLevel.class).cleanOutput());
  }

  @ParameterizedTest
  @ValueSource(strings = {"3", "500", "700", "102000"})
  void aMappedFileThatShrinksGivesAnErrorAndNoDigest(String length) throws Exception {
    for (Kernel kernel : List.of(Kernel.preferred(), Kernel.named("java-bitslice"))) {
      Jvm jvm = new Jvm().options("-Dgroestl4j.kernel=" + kernel);
      assertEquals(
          "[an error] " + kernel,
          jvm.run(Truncation.class, folder + "/file", length).cleanOutput());
    }
  }

  /** The manual warns of this: the system reports no fault inside a file's last page. */
  @Test
  void theBytesThatAreCutFromTheLastPageAreHashedAsZeros() throws Exception {
    byte[] bytes = Messages.random(8192);
    Path path = Files.write(folder.resolve("file"), bytes);
    ByteBuffer digests = ByteBuffer.allocate(128 * 32);
    try (FileChannel file =
        FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      ByteBuffer mapped = file.map(FileChannel.MapMode.READ_ONLY, 0, bytes.length);
      file.truncate(4097);
      Groestl.GROESTL_256.hashEach(mapped, 64, digests);
    }
    assertArrayEquals(
        Saphir.hash(256, new byte[64]), Arrays.copyOfRange(digests.array(), 127 * 32, 128 * 32));
  }
}
