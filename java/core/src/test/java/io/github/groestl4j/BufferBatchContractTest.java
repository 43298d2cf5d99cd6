package io.github.groestl4j;

import static io.github.groestl4j.support.Failures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.groestl4j.support.Messages;
import io.github.groestl4j.support.OnEachKernel;
import io.github.groestl4j.support.Saphir;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Checks batches in buffers against {@link Saphir}, on every kernel. */
class BufferBatchContractTest {
  private static byte[] digests(UnaryOperator<byte[]> hash, byte[] messages, int length) {
    ByteBuffer all = ByteBuffer.allocate(64 * (messages.length / length));
    for (int at = 0; at < messages.length; at += length) {
      all.put(hash.apply(Arrays.copyOfRange(messages, at, at + length)));
    }
    return Arrays.copyOf(all.array(), all.position());
  }

  private static byte[] digests(int bits, byte[] messages, int length) {
    return digests(message -> Saphir.hash(bits, message), messages, length);
  }

  /** Returns all of a buffer's memory, whatever its position and limit. */
  private static byte[] memory(ByteBuffer buffer) {
    ByteBuffer whole = buffer.duplicate();
    whole.clear();
    byte[] bytes = new byte[whole.capacity()];
    whole.get(bytes);
    return bytes;
  }

  private static ByteBuffer direct(byte[] bytes) {
    ByteBuffer buffer = ByteBuffer.allocateDirect(bytes.length).put(bytes);
    buffer.flip();
    return buffer;
  }

  /** Checks that the call writes the digests at the position of {@code out}, and nothing else. */
  private static void assertWrites(byte[] digests, ByteBuffer in, ByteBuffer out, Runnable call) {
    int start = out.position();
    byte[] expected = memory(out);
    System.arraycopy(digests, 0, expected, start, digests.length);
    call.run();
    assertArrayEquals(expected, memory(out));
    assertEquals(0, in.remaining());
    assertEquals(start + digests.length, out.position());
  }

  @OnEachKernel
  void fromAndToEveryKindOfBuffer(Kernel kernel) {
    Groestl function = Groestl.GROESTL_256.using(kernel);
    for (int count : new int[] {0, 3}) {
      byte[] messages = Messages.random(count * 100);
      byte[] digests = digests(256, messages, 100);
      for (int kind : new int[] {0, 1, 3, 4}) { // The other kinds are read-only.
        for (ByteBuffer in : Messages.buffers(messages)) {
          ByteBuffer out = Messages.buffers(Messages.random(digests.length + 1)).get(kind);
          assertWrites(digests, in, out, () -> function.hashEach(in, 100, out));
        }
      }
    }
  }

  /**
   * Each pair is a length and a count. They take more than one filling of the scratch array, with
   * messages that are shorter than a digest, that fit the array in each number of lanes or just do
   * not, and whose padding takes a block of its own.
   */
  @OnEachKernel
  void ofAnyLength(Kernel kernel) {
    int[][] batches = {
      {1, 520}, {33, 260}, {80, 200}, {2048, 9}, {2049, 13}, {4152, 7}, {8312, 3}, {16_385, 2}
    };
    for (int[] batch : batches) {
      byte[] messages = Messages.random(batch[0] * batch[1]);
      for (int bits : new int[] {224, 512}) {
        byte[] digests = digests(bits, messages, batch[0]);
        ByteBuffer in = direct(messages);
        ByteBuffer out = ByteBuffer.allocateDirect(digests.length);
        assertWrites(
            digests, in, out, () -> Groestl.ofBits(bits).using(kernel).hashEach(in, batch[0], out));
      }
    }
  }

  @OnEachKernel
  void groestlcoin(Kernel kernel) {
    for (int length : new int[] {80, 4216}) {
      byte[] messages = Messages.random(5 * length);
      byte[] hashes = digests(Saphir::groestlcoin, messages, length);
      ByteBuffer in = direct(messages);
      ByteBuffer out = ByteBuffer.allocate(hashes.length);
      assertWrites(
          hashes, in, out, () -> Groestl.GROESTLCOIN.using(kernel).hashEach(in, length, out));
      assertArrayEquals(
          Saphir.groestlcoin(messages), Groestlcoin.newHasher(kernel).update(messages).digest());
    }
  }

  @OnEachKernel
  void inPlace(Kernel kernel) {
    Groestl function = Groestl.GROESTL_256.using(kernel);
    for (int length : new int[] {32, 64, 3000}) {
      byte[] messages = Messages.random(21_000 / length * length);
      byte[] digests = digests(256, messages, length);
      for (ByteBuffer in : Arrays.asList(direct(messages), ByteBuffer.wrap(messages.clone()))) {
        ByteBuffer out = in.duplicate();
        ByteBuffer view = length == 64 ? in.asReadOnlyBuffer() : in;
        assertWrites(digests, view, out, () -> function.hashEach(view, length, out));
      }
    }
  }

  @Test
  void oneBufferMayBeBothArguments() {
    byte[] messages = Messages.random(20_000);
    ByteBuffer both = direct(messages);
    Groestlcoin.hashEach(both, 80, both);
    assertArrayEquals(
        digests(Saphir::groestlcoin, messages, 80), Arrays.copyOf(memory(both), 250 * 32));
    assertEquals(20_000, both.position());
  }

  @Test
  void aRefusedCallChangesNothing() {
    Groestl g = Groestl.GROESTL_256;
    for (ByteBuffer in : Messages.buffers(new byte[100])) {
      ByteBuffer out = ByteBuffer.allocate(63);
      assertRefused(
          IllegalArgumentException.class, "100 bytes left", () -> g.hashEach(in, 64, out));
      assertRefused(IllegalArgumentException.class, "but is 0", () -> g.hashEach(in, 0, out));
      assertRefused(IllegalArgumentException.class, "but is -1", () -> g.hashEach(in, -1, out));
      assertRefused(
          IndexOutOfBoundsException.class, "need 64 bytes", () -> g.hashEach(in, 50, out));
      assertThrows(
          ReadOnlyBufferException.class, () -> g.hashEach(in, 100, out.asReadOnlyBuffer()));
      assertRefused(NullPointerException.class, "in is", () -> g.hashEach(null, 1, out));
      assertRefused(NullPointerException.class, "out is", () -> g.hashEach(in, 1, null));
      assertEquals(100, in.remaining());
      assertEquals(ByteBuffer.allocate(63), out);
    }
  }
}
