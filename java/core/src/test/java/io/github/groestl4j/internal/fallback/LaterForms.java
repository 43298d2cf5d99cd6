package io.github.groestl4j.internal.fallback;

import io.github.groestl4j.internal.choice.KernelSource;
import io.github.groestl4j.internal.engine.Engine;
import io.github.groestl4j.internal.engine.Width;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The java kernel changes its form only after much hashing, and only on some runtimes. This class
 * makes each form a kernel of its own, so that tests reach it at once and on any runtime.
 */
public final class LaterForms {
  private LaterForms() {}

  public static List<KernelSource> ofJavaKernel() {
    return Arrays.asList(
        form("java, on words", Table64Engine::new), form("java, on bytes", ByteStateEngine::new));
  }

  private static KernelSource form(String name, Function<Width, Engine> engine) {
    return new KernelSource(name, null, false, false) {
      @Override
      protected Engine create(Width width) {
        return engine.apply(width);
      }
    };
  }
}
