package io.github.groestl4j.internal.fallback;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import io.github.groestl4j.Groestl;
import io.github.groestl4j.Hasher;
import io.github.groestl4j.UnlistedKernels;
import io.github.groestl4j.internal.choice.KernelSource;
import io.github.groestl4j.internal.engine.Engine;
import io.github.groestl4j.internal.engine.JitCompiler;
import io.github.groestl4j.internal.engine.Width;
import io.github.groestl4j.support.Messages;
import io.github.groestl4j.support.Saphir;
import org.junit.jupiter.api.Test;

/** Checks when the java kernel switches from {@link Table64Engine} to {@link ByteStateEngine}. */
class TwoFormEngineTest {
  @Test
  void theEngineChangesFormInMidMessage() {
    TwoFormEngine engine = new TwoFormEngine(Width.NARROW);
    KernelSource source =
        new KernelSource("java", null, false, false) {
          @Override
          protected Engine create(Width width) {
            return width == Width.NARROW ? engine : new TwoFormEngine(width);
          }
        };
    byte[] message = Messages.random(TwoFormEngine.BYTES_BEFORE_CHOOSING + 999);
    int head = message.length - 5000;
    Hasher hasher = Groestl.GROESTL_256.using(UnlistedKernels.of(source)).newHasher();
    hasher.update(message, 0, head);
    assertInstanceOf(Table64Engine.class, engine.form());
    assertArrayEquals(Saphir.hash(256, message), hasher.update(message, head, 5000).digest());
    assertEquals(JitCompiler.isRecentC2(), engine.form() instanceof ByteStateEngine);
  }
}
