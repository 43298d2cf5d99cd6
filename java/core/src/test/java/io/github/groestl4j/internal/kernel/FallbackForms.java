package io.github.groestl4j.internal.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Each form of the java kernel as a kernel of its own, so that tests reach it on any runtime. */
public final class FallbackForms {
  private FallbackForms() {}

  public static List<KernelSource> all() {
    return Arrays.asList(
        form("java, on words", Table64Engine::new), form("java, on bytes", ByteStateEngine::new));
  }

  private static KernelSource form(String name, Function<Width, Engine> engine) {
    return new KernelSource(name, false, false, false) {
      @Override
      protected Engine create(Width width) {
        return engine.apply(width);
      }
    };
  }
}
