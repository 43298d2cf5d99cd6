package io.github.groestl4j;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.groestl4j.internal.engine.Framing;
import io.github.groestl4j.internal.engine.Width;
import io.github.groestl4j.internal.message.BoundFunction;
import io.github.groestl4j.support.WrappedEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Checks that a short message takes only one call to the engine, since each call may cross JNI.
 * {@link WrappedEngine#calls} explains the notation of the calls.
 */
class EngineCallsTest {
  private final WrappedEngine engine = WrappedEngine.inJava(Width.NARROW, 1);
  private final Framing framing = new Framing(256);

  @ParameterizedTest
  @CsvSource({"55, packed 1x55", "20000, packed 1x20000"})
  void inOneShot(int length, String calls) {
    new BoundFunction(framing, engine.handle()).hash(new byte[length], 0, length);
    assertEquals(calls, String.join("; ", engine.calls));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 256, packed 1x256",
    "56, 200, packed 1x256",
    "0, 257, absorb 4; finish 1x1",
    "56, 201, compress 1x4; finish 1x1",
    "56, 456, compress 1x4; finish 1x5"
  })
  void inTwoParts(int first, int second, String calls) {
    new Hasher(Groestl.ofBits(framing.bits), framing, engine.handle(), null)
        .update(new byte[first])
        .update(new byte[second])
        .digest();
    assertEquals(calls, String.join("; ", engine.calls));
  }
}
