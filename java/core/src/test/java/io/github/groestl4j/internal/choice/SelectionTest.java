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
  private final KernelSource absent = kernel("absent", true, true, null);
  private final KernelSource manual = kernel("manual", true, false, engine -> engine);
  private final KernelSource fast = kernel("fast", false, true, engine -> engine);
  private final KernelSource steady = kernel("steady", true, true, engine -> engine);
  private final List<KernelSource> kernels = List.of(absent, manual, fast, steady);

  /**
   * Returns a kernel whose engines are those of the java kernel, passed through {@code wrapper}. If
   * {@code wrapper} is null, the kernel cannot run.
   */
  private static KernelSource kernel(
      String name, boolean constantTime, boolean automatic, UnaryOperator<Engine> wrapper) {
    return new KernelSource(name, null, constantTime, automatic) {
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
  void theFirstAutomaticKernelThatRunsIsPreferred() {
    assertEquals(fast, Catalog.preferred(kernels, null));
    assertEquals("no such CPU; buy one", absent.unavailableReason());
  }

  @Test
  void secretsGetAConstantTimeKernelWhateverIsForced() {
    assertEquals(steady, Catalog.forSecrets(kernels, null));
    assertEquals(steady, Catalog.forSecrets(kernels, "fast"));
    assertEquals(manual, Catalog.forSecrets(kernels, "manual"));
    assertRefused(
        IllegalStateException.class,
        "no constant-time kernel",
        () -> Catalog.forSecrets(List.of(absent, manual, fast), null));
  }

  @Test
  void aKernelThatDoesNotSuitTheCpuRunsOnlyByName() {
    KernelSource tooWide =
        new KernelSource("too-wide", null, true, true) {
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
    assertEquals(manual, Catalog.preferred(kernels, "manual"));
  }

  @Test
  void aNamedKernelThatCannotRunGivesTheReasonAndTheAlternatives() {
    assertRefused(
        IllegalStateException.class,
        "groestl4j.kernel=absent, but it cannot run: no such CPU; buy one."
            + " Available kernels: [manual, fast, steady]",
        () -> Catalog.preferred(kernels, "absent"));
    assertRefused(
        IllegalStateException.class,
        "=typo, but there is no such kernel. Available kernels: [manual",
        () -> Catalog.preferred(kernels, "typo"));
    assertRefused(
        IllegalStateException.class, "no such CPU", () -> EngineHandle.of(Width.NARROW, absent));
  }

  @ParameterizedTest
  @EnumSource(Width.class)
  void oneWrongByteInEitherWidthRulesAKernelOut(Width width) {
    KernelSource wrong =
        kernel("wrong", true, true, e -> e.width == width ? corrupt(e, 1, width.bytes - 1) : e);
    assertEquals(fast, Catalog.preferred(List.of(wrong, fast), null));
    assertMentions(wrong.unavailableReason(), "known-answer");
  }

  @Test
  void oneWrongLaneRulesAKernelOut() {
    assertFalse(
        kernel("wrong", true, true, e -> corrupt(e, 4, 4 * e.width.bytes - 1)).isAvailable());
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
