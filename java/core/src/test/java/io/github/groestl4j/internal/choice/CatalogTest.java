package io.github.groestl4j.internal.choice;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.groestl4j.Kernel;
import io.github.groestl4j.internal.engine.Width;
import io.github.groestl4j.internal.loader.UnavailableException;
import io.github.groestl4j.support.Project;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Checks the catalog's order, and that its kernels open. This test makes new engines, whereas other
 * tests share cached engines and skip any kernel that fails to open.
 */
class CatalogTest {
  @Test
  void theFallbackComesBeforeEveryVariableTimeKernel() {
    List<String> names = Catalog.sources().stream().map(source -> source.name).toList();
    assertEquals(
        List.of("neon", "java-bitslice", "java", "java32", "table", "byte8"),
        names.subList(names.indexOf("neon"), names.size()));
  }

  @ParameterizedTest
  @EnumSource(Width.class)
  void everyKernelThatNeedsNoFeatureOpens(Width width) throws UnavailableException {
    for (KernelSource source : Catalog.sources()) {
      boolean mustRun = !source.isNative() || (!source.isConstantTime && !Project.isJavaOnly());
      if (mustRun || Kernel.named(source.name).isAvailable()) {
        assertEquals(width, source.open(width).width, source.name);
      }
    }
  }
}
