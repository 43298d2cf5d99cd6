package io.github.groestl4j.internal.engine;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.groestl4j.internal.choice.Catalog;
import io.github.groestl4j.internal.fallback.JavaKernels;
import io.github.groestl4j.reference.ReferenceEngine;
import io.github.groestl4j.support.Project;
import io.github.groestl4j.support.WrappedEngine;
import java.util.Map;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Checks that the constants in {@link KnownAnswer} agree with the reference implementation, and
 * that the known-answer test notices a fault on each code path of an engine.
 */
class KnownAnswerTest {
  @ParameterizedTest
  @EnumSource(Width.class)
  void theReferencePasses(Width width) {
    assertTrue(KnownAnswer.passes(new ReferenceEngine(width)));
  }

  @Test
  void lanesThatAgreePass() {
    assertTrue(KnownAnswer.passes(new WrappedEngine(JavaKernels.create("java", Width.WIDE), 4)));
  }

  @ParameterizedTest
  @EnumSource(Width.class)
  void anEngineInJavaThatIsWrongAboveTwoBlocksFails(Width width) {
    assertFalse(KnownAnswer.passes(wrongAbove(2, JavaKernels.create("java", width))));
  }

  @ParameterizedTest
  @EnumSource(Width.class)
  void anEngineInJavaThatIsWrongOnWholeMessagesFails(Width width) {
    Engine java = JavaKernels.create("java", width);
    assertTrue(KnownAnswer.passes(wrongOn((length, messages) -> false, true, java)));
    assertFalse(KnownAnswer.passes(wrongOn((length, messages) -> true, true, java)));
  }

  @ParameterizedTest
  @EnumSource(Width.class)
  void aNativeEngineThatIsWrongOnceItsBufferIsFullFails(Width width) {
    int blocks = Engine.WORK_BYTES / width.bytes - 1;
    assertTrue(KnownAnswer.passes(wrongAbove(Integer.MAX_VALUE, nativeEngine(width))));
    assertFalse(KnownAnswer.passes(wrongAbove(blocks, nativeEngine(width))));
  }

  @ParameterizedTest
  @EnumSource(Width.class)
  void oneWrongBitOnAnyPathForPackedMessagesFails(Width width) {
    int size = width.bytes;
    Map<String, BiPredicate<Integer, Integer>> paths =
        Map.of(
            "several runs",
            (length, messages) -> length > Engine.WORK_BYTES,
            "constant padding",
            (length, messages) -> length == size && messages > 8,
            "shared padding",
            (length, messages) -> length > size && length % size == 0,
            "shared length",
            (length, messages) -> length % size >= size - 8 && messages >= 8,
            "moved apart",
            (length, messages) -> length >= 16 && length < size - 8 && messages > 1,
            "fetched singly",
            (length, messages) -> length < 16 && messages > 1,
            "an idle lane",
            (length, messages) -> messages % 8 == 7,
            "alone, constant padding",
            (length, messages) -> length == size && messages == 1,
            "alone, own padding",
            (length, messages) -> length < size && messages == 1);
    paths.forEach(
        (name, path) -> {
          assertFalse(KnownAnswer.passes(wrongOn(path, true, nativeEngine(width))), name);
          assertFalse(KnownAnswer.passes(wrongOn(path, false, nativeEngine(width))), name);
        });
  }

  @ParameterizedTest
  @EnumSource(Width.class)
  void oneWrongBitInAnHmacsLastCallFails(Width width) {
    Engine wrong =
        new WrappedEngine(nativeEngine(width), 1) {
          @Override
          public void compressNested(byte[] work, int blockCount, int digestLength) {
            super.compressNested(work, blockCount, digestLength);
            work[width.bytes - 1] ^= 1;
          }
        };
    assertFalse(KnownAnswer.passes(wrong));
  }

  private static Engine nativeEngine(Width width) {
    Project.need(!Project.isJavaOnly(), "a Java-only build");
    return Catalog.find(Catalog.ALL, "table").engine(width);
  }

  private static Engine wrongAbove(int blocks, Engine engine) {
    return new WrappedEngine(engine, 1) {
      @Override
      public void absorb(byte[] state, byte[] input, int offset, int blockCount) {
        super.absorb(state, input, offset, blockCount);
        if (blockCount > blocks) {
          state[0] ^= 1;
        }
      }
    };
  }

  /**
   * Returns an engine that flips a bit in the first or the last digest of a packed batch, whenever
   * {@code path} accepts the length and the number of the messages.
   */
  private static Engine wrongOn(
      BiPredicate<Integer, Integer> path, boolean spoilsFirst, Engine engine) {
    return new WrappedEngine(engine, 1) {
      @Override
      public void hashPacked(
          Framing framing, byte[] in, int from, int length, int count, byte[] out, int to) {
        super.hashPacked(framing, in, from, length, count, out, to);
        if (path.test(length, count)) {
          out[spoilsFirst ? to : to + count * framing.digestLength - 1] ^= 1;
        }
      }
    };
  }
}
