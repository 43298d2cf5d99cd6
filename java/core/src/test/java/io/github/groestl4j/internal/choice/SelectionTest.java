package io.github.groestl4j.internal.choice;

import static io.github.groestl4j.support.Failures.assertMentions;
import static io.github.groestl4j.support.Failures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.github.groestl4j.internal.engine.Engine;
import io.github.groestl4j.internal.engine.Width;
import io.github.groestl4j.internal.loader.UnavailableException;
import io.github.groestl4j.support.WrappedEngine;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks how {@link Catalog} chooses among fake kernels. */
class SelectionTest {
  private final KernelSource absent = kernel("absent", true, null);
  private final KernelSource leaky = kernel("leaky", false, engine -> engine);
  private final KernelSource steady = kernel("steady", true, engine -> engine);
  private final KernelSource slow = kernel("slow", true, engine -> engine);
  private final List<KernelSource> kernels = List.of(absent, leaky, steady, slow);

  /**
   * Returns a kernel whose engines are those of the java kernel, passed through {@code wrapper}. If
   * {@code wrapper} is null, the kernel cannot run.
   */
  private static KernelSource kernel(
      String name, boolean constantTime, UnaryOperator<Engine> wrapper) {
    return new KernelSource(name, null, constantTime) {
      @Override
      protected Engine create(Width width) throws UnavailableException {
        if (wrapper == null) {
          throw new UnavailableException("no such CPU", "buy one");
        }
        return wrapper.apply(Catalog.find(Catalog.ALL, "java").engine(width));
      }
    };
  }

  @Test
  void theFirstConstantTimeKernelThatRunsIsPreferred() {
    assertEquals(steady, Catalog.preferred(kernels, null));
    assertEquals("no such CPU; buy one", absent.unavailableReason());
  }

  @Test
  void aVariableTimeKernelIsNotEvenTheLastResort() {
    assertRefused(
        IllegalStateException.class,
        "every default kernel fails",
        () -> Catalog.preferred(List.of(absent, leaky), null));
  }

  @Test
  void secretsGetAConstantTimeKernelWhateverIsForced() {
    assertEquals(steady, Catalog.forSecrets(kernels, null));
    assertEquals(steady, Catalog.forSecrets(kernels, "leaky"));
    assertEquals(slow, Catalog.forSecrets(kernels, "slow"));
  }

  @Test
  void aKernelThatDoesNotSuitTheCpuRunsOnlyByName() {
    KernelSource tooWide =
        new KernelSource("too-wide", null, true) {
          @Override
          protected boolean suitsThisCpu() {
            return false;
          }

          @Override
          protected Engine create(Width width) {
            return Catalog.find(Catalog.ALL, "java").engine(width);
          }
        };
    List<KernelSource> both = List.of(tooWide, steady);
    assertEquals(steady, Catalog.preferred(both, null));
    assertEquals(steady, Catalog.forSecrets(both, null));
    assertEquals(tooWide, Catalog.preferred(both, "too-wide"));
  }

  @Test
  void aNamedKernelWins() {
    assertEquals(leaky, Catalog.preferred(kernels, "leaky"));
  }

  @Test
  void aNamedKernelThatCannotRunGivesTheReasonAndTheAlternatives() {
    assertRefused(
        IllegalStateException.class,
        "groestl4j.kernel=absent, but it cannot run: no such CPU; buy one."
            + " Available kernels: [leaky, steady, slow]",
        () -> Catalog.preferred(kernels, "absent"));
    assertRefused(
        IllegalStateException.class,
        "=typo, but there is no such kernel. Available kernels: [leaky",
        () -> Catalog.preferred(kernels, "typo"));
    assertRefused(
        IllegalStateException.class, "no such CPU", () -> EngineHandle.of(Width.NARROW, absent));
  }

  @ParameterizedTest
  @EnumSource(Width.class)
  void oneWrongByteInEitherWidthRulesAKernelOut(Width width) {
    KernelSource wrong =
        kernel("wrong", true, e -> e.width == width ? corrupt(e, 1, width.bytes - 1) : e);
    assertEquals(slow, Catalog.preferred(List.of(wrong, slow), null));
    assertMentions(wrong.unavailableReason(), "known-answer");
  }

  @Test
  void oneWrongLaneRulesAKernelOut() {
    assertFalse(kernel("wrong", true, e -> corrupt(e, 4, 4 * e.width.bytes - 1)).isAvailable());
  }

  private static Engine corrupt(Engine engine, int laneCount, int position) {
    return new WrappedEngine(engine, laneCount) {
      @Override
      public void compress(byte[] work, int messageCount, int blockCount, int ending) {
        super.compress(work, messageCount, blockCount, ending);
        if (messageCount >= laneCount) {
          work[position] ^= 1;
        }
      }
    };
  }
}
