package io.github.groestl4j;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.groestl4j.internal.engine.Engine;
import io.github.groestl4j.internal.engine.Framing;
import io.github.groestl4j.internal.engine.Width;
import io.github.groestl4j.internal.message.BoundFunction;
import io.github.groestl4j.internal.message.BufferBatch;
import io.github.groestl4j.reference.Reference;
import io.github.groestl4j.support.Messages;
import io.github.groestl4j.support.OnEachKernel;
import io.github.groestl4j.support.Saphir;
import io.github.groestl4j.support.WrappedEngine;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Checks packed batches that are large enough for a kernel to hash them in sets. */
class SetTest {
  /** One set of the largest size, and three messages that are left over. */
  private static final int COUNT = 67;

  /** The expected digests are kept, since the reference is too slow to run for each kernel. */
  private static final Map<String, byte[]> EXPECTED = new HashMap<>();

  private static void assertBatch(Groestl function, int length, UnaryOperator<byte[]> oracle) {
    byte[] in = Messages.random(1 + COUNT * length);
    String name = function + ", " + length + " bytes";
    byte[] expected =
        EXPECTED.computeIfAbsent(
            name,
            unused -> {
              ByteArrayOutputStream all = new ByteArrayOutputStream();
              all.write(0);
              for (int i = 0; i < COUNT; i++) {
                all.writeBytes(
                    oracle.apply(Arrays.copyOfRange(in, 1 + i * length, 1 + (i + 1) * length)));
              }
              all.write(0);
              return all.toByteArray();
            });
    byte[] out = new byte[expected.length];
    function.hashEach(in, 1, length, COUNT, out, 1);
    assertArrayEquals(expected, out, name);
  }

  @OnEachKernel
  void everyLengthUpToOneBlockAndOneByte(Kernel kernel) {
    for (int length = 0; length <= 65; length++) {
      assertBatch(Groestl.ofBits(256).using(kernel), length, message -> Saphir.hash(256, message));
    }
    for (int length = 0; length <= 129; length++) {
      assertBatch(Groestl.ofBits(512).using(kernel), length, message -> Saphir.hash(512, message));
      assertBatch(Groestl.GROESTLCOIN.using(kernel), length, Saphir::groestlcoin);
    }
  }

  @OnEachKernel
  void everyDigestSize(Kernel kernel) {
    for (int bytes = 1; bytes <= 64; bytes++) {
      int bits = 8 * bytes;
      assertBatch(
          Groestl.ofBits(bits).using(kernel), 2 * bytes, message -> Reference.hash(bits, message));
    }
  }

  /** Without this test, the others would pass even if no kernel used its sets. */
  @OnEachKernel
  void theKernelsThatTheManualNamesHaveSetsUnlessTheyWipe(Kernel kernel) {
    Map<String, Integer> sizes =
        Map.of("avx512-gfni", 64, "avx512vl-gfni", 64, "avx2-gfni", 32, "avx2-vaes", 32);
    for (Width width : Width.values()) {
      Engine engine = kernel.source().engine(width);
      assertEquals(sizes.getOrDefault(kernel.name(), 0), engine.messagesPerSet());
      assertEquals(0, engine.wiping().messagesPerSet());
    }
  }

  @Test
  void aBufferIsCutIntoWholeSets() {
    WrappedEngine engine =
        new WrappedEngine(WrappedEngine.inJava(Width.WIDE, 1), 4) {
          @Override
          public int messagesPerSet() {
            return 64;
          }
        };
    BoundFunction function = new BoundFunction(Framing.ofGroestlcoin(), engine.handle());
    BufferBatch.hashEach(
        function, ByteBuffer.allocateDirect(400 * 80), 80, ByteBuffer.allocate(400 * 32));
    assertEquals(List.of("packed 192x80", "packed 192x80", "packed 16x80"), engine.calls);
  }
}
