package io.github.groestl4j;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.github.groestl4j.support.Messages;
import io.github.groestl4j.support.Saphir;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel.MapMode;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Checks that a batch's digests are those of its messages as they were before the call, however the
 * two buffers overlap, and that no other byte changes. The overlap is found before any kernel runs,
 * so the default kernel and the fallback are enough.
 */
class OverlapContractTest {
  private static final int MEMORY = 400_000;

  /** Under emulation, a run with every trial would take too long. */
  private static final int TRIALS = System.getProperty("test.kernels") == null ? 120 : 8;

  @Test
  void onTheHeap() {
    ByteBuffer memory = ByteBuffer.allocate(MEMORY);
    tryOverlaps(memory, memory, 1);
    tryOverlaps(memory.asReadOnlyBuffer(), memory, 2);
  }

  @Test
  void inDirectMemory() {
    ByteBuffer memory = ByteBuffer.allocateDirect(MEMORY);
    tryOverlaps(memory, memory, 3);
    tryOverlaps(memory.asReadOnlyBuffer(), memory, 4);
  }

  /** The file is not in a TempDir, since Windows cannot delete it while it is still mapped. */
  @Test
  void inTwoMappingsOfOneFile() throws IOException {
    File path = File.createTempFile("overlap", null);
    path.deleteOnExit();
    try (RandomAccessFile file = new RandomAccessFile(path, "rw")) {
      ByteBuffer out = file.getChannel().map(MapMode.READ_WRITE, 0, MEMORY);
      tryOverlaps(file.getChannel().map(MapMode.READ_ONLY, 0, MEMORY), out, 5);
    }
  }

  @Test
  void digestsThatAreTwiceAsLongAsTheirMessages() {
    ByteBuffer memory = ByteBuffer.allocateDirect(64_000);
    assertRight(Groestl.GROESTL_512, memory, 0, 32, 1000, memory, 0);
  }

  /** Both arguments must show the same memory. */
  private static void tryOverlaps(ByteBuffer in, ByteBuffer out, long seed) {
    Random random = new Random(seed);
    for (int trial = 0; trial < TRIALS; trial++) {
      Kernel kernel = trial % 4 == 3 ? Kernel.named("java-bitslice") : Kernel.preferred();
      Groestl function =
          Groestl.ofBits(new int[] {224, 256, 384, 512}[random.nextInt(4)]).using(kernel);
      int length = 1 + random.nextInt(new int[] {40, 70, 300, 20_000}[random.nextInt(4)]);
      int room = Math.max(length, function.digestLength());
      int count = (20_000 + random.nextInt(80_000)) / room;
      int inBytes = count * length;
      int outBytes = count * function.digestLength();
      // Most shifts are at or near an edge: where the two ranges start together, or barely meet.
      int[] edges = {0, inBytes, -outBytes, random.nextInt(inBytes + outBytes) - outBytes};
      int reach = new int[] {0, 1, 400}[random.nextInt(3)];
      int shift = edges[random.nextInt(4)] + random.nextInt(2 * reach + 1) - reach;
      int from = 110_000 + random.nextInt(64);
      assertRight(function, in, from, length, count, out, from + shift);
    }
  }

  private static void assertRight(
      Groestl function, ByteBuffer in, int from, int length, int count, ByteBuffer out, int to) {
    byte[] before = Messages.random(out.capacity());
    range(out, 0, before.length).put(before);
    ByteBuffer expected = range(ByteBuffer.wrap(before.clone()), to, before.length - to);
    for (int i = 0, at = from; i < count; i++, at += length) {
      expected.put(Saphir.hash(function.bits(), Arrays.copyOfRange(before, at, at + length)));
    }
    function.hashEach(range(in, from, count * length), length, range(out, to, before.length - to));
    byte[] after = new byte[before.length];
    range(out, 0, after.length).get(after);
    String batch = count + " messages of " + length + " bytes, with digests at " + (to - from);
    assertArrayEquals(expected.array(), after, function + ": " + batch);
  }

  private static ByteBuffer range(ByteBuffer buffer, int offset, int bytes) {
    ByteBuffer range = buffer.duplicate();
    range.position(offset).limit(offset + bytes);
    return range;
  }
}
