package io.github.groestl4j.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.groestl4j.Groestl;
import io.github.groestl4j.Hasher;
import io.github.groestl4j.UnlistedKernels;
import io.github.groestl4j.support.Messages;
import io.github.groestl4j.support.Saphir;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which form of the java kernel serves, and when. */
class TwoFormEngineTest {
  @Test
  void itChangesFormInMidMessage() {
    TwoFormEngine engine = new TwoFormEngine(Width.NARROW);
    KernelSource source =
        new KernelSource("java", false, false, false) {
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "OpenJDK 64-Bit Server VM | mixed mode, sharing | 17 | true",
        "Java HotSpot(TM) 64-Bit Server VM | mixed mode | 11 | true",
        "OpenJDK 64-Bit Server VM | mixed mode | 1.8 | false",
        "OpenJDK 64-Bit Server VM | mixed mode, emulated-client, sharing | 17 | false",
        "OpenJDK 64-Bit Server VM | interpreted mode, sharing | 25 | false",
        "OpenJDK 64-Bit Zero VM | interpreted mode | 17 | false",
        "OpenJDK Server VM | mixed mode | 17 | false",
        "Dalvik | null | 0.9 | false"
      })
  void whatRuntimesSay(String name, String info, String version, boolean isRecentC2) {
    assertEquals(isRecentC2, JitCompiler.isRecentC2(name, info, version));
  }

  @Test
  void theLastLimitOnTiersCounts() {
    String limit = "-XX:TieredStopAtLevel=";
    assertTrue(JitCompiler.stopsBeforeC2(List.of(limit + 4, limit + 1, "-Xmx1g")));
    assertFalse(JitCompiler.stopsBeforeC2(List.of(limit + 1, limit + 4)));
    assertFalse(JitCompiler.stopsBeforeC2(List.of()));
  }
}
