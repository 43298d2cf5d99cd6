package io.github.groestl4j.internal.fallback;

import io.github.groestl4j.internal.engine.JitCompiler;
import io.github.groestl4j.internal.engine.KnownAnswer;
import io.github.groestl4j.internal.engine.Width;

/**
 * The {@code java} kernel, which has two forms. It starts by delegating to {@link Table64Engine}.
 * Once it has hashed enough to repay a second JIT warm-up, it switches to {@link ByteStateEngine},
 * if this JVM runs that form faster.
 */
final class TwoFormEngine extends JavaEngine {
  /** JIT-compiling the second form takes about as long as that form saves on this many bytes. */
  static final int BYTES_BEFORE_CHOOSING = 16 << 20;

  // These fields need no lock. Racing threads may leave some bytes uncounted or choose twice, which
  // is harmless: both forms compute the same states.
  private JavaEngine form;
  private long bytesLeft = BYTES_BEFORE_CHOOSING;

  TwoFormEngine(Width width) {
    super(width);
    form = new Table64Engine(width);
  }

  @Override
  void run(byte[] work, byte[] input, int offset, int blockCount, int tailCount, boolean finish) {
    long left = bytesLeft;
    if (left > 0) {
      left -= (long) (blockCount + tailCount) << width.shift;
      bytesLeft = left;
      if (left <= 0) {
        choose();
      }
    }
    form.run(work, input, offset, blockCount, tailCount, finish);
  }

  private void choose() {
    try {
      if (JitCompiler.isRecentC2()) {
        JavaEngine second = new ByteStateEngine(width);
        if (KnownAnswer.passes(second)) {
          form = second;
        }
      }
    } catch (LinkageError | RuntimeException e) {
      // The second form's classes load only now, and the class loader may have been closed since
      // the first hash. A call that has worked must keep working, so the first form goes on.
    }
  }

  JavaEngine form() {
    return form;
  }
}
