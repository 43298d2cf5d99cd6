package io.github.groestl4j.support;

import io.github.groestl4j.internal.kernel.Engine;
import java.util.ArrayList;
import java.util.List;

/** An engine that claims any number of lanes, and records its calls. */
public class WrappedEngine extends Engine {
  public final List<String> calls = new ArrayList<>();

  private final Engine engine;

  public WrappedEngine(Engine engine, int lanes) {
    super(engine.width, lanes);
    this.engine = engine;
  }

  @Override
  public void absorb(byte[] state, byte[] input, int offset, int count) {
    calls.add("absorb " + count);
    engine.absorb(state, input, offset, count);
  }

  @Override
  public void compress(byte[] work, int messages, int count, int ending) {
    calls.add((ending != GO_ON ? "finish " : "compress ") + messages + "x" + count);
    engine.compress(work, messages, count, ending);
  }

  @Override
  public Engine wiping() {
    return this;
  }
}
