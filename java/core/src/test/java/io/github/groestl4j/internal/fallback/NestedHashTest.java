package io.github.groestl4j.internal.fallback;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.github.groestl4j.Groestl;
import io.github.groestl4j.Hmac;
import io.github.groestl4j.Kernel;
import io.github.groestl4j.UnlistedKernels;
import io.github.groestl4j.internal.choice.KernelSource;
import io.github.groestl4j.internal.engine.Engine;
import io.github.groestl4j.internal.engine.Width;
import io.github.groestl4j.support.Messages;
import io.github.groestl4j.support.OnEachKernel;
import io.github.groestl4j.support.Saphir;
import io.github.groestl4j.support.WrappedEngine;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/**
 * Checks that a hash can begin in the middle of any other hash on the same thread. That really
 * happens under a Java agent that hashes classes as they load, as in AgentIT.
 */
class NestedHashTest {
  private static final byte[] INNER = Messages.random(300);
  private static final byte[] INNER_DIGEST = Saphir.hash(256, INNER);

  @OnEachKernel
  void insideEachCallOfAnyPath(Kernel inner) {
    Groestl innerFunction = Groestl.GROESTL_256.using(inner);
    Runnable innerHash = () -> assertArrayEquals(INNER_DIGEST, innerFunction.hash(readOnly(INNER)));
    Groestl outer = Groestl.GROESTL_256.using(interruptedBy(innerHash));
    for (int length : new int[] {0, 500, 700}) {
      byte[] message = Messages.random(length);
      byte[] digest = Saphir.hash(256, message);
      assertArrayEquals(digest, outer.hash(message));
      assertArrayEquals(digest, outer.hash(readOnly(message)));
      assertArrayEquals(digest, outer.newHasher().update(readOnly(message)).digest());
      assertArrayEquals(
          Saphir.hmac(256, INNER, message), new Hmac(outer, INNER).update(message).digest());
    }
    byte[][] batch = IntStream.range(60, 69).mapToObj(Messages::random).toArray(byte[][]::new);
    assertArrayEquals(Saphir.hashEach(256, batch), outer.hashEach(batch));
  }

  private static ByteBuffer readOnly(byte[] bytes) {
    return ByteBuffer.wrap(bytes).asReadOnlyBuffer();
  }

  /** Returns a kernel of four lanes that runs {@code intruder} in the middle of every block. */
  private static Kernel interruptedBy(Runnable intruder) {
    return UnlistedKernels.of(
        new KernelSource("interrupted", null, false) {
          @Override
          protected Engine create(Width width) {
            TableEngine plain = new Table64Engine(width);
            TableEngine interrupted =
                new TableEngine(width) {
                  @Override
                  void permuteP(long[] state) {
                    plain.permuteP(state);
                  }

                  @Override
                  void permuteQ(long[] state) {
                    intruder.run();
                    plain.permuteQ(state);
                  }
                };
            return new WrappedEngine(interrupted, 4);
          }
        });
  }
}
