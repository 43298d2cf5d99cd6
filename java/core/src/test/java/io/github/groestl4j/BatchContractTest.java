package io.github.groestl4j;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.github.groestl4j.reference.Reference;
import io.github.groestl4j.support.Messages;
import io.github.groestl4j.support.OnEachKernel;
import io.github.groestl4j.support.Saphir;
import java.util.Arrays;
import java.util.Random;

/** Checks that, on every kernel, a batch gives the same digests as {@link Saphir}. */
class BatchContractTest {
  private static final byte FILLER = 0x5a;

  @OnEachKernel
  void packedInAnyCount(Kernel kernel) {
    for (int count : new int[] {0, 1, 2, 3, 4, 5, 7, 8, 9, 13, 48, 49, 53, 101, 170}) {
      assertPacked(Groestl.GROESTL_256.using(kernel), 64, count);
      assertPacked(Groestl.GROESTL_512.using(kernel), 80, count);
    }
  }

  /**
   * Tries lengths around those where the padding spills into another block, and around those where
   * long messages need another run in the bridge's work buffer.
   */
  @OnEachKernel
  void packedOfAnyLength(Kernel kernel) {
    for (int bits : Saphir.SIZES) {
      int block = bits <= 256 ? 64 : 128;
      for (int blocks : new int[] {0, 1, 19, 20, 39}) {
        for (int offset : new int[] {-9, -8, 0}) {
          assertPacked(Groestl.ofBits(bits).using(kernel), Math.max(0, blocks * block + offset), 8);
        }
      }
    }
  }

  /**
   * The bridge has special paths for short messages, which it fetches in one piece, and for eight
   * or more messages, which can share a block of padding. So this tries batches of 3 and of 9.
   */
  @OnEachKernel
  void packedOfEveryShortLength(Kernel kernel) {
    for (int length = 0; length <= 260; length++) {
      assertPacked(Groestl.GROESTL_224.using(kernel), length, length % 2 == 0 ? 9 : 3);
      assertPacked(Groestl.GROESTL_384.using(kernel), length, length % 2 == 0 ? 3 : 9);
    }
  }

  @OnEachKernel
  void groestlcoinAloneAndInBothBatches(Kernel kernel) {
    Groestl coin = Groestl.GROESTLCOIN.using(kernel);
    for (int length : new int[] {0, 80, 120, 128, 256, 2560}) {
      byte[] in = Messages.random(9 * length);
      byte[] out = new byte[9 * 32];
      byte[][] messages = new byte[9][];
      Arrays.setAll(messages, i -> Arrays.copyOfRange(in, i * length, (i + 1) * length));
      coin.hashEach(in, 0, length, 9, out, 0);
      byte[][] digests = coin.hashEach(messages);
      for (int i = 0; i < 9; i++) {
        byte[] expected = Saphir.groestlcoin(messages[i]);
        assertArrayEquals(expected, Arrays.copyOfRange(out, 32 * i, 32 * i + 32));
        assertArrayEquals(expected, digests[i]);
      }
    }
  }

  private static void assertPacked(Groestl function, int length, int count) {
    byte[] in = Messages.random(3 + length * count + 2);
    byte[] out = new byte[5 + function.digestLength() * count + 2];
    Arrays.fill(out, FILLER);
    byte[] expected = expected(function, in, 3, length, count, out, 5);
    function.hashEach(in, 3, length, count, out, 5);
    assertArrayEquals(expected, out, function + " of " + count + " x " + length);
  }

  private static byte[] expected(
      Groestl function, byte[] in, int offset, int length, int count, byte[] out, int outOffset) {
    byte[] expected = out.clone();
    for (int i = 0; i < count; i++) {
      byte[] message = Arrays.copyOfRange(in, offset + i * length, offset + (i + 1) * length);
      byte[] digest = Saphir.hash(function.bits(), message);
      System.arraycopy(digest, 0, expected, outOffset + i * digest.length, digest.length);
    }
    return expected;
  }

  @OnEachKernel
  void digestsMayOverlapMessagesAtAnyOffset(Kernel kernel) {
    Groestl function = Groestl.GROESTL_256.using(kernel);
    for (int length : new int[] {21, 32, 64}) {
      for (int outOffset : new int[] {0, 99, 100, 101, 1000, 100 + 91 * length - 1}) {
        byte[] array = Messages.random(9000);
        byte[] expected = expected(function, array, 100, length, 91, array, outOffset);
        function.hashEach(array, 100, length, 91, array, outOffset);
        assertArrayEquals(expected, array, length + " to " + outOffset);
      }
    }
  }

  @OnEachKernel
  void anyMixOfLengths(Kernel kernel) {
    Random random = new Random(4);
    for (int trial = 0; trial < 40; trial++) {
      int bits = Saphir.SIZES.get(trial % 4);
      int longest = new int[] {60, 200, 700, 4000, 30}[trial % 5];
      byte[][] messages = new byte[trial < 10 ? trial : random.nextInt(20_000 / (longest + 100))][];
      Arrays.setAll(messages, i -> Messages.random(random, random.nextInt(longest)));
      if (trial % 7 == 6) {
        messages[0] = Messages.random(20_000);
      }
      assertArrayEquals(
          Saphir.hashEach(bits, messages),
          Groestl.ofBits(bits).using(kernel).hashEach(messages),
          "trial " + trial);
    }
  }

  /** These messages are so long that hashing them side by side takes several engine calls. */
  @OnEachKernel
  void longMessagesOfLikeLengths(Kernel kernel) {
    for (int bits : new int[] {256, 512}) {
      for (int shortest : new int[] {1270, 2550, 5110, 10_230}) {
        byte[][] messages = new byte[19][];
        Arrays.setAll(messages, i -> Messages.random(shortest + i * i));
        assertArrayEquals(
            Saphir.hashEach(bits, messages),
            Groestl.ofBits(bits).using(kernel).hashEach(messages),
            bits + " from " + shortest);
      }
    }
  }

  @OnEachKernel
  void sizesThatSaphirLacks(Kernel kernel) {
    byte[] message = Messages.random(10);
    for (int bits : new int[] {8, 160, 264}) {
      byte[] expected = Reference.hash(bits, message, 80, 0);
      byte[][] messages = new byte[8][];
      Arrays.fill(messages, message);
      for (byte[] digest : Groestl.ofBits(bits).using(kernel).hashEach(messages)) {
        assertArrayEquals(expected, digest);
      }
    }
  }
}
