package io.github.groestl4j;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.groestl4j.internal.engine.Scratch;
import io.github.groestl4j.internal.engine.ThreadCache;
import io.github.groestl4j.support.Messages;
import io.github.groestl4j.support.OnEachKernel;
import io.github.groestl4j.support.Saphir;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.util.ArrayList;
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

  @OnEachKernel
  void aThreadsFirstHashMayBeOfAnyLength(Kernel kernel) throws Exception {
    for (int length : new int[] {0, 119, 120, 1024, 1025, 9000}) {
      byte[] message = Arrays.copyOf(secret, length);
      for (int bits : new int[] {256, 512}) {
        Groestl function = Groestl.ofBits(bits).using(kernel);
        byte[] expected = Saphir.hash(bits, message);
        onANewThread(() -> assertArrayEquals(expected, function.hash(message)));
        onANewThread(() -> assertArrayEquals(expected, function.hash(readOnly(length))));
      }
    }
  }

  private ByteBuffer readOnly(int length) {
    return ByteBuffer.wrap(secret, 0, length).asReadOnlyBuffer();
  }

  @OnEachKernel
  void nothingIsLeftInTheThreadsMemory(Kernel kernel) throws Exception {
    Groestl function = Groestl.GROESTL_256.using(kernel);
    byte[][] mixed =
        Stream.of(33, 64, 1000)
            .flatMap(n -> Stream.generate(() -> Arrays.copyOf(secret, n)).limit(8))
            .toArray(byte[][]::new);
    for (Runnable call :
        List.<Runnable>of(
            () -> function.hashEach(secret, 0, 1000, 8, new byte[256], 0),
            () -> function.hashEach(mixed),
            () -> function.hashEach(readOnly(9000), 10, ByteBuffer.allocate(900 * 32)),
            () -> function.hashEach(readOnly(9000), 9000, ByteBuffer.allocate(32)),
            () -> function.hash(secret, 0, 63),
            () -> function.hash(readOnly(600)),
            () -> function.hash(readOnly(9000)),
            () -> function.newHasher().update(readOnly(900)),
            () -> new Hmac(function, secret).update(secret).digest(),
            () -> Groestl.GROESTLCOIN.using(kernel).hash(secret, 0, 127))) {
      onANewThread(
          () -> {
            // A call that needs more room replaces this array. Both arrays must end up wiped.
            byte[] outgrown = Scratch.borrow(1536);
            Scratch.giveBack(outgrown, 0);
            call.run();
            assertWiped(outgrown);
            assertWiped(cached("engine.Scratch", "ARRAYS"));
            assertWiped(cached("fallback.JavaEngine", "WORK"));
            assertWiped(cached("fallback.WordEngine", "SCRATCH"));
          });
    }
  }

  /** Returns what this thread has in a {@link ThreadCache}, or null if the call did not use it. */
  private static Object cached(String className, String fieldName) {
    try {
      Field field =
          Class.forName("io.github.groestl4j.internal." + className).getDeclaredField(fieldName);
      field.setAccessible(true);
      return ((ThreadCache<?>) field.get(null)).take();
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  private static void assertWiped(Object memory) {
    if (memory instanceof Object[] parts) {
      Stream.of(parts).forEach(ScratchTest::assertWiped);
    } else if (memory instanceof long[] words) {
      assertArrayEquals(new long[words.length], words);
    } else if (memory != null) {
      byte[] bytes = (byte[]) memory;
      assertArrayEquals(new byte[bytes.length], bytes);
    }
  }

  @OnEachKernel
  void nothingIsLeftInAHasher(Kernel kernel) throws ReflectiveOperationException {
    Groestl function = Groestl.GROESTL_512.using(kernel);
    Field work = Hasher.class.getDeclaredField("work");
    work.setAccessible(true);
    for (int length : new int[] {250, 600}) {
      Hasher used = function.newHasher().update(secret, 0, length);
      used.digest();
      assertArrayEquals((byte[]) work.get(function.newHasher()), (byte[]) work.get(used));
    }
  }

  /**
   * A key file that arrives in pieces that outgrow the first buffer, and remembers where they went.
   */
  private final class KeyFile extends InputStream {
    final List<byte[]> buffers = new ArrayList<>();
    boolean failsAtItsEnd;

    @Override
    public int read() {
      throw new AssertionError("a read of one byte");
    }

    @Override
    public int read(byte[] into, int offset, int room) throws IOException {
      buffers.add(into);
      if (buffers.size() <= 3) {
        int length = buffers.size() < 3 ? 3000 : 32;
        System.arraycopy(secret, 0, into, offset, length);
        return length;
      }
      if (failsAtItsEnd) {
        System.arraycopy(secret, 0, into, offset, secret.length);
        throw new IOException("the read failed after it had delivered some bytes");
      }
      return -1;
    }
  }

  @Test
  void nothingIsLeftInTheBufferOfAStream() throws IOException {
    KeyFile whole = new KeyFile();
    Groestl.GROESTL_256.hash(whole);
    assertFalse(whole.buffers.isEmpty());
    assertWiped(whole.buffers.toArray());

    KeyFile failing = new KeyFile();
    failing.failsAtItsEnd = true;
    assertThrows(IOException.class, () -> Groestl.GROESTL_256.hash(failing));
    assertWiped(failing.buffers.toArray());
  }
}
