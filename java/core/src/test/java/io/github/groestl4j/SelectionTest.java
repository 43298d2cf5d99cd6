package io.github.groestl4j;

import static io.github.groestl4j.support.Failures.assertMentions;
import static io.github.groestl4j.support.Failures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.github.groestl4j.internal.kernel.Engine;
import io.github.groestl4j.internal.kernel.KernelSource;
import io.github.groestl4j.internal.kernel.Width;
import io.github.groestl4j.internal.loader.UnavailableException;
import io.github.groestl4j.support.WrappedEngine;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Selection, on made-up kernels. */
class SelectionTest {
  private final Kernel absent = kernel("absent", true, true, null);
  private final Kernel manual = kernel("manual", true, false, engine -> engine);
  private final Kernel fast = kernel("fast", false, true, engine -> engine);
  private final Kernel steady = kernel("steady", true, true, engine -> engine);
  private final List<Kernel> kernels = List.of(absent, manual, fast, steady);

  /** A kernel made of the Java one's engines, or one that cannot run if there is no wrapper. */
  private static Kernel kernel(
      String name, boolean constantTime, boolean automatic, UnaryOperator<Engine> wrapper) {
    return new Kernel(
        new KernelSource(name, false, constantTime, automatic) {
          @Override
          protected Engine create(Width width) throws UnavailableException {
            if (wrapper == null) {
              throw new UnavailableException("no such CPU", "buy one");
            }
            return wrapper.apply(Kernel.named("java").engine(width));
          }
        });
  }

  @Test
  void theFirstAutomaticKernelThatRunsIsPreferred() {
    assertEquals(fast, Selection.preferred(kernels, null));
    assertEquals("no such CPU; buy one", absent.unavailableReason());
  }

  @Test
  void secretsGetAConstantTimeKernelUnlessOneIsNamedOrNoneRuns() {
    assertEquals(steady, Selection.forSecrets(kernels, null));
    assertEquals(fast, Selection.forSecrets(kernels, "fast"));
    assertEquals(fast, Selection.forSecrets(List.of(absent, manual, fast), null));
  }

  @Test
  void oneThatDoesNotSuitTheCpuRunsOnlyByName() {
    Kernel tooWide =
        new Kernel(
            new KernelSource("too-wide", false, true, true) {
              @Override
              public boolean suitsThisCpu() {
                return false;
              }

              @Override
              protected Engine create(Width width) {
                return Kernel.named("java").engine(width);
              }
            });
    List<Kernel> both = List.of(tooWide, steady);
    assertEquals(steady, Selection.preferred(both, null));
    assertEquals(steady, Selection.forSecrets(both, null));
    assertEquals(tooWide, Selection.preferred(both, "too-wide"));
  }

  @Test
  void aNamedKernelWins() {
    assertEquals(manual, Selection.preferred(kernels, "manual"));
  }

  @Test
  void aNamedKernelThatCannotServeSaysWhyAndWhatCan() {
    assertRefused(
        IllegalStateException.class,
        "groestl4j.kernel=absent, but it cannot run: no such CPU; buy one."
            + " Available kernels: [manual, fast, steady]",
        () -> Selection.preferred(kernels, "absent"));
    assertRefused(
        IllegalStateException.class,
        "=typo, but there is no such kernel. Available kernels: [manual",
        () -> Selection.preferred(kernels, "typo"));
    assertRefused(
        IllegalStateException.class, "no such CPU", () -> Groestl.GROESTL_256.using(absent));
  }

  @ParameterizedTest
  @EnumSource(Width.class)
  void oneWrongByteInEitherWidthRulesAKernelOut(Width width) {
    Kernel wrong =
        kernel("wrong", true, true, e -> e.width == width ? corrupt(e, 1, width.bytes - 1) : e);
    assertEquals(fast, Selection.preferred(List.of(wrong, fast), null));
    assertMentions(wrong.unavailableReason(), "known-answer");
  }

  @Test
  void soDoesOneWrongLane() {
    assertFalse(
        kernel("wrong", true, true, e -> corrupt(e, 4, 4 * e.width.bytes - 1)).isAvailable());
  }

  private static Engine corrupt(Engine engine, int laneCount, int position) {
    return new WrappedEngine(engine, laneCount) {
      @Override
      public void compress(byte[] work, int messages, int count, int ending) {
        super.compress(work, messages, count, ending);
        if (messages == laneCount) {
          work[position] ^= 1;
        }
      }
    };
  }
}
