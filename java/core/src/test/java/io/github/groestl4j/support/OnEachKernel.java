package io.github.groestl4j.support;

import static java.util.stream.Collectors.toList;

import io.github.groestl4j.Kernel;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs a test on every kernel that this host can run, or on those in -Dtest.kernels=a,b. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest(name = "{0}")
@MethodSource("io.github.groestl4j.support.OnEachKernel$Kernels#tested")
public @interface OnEachKernel {
  /** Lists the kernels under test. HostTest reports the others, for the summary of scripts/test. */
  final class Kernels {
    private static final List<Kernel> TESTED = select();

    private Kernels() {}

    public static List<Kernel> tested() {
      return TESTED;
    }

    private static List<Kernel> select() {
      String names = System.getProperty("test.kernels");
      if (names != null) {
        return Arrays.stream(names.split(",")).map(Kernel::named).collect(toList());
      }
      return Kernel.all().stream().filter(Kernel::isAvailable).collect(toList());
    }
  }
}
