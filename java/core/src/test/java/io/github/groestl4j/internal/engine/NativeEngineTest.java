package io.github.groestl4j.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.groestl4j.internal.loader.NativeBridge;
import io.github.groestl4j.internal.loader.NativeLibrary;
import io.github.groestl4j.internal.loader.UnavailableException;
import io.github.groestl4j.support.Project;
import org.junit.jupiter.api.Test;

/** Checks that a native engine checks the arguments that the bridge takes on trust. */
class NativeEngineTest {
  private static NativeEngine newEngine() throws UnavailableException {
    Project.need(!Project.isJavaOnly(), "a Java-only build");
    int kernel = NativeLibrary.require().find("table", "ANY");
    return new NativeEngine(Width.NARROW, NativeBridge.selector(kernel, false));
  }

  @Test
  void workThatIsTooShortIsRefused() throws UnavailableException {
    Engine engine = newEngine();
    engine.compress(new byte[3 * 3 * 64], 3, 2, Engine.FINISH);
    Exception refusal =
        assertThrows(
            IndexOutOfBoundsException.class,
            () -> engine.compress(new byte[3 * 3 * 64 - 1], 3, 2, Engine.FINISH));
    assertEquals("3 messages of 2 blocks do not fit in 575 bytes", refusal.getMessage());
  }
}
