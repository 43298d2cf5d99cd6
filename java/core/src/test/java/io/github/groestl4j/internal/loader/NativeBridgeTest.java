package io.github.groestl4j.internal.loader;

import static io.github.groestl4j.internal.engine.Engine.FINISH;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.groestl4j.Kernel;
import io.github.groestl4j.support.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Checks that the bridge refuses arguments that only a data race or a bug could pass to it. */
class NativeBridgeTest {
  private static final int MAX = Integer.MAX_VALUE;

  private final byte[] state = new byte[128];
  private final byte[] input = new byte[1 << 15];
  private int selector;

  @BeforeEach
  void findAKernel() throws UnavailableException {
    Project.need(Kernel.preferred().isNative(), "no native kernel");
    selector =
        NativeBridge.selector(NativeLibrary.require().find(Kernel.preferred().name(), ""), true);
  }

  @Test
  void absorbLeavesTheStateWhenItRefuses() {
    int[][] ranges = {{-1, 1}, {0, -1}, {0, 257}, {1, 256}, {MAX, 1}, {0, MAX}, {0, 1 << 25}};
    for (int[] range : ranges) {
      assertThrows(
          RuntimeException.class,
          () -> NativeBridge.absorb(selector, state, input, range[0], range[1]));
    }
    assertThrows(RuntimeException.class, () -> NativeBridge.absorb(selector, null, input, 0, 1));
    assertThrows(RuntimeException.class, () -> NativeBridge.absorb(selector, state, null, 0, 1));
    assertThrows(
        RuntimeException.class, () -> NativeBridge.absorb(selector, new byte[127], input, 0, 1));
    assertArrayEquals(new byte[128], state);
  }

  @Test
  void compressRefusesMoreThanItsBufferHolds() {
    int capacity = NativeBridge.WORK_BYTES / 128;
    NativeBridge.compress(selector, input, 1, capacity - 1, FINISH);
    int[][] shapes = {
      {1, capacity}, {0, 1}, {1, 0}, {-1, -3}, {MAX, MAX}, {1 << 16, (1 << 16) - 1}
    };
    for (int[] shape : shapes) {
      assertThrows(
          IllegalArgumentException.class,
          () -> NativeBridge.compress(selector, input, shape[0], shape[1], FINISH));
    }
  }

  @Test
  void hashPackedRefusesABadSizeEndingLengthOrCount() {
    int narrow = selector & ~2; // Clears the bit that selects the wide width.
    NativeBridge.hashPacked(narrow, 256, 32, FINISH, 1, 1, input, 0, state, 0);
    int[][] shapes = {
      {264, 32, 1, 1, 1},
      {0, 32, 1, 1, 1},
      {-8, 32, 1, 1, 1},
      {256, 33, 1, 1, 1},
      {256, 0, 1, 1, 1},
      {256, -1, 1, 1, 1},
      {256, 32, 0, 1, 1},
      {256, 32, 2, 1, 1},
      {256, 32, 1, -1, 1},
      {256, 32, 1, 1, -1}
    };
    for (int[] s : shapes) {
      assertThrows(
          IllegalArgumentException.class,
          () -> NativeBridge.hashPacked(narrow, s[0], s[1], s[2], s[3], s[4], input, 0, state, 0));
    }
  }

  @Test
  void hashSetsRefusesLongMessagesAndPartsOfASet() {
    // Without sets, the bridge would refuse every call, whatever its arguments.
    Project.needHardware(
        NativeBridge.messagesPerSet(selector) > 0, "they need a CPU whose kernel has sets");
    NativeBridge.hashSets(selector, 512, 64, FINISH, 128, 64, input, 0, input, 0);
    int[][] shapes = {
      {selector, 129, 64}, {selector, 80, 65}, {selector | NativeBridge.WIPE, 80, 64}
    };
    for (int[] s : shapes) {
      assertThrows(
          IllegalArgumentException.class,
          () -> NativeBridge.hashSets(s[0], 512, 64, FINISH, s[1], s[2], input, 0, input, 0));
    }
  }

  @Test
  void compressNestedRefusesMoreThanItsBufferHolds() {
    int capacity = NativeBridge.WORK_BYTES / 128;
    NativeBridge.compressNested(selector, input, capacity - 3, 64);
    for (int[] s : new int[][] {{capacity - 2, 64}, {0, 64}, {MAX, 64}, {1, 65}, {1, -1}}) {
      assertThrows(
          IllegalArgumentException.class,
          () -> NativeBridge.compressNested(selector, input, s[0], s[1]));
    }
  }

  @Test
  void thereIsNoKernelOutsideTheTable() {
    for (int index : new int[] {-1, 1000}) {
      int unknown = NativeBridge.selector(index, false);
      assertNull(NativeBridge.kernelName(index));
      assertEquals(0, NativeBridge.lanes(unknown));
      assertThrows(RuntimeException.class, () -> NativeBridge.absorb(unknown, state, input, 0, 1));
      assertThrows(
          RuntimeException.class, () -> NativeBridge.compress(unknown, input, 1, 1, FINISH));
    }
  }
}
