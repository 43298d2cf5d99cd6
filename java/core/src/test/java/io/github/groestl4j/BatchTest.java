package io.github.groestl4j;

import static io.github.groestl4j.support.Failures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.groestl4j.internal.engine.Framing;
import io.github.groestl4j.internal.engine.Width;
import io.github.groestl4j.internal.message.BoundFunction;
import io.github.groestl4j.internal.message.MixedBatch;
import io.github.groestl4j.support.Messages;
import io.github.groestl4j.support.Saphir;
import io.github.groestl4j.support.WrappedEngine;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Checks how mixed batches are grouped, on a fake engine of eight lanes, and which arguments {@code
 * hashEach} refuses. {@link WrappedEngine#calls} explains the notation of the calls.
 */
class BatchTest {
  private final WrappedEngine engine = WrappedEngine.inJava(Width.NARROW, 8);
  private final BoundFunction function = new BoundFunction(new Framing(256), engine.handle());

  @ParameterizedTest
  @CsvSource({
    "1 1 1 64000 1 1 1 1, finish 8x1; packed 1x64000",
    "1 65 1 65 1 65 1 65 1 65, finish 8x1; finish 8x2",
    "1 64 1 64 1 64 1 64 1 64, finish 8x1; packed 5x64",
    "128 128 128 192 128, absorb 1; finish 8x3",
    "64 64 64 128 64, packed 1x64; packed 1x64; packed 1x64; packed 1x128; packed 1x64",
    "130 130 130 320 130, packed 1x130; packed 1x130; packed 1x130; packed 1x320; packed 1x130",
    "64 1 1 64 1, packed 1x64; packed 1x1; packed 1x1; packed 1x64; packed 1x1",
    "1300 1300 1300 1300 1400, absorb 2; compress 8x19; finish 8x2",
    "1 1 1 1 1 1 1 1 1, finish 8x1; packed 1x1",
    "1 1 1 1 1 1 1 1 1 1 1 1 1, finish 16x1",
    "128 128 128 128 128 128 128 128 128 128 128 128 128 192, packed 8x128; absorb 1; finish 8x3"
  })
  void messagesOfSimilarLengthsAreGrouped(String lengths, String calls) {
    assertCalls(calls, engine, 256, lengths);
  }

  @ParameterizedTest
  @CsvSource({
    "256, 183 183, finish 2x3",
    "256, 184 184, packed 1x184; packed 1x184",
    "256, 100 150, packed 1x100; packed 1x150",
    "256, 2200 1 1 2200, finish 2x1; packed 1x2200; packed 1x2200",
    "256, 1 1 70 900 900 70 1 150, finish 2x1; finish 2x2; packed 1x900; packed 1x900; packed 1x1;"
        + " packed 1x150",
    "512, 1000 1100, absorb 1; finish 2x8"
  })
  void twoNarrowLanesTakeOnlyShortMessagesOfEqualBlocks(int bits, String lengths, String calls) {
    assertCalls(calls, WrappedEngine.inJava(Width.ofDigest(bits), 2), bits, lengths);
  }

  private static void assertCalls(String calls, WrappedEngine engine, int bits, String lengths) {
    BoundFunction function = new BoundFunction(new Framing(bits), engine.handle());
    byte[][] messages =
        Arrays.stream(lengths.split(" "))
            .map(length -> Messages.random(Integer.parseInt(length)))
            .toArray(byte[][]::new);
    assertArrayEquals(Saphir.hashEach(bits, messages), MixedBatch.hashEach(function, messages));
    assertEquals(calls, String.join("; ", engine.calls));
  }

  @ParameterizedTest
  @CsvSource({
    "-1, 10, 1, 0, in", "1, 10, 10, 0, in", "0, 65536, 65536, 0, in", "2147483647, 1, 1, 0, in",
    "101, 0, 0, 0, in", "0, 1, 2, -1, out", "0, 1, 10, 1, out", "0, 0, 134217728, 0, out"
  })
  void aRangeThatDoesNotFitIsRefusedBeforeAnyWrite(
      int inOffset, int length, int count, int outOffset, String name) {
    byte[] out = new byte[320];
    assertRefused(
        IndexOutOfBoundsException.class,
        "fit in " + name,
        () -> Groestl.GROESTL_256.hashEach(new byte[100], inOffset, length, count, out, outOffset));
    assertArrayEquals(new byte[320], out);
  }

  @Test
  void nullsAndNegativesAreNamed() {
    Groestl g = Groestl.GROESTL_256;
    byte[] a = new byte[64];
    assertRefused(IllegalArgumentException.class, "count", () -> g.hashEach(a, 0, 0, -1, a, 0));
    assertRefused(IllegalArgumentException.class, "Length", () -> g.hashEach(a, 0, -1, 0, a, 0));
    assertRefused(NullPointerException.class, "in is", () -> g.hashEach(null, 0, 0, 0, a, 0));
    assertRefused(NullPointerException.class, "out is", () -> g.hashEach(a, 0, 0, 0, null, 0));
    assertRefused(NullPointerException.class, "messages is", () -> g.hashEach(null));
    assertRefused(NullPointerException.class, "[1] is", () -> g.hashEach(new byte[][] {a, null}));
  }

  @Test
  void aLargeGroupEndsWhereTheLengthChanges() {
    byte[][] messages = new byte[40][];
    Arrays.setAll(messages, i -> new byte[i < 24 ? 65 : 129]);
    MixedBatch.hashEach(function, messages);
    assertEquals("[finish 24x2, finish 16x3]", engine.calls.toString());
  }
}
