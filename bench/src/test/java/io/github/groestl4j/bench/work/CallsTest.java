package io.github.groestl4j.bench.work;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.groestl4j.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Tests that every contender computes the work that it is timed on. */
class CallsTest {
  private final String best = Kernel.preferred().name();

  @ParameterizedTest
  @EnumSource(Way.class)
  void ourKernelAndBothGroestlPeersAgree(Way way) throws Exception {
    assertAgree(new Work(way, 512, 80), 64);
    if (way != Way.HMAC) {
      assertAgree(new Work(way, Work.COIN, 80), 32);
    }
  }

  private void assertAgree(Work work, int digestLength) throws Exception {
    byte[] expected = Calls.bySaphir(work);
    assertEquals(work.messageCount() * digestLength, expected.length);
    assertArrayEquals(expected, Work.joined(Calls.checked(best, work).get()));
    if (work.way != Way.HMAC) {
      assertArrayEquals(expected, Work.joined(Calls.checked(Peers.APPMATTUS, work).get()));
    }
  }

  @Test
  void theJdksFunctionsPassTheirKnownAnswers() throws Exception {
    for (String name : Peers.JDK) {
      assertEquals(
          name.endsWith("512") ? 64 : 32,
          Work.joined(Calls.checked(name, Work.named("ARRAY,256,1")).get()).length);
    }
  }

  @Test
  void neitherAnotherKernelNorAWrongDigestIsTimed() {
    assertThrows(IllegalStateException.class, () -> Calls.checked("other", Work.HEADER));
    Work notWhatSaphirComputes = new Work(Way.ARRAY, 384, 1);
    assertThrows(IllegalStateException.class, () -> Calls.checked(best, notWhatSaphirComputes));
  }
}
