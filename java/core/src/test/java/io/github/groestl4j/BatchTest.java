package io.github.groestl4j;

import static io.github.groestl4j.support.Failures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.groestl4j.internal.engine.Framing;
import io.github.groestl4j.internal.engine.Width;
import io.github.groestl4j.internal.message.MixedBatch;
import io.github.groestl4j.internal.message.OneShot;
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
  private final OneShot oneShot = new OneShot(new Framing(256), engine.handle());

  @ParameterizedTest
  @CsvSource({
    "1 1 1 64000 1 1 1 1, finish 8x1; packed 1x64000",
    "1 65 1 65 1 65 1 65 1 65, finish 8x1; finish 8x2",
    "1 64 1 64 1 64 1 64 1 64, finish 8x1; packed 5x64",
    "64 64 64 128 64, absorb 1; finish 8x2",
    "64 64 64 192 64, packed 1x64; packed 1x64; packed 1x64; packed 1x192; packed 1x64",
    "64 1 1 64 1, packed 1x64; packed 1x1; packed 1x1; packed 1x64; packed 1x1",
    "1300 1300 1300 1300 1400, absorb 2; compress 8x2; finish 8x19",
    "1 1 1 1 1 1 1 1 1, finish 8x1; packed 1x1",
    "1 1 1 1 1 1 1 1 1 1 1 1 1, finish 16x1",
    "64 64 64 64 64 64 64 64 64 64 64 64 64 128, packed 8x64; absorb 1; finish 8x2"
  })
  void messagesOfSimilarLengthsAreGrouped(String lengths, String calls) {
    byte[][] messages =
        Arrays.stream(lengths.split(" "))
            .map(length -> Messages.random(Integer.parseInt(length)))
            .toArray(byte[][]::new);
    assertArrayEquals(Saphir.hashEach(256, messages), MixedBatch.hashEach(oneShot, messages));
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
    MixedBatch.hashEach(oneShot, messages);
    assertEquals("[finish 24x2, finish 16x3]", engine.calls.toString());
  }
}
