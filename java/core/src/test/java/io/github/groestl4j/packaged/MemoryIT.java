package io.github.groestl4j.packaged;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.groestl4j.Groestl;
import io.github.groestl4j.Hasher;
import io.github.groestl4j.Kernel;
import io.github.groestl4j.support.Jvm;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hashing neither holds up the collector nor trusts memory that can vanish. */
class MemoryIT extends OnNativeHost {
  static final class Collections {
    public static void main(String[] arguments) {
      byte[] huge = new byte[700 << 20];
      Hasher hasher = Groestl.GROESTL_512.newHasher();
      AtomicBoolean done = new AtomicBoolean();
      new Thread(
              () -> {
                while (!done.get()) {
                  System.gc();
                  LockSupport.parkNanos(10_000_000);
                }
              })
          .start();
      long before = count();
      hasher.update(huge);
      long during = count() - before;
      done.set(true);
      // One may slip in at each end of a call that pins the array.
      System.out.println(during > 3 ? "many" : during);
    }

    private static long count() {
      return ManagementFactory.getGarbageCollectorMXBeans().stream()
          .mapToLong(GarbageCollectorMXBean::getCollectionCount)
          .sum();
    }
  }

  @Test
  void theCollectorRunsWhileAHugeArrayIsHashed() throws Exception {
    Jvm jvm = new Jvm().options("-Xmx1g", "-XX:+UseG1GC");
    assertEquals("many", jvm.run(Collections.class).cleanOutput());
  }

  @ParameterizedTest
  @ValueSource(strings = {"3", "500", "700", "50000"})
  void aMappedFileThatShrinksGivesAnErrorAndNoDigest(String length) throws Exception {
    for (Kernel kernel : List.of(Kernel.preferred(), Kernel.named("java"))) {
      Jvm jvm = new Jvm().options("-Dgroestl4j.kernel=" + kernel);
      assertEquals(
          "[an error] " + kernel,
          jvm.run(Truncation.class, folder + "/file", length).cleanOutput());
    }
  }
}
