package io.github.groestl4j.support;

import io.github.groestl4j.internal.choice.Catalog;
import io.github.groestl4j.internal.choice.EngineHandle;
import io.github.groestl4j.internal.choice.KernelSource;
import io.github.groestl4j.internal.engine.Engine;
import io.github.groestl4j.internal.engine.Framing;
import io.github.groestl4j.internal.engine.Width;
import java.util.ArrayList;
import java.util.List;

/**
 * Passes calls on to another engine and records them. It reports whatever number of lanes the test
 * chooses.
 */
public class WrappedEngine extends Engine {
  /**
   * The calls so far. "absorb 3" absorbed three blocks. "compress 8x2" took eight messages of two
   * blocks each, and "finish 8x2" did the same and applied the output transformation. "packed 8x64"
   * hashed eight whole messages of 64 bytes.
   */
  public final List<String> calls = new ArrayList<>();

  private final Engine engine;

  public WrappedEngine(Engine engine, int lanes) {
    super(engine.width, lanes, engine.isNative);
    this.engine = engine;
  }

  /** Wraps the engine of the java kernel. */
  public static WrappedEngine inJava(Width width, int lanes) {
    return new WrappedEngine(Catalog.find(Catalog.ALL, "java").engine(width), lanes);
  }

  /** Returns a handle on this engine, and forgets the calls that its known-answer test made. */
  public EngineHandle handle() {
    EngineHandle handle =
        EngineHandle.of(
            width,
            new KernelSource("wrapped", null, false) {
              @Override
              protected Engine create(Width wanted) {
                return wanted == width ? WrappedEngine.this : inJava(wanted, 1);
              }
            });
    calls.clear();
    return handle;
  }

  @Override
  public void absorb(byte[] state, byte[] input, int offset, int blockCount) {
    calls.add("absorb " + blockCount);
    engine.absorb(state, input, offset, blockCount);
  }

  @Override
  public void compress(byte[] work, int messageCount, int blockCount, int ending) {
    calls.add((ending != GO_ON ? "finish " : "compress ") + messageCount + "x" + blockCount);
    int size = width.bytes;
    int run = blockCount * size;
    byte[] alone = new byte[size + run];
    for (int i = 0; i < messageCount; i++) {
      System.arraycopy(work, i * size, alone, 0, size);
      System.arraycopy(work, messageCount * size + i * run, alone, size, run);
      engine.compress(alone, 1, blockCount, ending);
      System.arraycopy(alone, 0, work, i * size, size);
    }
  }

  @Override
  public void compressNested(byte[] work, int blockCount, int digestLength) {
    calls.add("nested " + blockCount);
    engine.compressNested(work, blockCount, digestLength);
  }

  @Override
  public void hashPacked(
      Framing framing, byte[] in, int from, int length, int messageCount, byte[] out, int to) {
    calls.add("packed " + messageCount + "x" + length);
    engine.hashPacked(framing, in, from, length, messageCount, out, to);
  }

  @Override
  public Engine wiping() {
    return this;
  }
}
