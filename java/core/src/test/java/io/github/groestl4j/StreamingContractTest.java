package io.github.groestl4j;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.github.groestl4j.support.Messages;
import io.github.groestl4j.support.OnEachKernel;
import io.github.groestl4j.support.Saphir;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Checks that every kernel gives the same digest as {@link Saphir}, however a message is split into
 * parts, whatever container holds it, and wherever the hasher is copied.
 */
class StreamingContractTest {
  private static final long SEED = Long.getLong("test.seed", 2011);

  /**
   * Lengths around the limits where the code changes its path: the hasher's buffer (256), the work
   * buffer (10 KiB), and one copy out of a ByteBuffer (16 KiB).
   */
  private static final int[] LENGTHS = {
    0, 1, 255, 256, 257, 10_112, 10_176, 10_240, 16_384, 16_385, 40_000
  };

  @OnEachKernel
  void anySplitAndAnyCopy(Kernel kernel) {
    Random random = new Random(SEED);
    for (int trial = 0; trial < 100; trial++) {
      int bits = Saphir.SIZES.get(trial % 4);
      byte[] message = Messages.random(random, random.nextInt(trial % 10 == 0 ? 30_000 : 1500));
      Hasher hasher = Groestl.ofBits(bits).using(kernel).newHasher();
      for (int at = 0; at < message.length; ) {
        int length = Math.min(random.nextInt(1 << random.nextInt(15)), message.length - at);
        hasher = feed(hasher, Arrays.copyOfRange(message, at, at + length), random);
        at += length;
      }
      assertArrayEquals(Saphir.hash(bits, message), hasher.digest(), "trial " + trial);
    }
  }

  private static Hasher feed(Hasher hasher, byte[] part, Random random) {
    switch (random.nextInt(4)) {
      case 0:
        for (byte value : part) {
          hasher.update(value);
        }
        return hasher;
      case 1:
        List<ByteBuffer> buffers = Messages.buffers(part);
        return hasher.update(buffers.get(random.nextInt(buffers.size())));
      case 2:
        Hasher copy = hasher.copy();
        hasher.update(new byte[300]).digest();
        return copy.update(part);
      default:
        return hasher.update(part);
    }
  }

  @OnEachKernel
  void everyKindOfBufferIsConsumed(Kernel kernel) {
    for (int i = 0; i < 2 * LENGTHS.length; i++) {
      Groestl function = Groestl.ofBits(i % 2 == 0 ? 256 : 512).using(kernel);
      byte[] message = Messages.random(LENGTHS[i / 2]);
      byte[] expected = Saphir.hash(function.bits(), message);
      for (ByteBuffer buffer : Messages.buffers(message)) {
        ByteBuffer again = buffer.duplicate();
        assertArrayEquals(expected, function.hash(buffer), buffer::toString);
        assertArrayEquals(expected, function.newHasher().update(again).digest(), again::toString);
        assertFalse(buffer.hasRemaining() || again.hasRemaining());
      }
    }
  }

  @OnEachKernel
  void aRangeOfAnArray(Kernel kernel) {
    for (int bits : new int[] {256, 512}) {
      for (int length : LENGTHS) {
        byte[] array = Messages.random(length + 10);
        assertArrayEquals(
            Saphir.hash(bits, Arrays.copyOfRange(array, 3, 3 + length)),
            Groestl.ofBits(bits).using(kernel).hash(array, 3, length));
      }
    }
  }

  @OnEachKernel
  void streamsAndFiles(Kernel kernel) throws IOException {
    Groestl function = Groestl.GROESTL_384.using(kernel);
    byte[] message = new byte[70_001];
    new DataInputStream(Messages.repeating(Messages.random(777), 70_001)).readFully(message);
    byte[] expected = Saphir.hash(384, message);
    Path file = Files.write(Files.createTempFile("message", null), message);
    assertArrayEquals(expected, function.hash(Messages.repeating(Messages.random(777), 70_001)));
    assertArrayEquals(expected, function.hash(file));
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer mapped = channel.map(FileChannel.MapMode.READ_ONLY, 0, message.length);
      assertArrayEquals(expected, function.hash(mapped));
    }
    // The test deletes the file itself, because @TempDir's clean-up fails on Windows while a file
    // is mapped, and also fails under 32-bit QEMU.
    file.toFile().delete();
  }

  @OnEachKernel
  void digestAndResetStartAnew(Kernel kernel) {
    byte[] message = Messages.random(300);
    byte[] expected = Saphir.hash(224, message);
    Hasher hasher = Groestl.GROESTL_224.using(kernel).newHasher();
    assertArrayEquals(expected, hasher.update(new byte[999]).reset().update(message).digest());
    assertArrayEquals(expected, hasher.update(message).digestBits(0xff, 0));

    byte[] out = new byte[33];
    assertEquals(28, hasher.update(message).digest(out, 2));
    assertArrayEquals(ByteBuffer.allocate(33).put(new byte[2]).put(expected).array(), out);
    assertArrayEquals(Saphir.hash(224, new byte[0]), hasher.digest());
  }
}
