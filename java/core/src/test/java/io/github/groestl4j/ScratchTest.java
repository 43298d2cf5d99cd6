package io.github.groestl4j;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.github.groestl4j.internal.engine.Scratch;
import io.github.groestl4j.support.Messages;
import io.github.groestl4j.support.Saphir;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Checks that working memory is large enough even for a thread's first hash, and that nothing of a
 * message stays in that memory afterwards.
 */
class ScratchTest {
  private final byte[] secret = Messages.random(9 * 1024);

  private static void onANewThread(Runnable test) throws Exception {
    FutureTask<?> task = new FutureTask<>(test, null);
    new Thread(task).start();
    task.get();
  }

  @Test
  void aThreadsFirstHashMayBeOfAnyLength() throws Exception {
    for (int length : new int[] {0, 511, 631, 632, 640, 641, 1025, 9000}) {
      byte[] message = Arrays.copyOf(secret, length);
      for (int bits : new int[] {256, 512}) {
        Groestl function = Groestl.ofBits(bits).using(Kernel.named("java"));
        byte[] expected = Saphir.hash(bits, message);
        ByteBuffer buffer = ByteBuffer.wrap(message).asReadOnlyBuffer();
        onANewThread(() -> assertArrayEquals(expected, function.hash(message)));
        onANewThread(() -> assertArrayEquals(expected, function.hash(buffer)));
      }
    }
  }

  @Test
  void nothingIsLeftInTheThreadsArray() throws Exception {
    Groestl function = Groestl.GROESTL_256;
    byte[][] mixed =
        Stream.of(33, 1000)
            .flatMap(n -> Stream.generate(() -> Arrays.copyOf(secret, n)).limit(8))
            .toArray(byte[][]::new);
    for (Runnable call :
        List.<Runnable>of(
            () -> function.hashEach(secret, 0, 1024, 8, new byte[256], 0),
            () -> function.hashEach(mixed),
            () -> function.hash(secret),
            () -> function.hash(ByteBuffer.wrap(secret, 0, 600)),
            () -> function.newHasher().update(ByteBuffer.wrap(secret, 0, 900).asReadOnlyBuffer()),
            () -> Groestlcoin.hash(secret, 0, 33))) {
      onANewThread(
          () -> {
            // A call that needs more room replaces this array. Both arrays must end up wiped.
            byte[] outgrown = Scratch.borrow(1536);
            Scratch.giveBack(outgrown, 0);
            call.run();
            byte[] kept = Scratch.borrow(1);
            assertArrayEquals(new byte[outgrown.length], outgrown);
            assertArrayEquals(new byte[kept.length], kept);
          });
    }
  }

  @Test
  void nothingIsLeftInAHasher() throws ReflectiveOperationException {
    Field work = Hasher.class.getDeclaredField("work");
    work.setAccessible(true);
    for (int length : new int[] {250, 600}) {
      Hasher used = Groestl.GROESTL_512.newHasher().update(secret, 0, length);
      used.digest();
      assertArrayEquals(
          (byte[]) work.get(Groestl.GROESTL_512.newHasher()), (byte[]) work.get(used));
    }
  }
}
