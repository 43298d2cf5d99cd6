package io.github.groestl4j.packaged;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.groestl4j.support.Jvm;
import java.security.Permission;
import java.util.Collections;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks that loading the native library leaves the caller's thread and its lock alone. */
class CallersThreadIT extends OnNativeHost {
  /**
   * A thread that makes the first hash while the main thread holds its lock. The main thread then
   * hashes too, and so would deadlock if the library waited for that lock while holding its own.
   */
  static final class Worker extends Thread {
    private final CountDownLatch locked = new CountDownLatch(1);
    private boolean isToBeInterrupted;

    @Override
    public synchronized void interrupt() {
      super.interrupt();
    }

    @Override
    public void run() {
      try {
        locked.await();
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
      if (isToBeInterrupted) {
        super.interrupt();
      }
      new Probe().get();
    }

    private synchronized String hashOnceTheWorkerIsDoneOrStuck() throws InterruptedException {
      locked.countDown();
      // A thread needs its own lock in order to end, so a worker that is done is blocked too.
      while (getState() != State.BLOCKED
          && getState() != State.TERMINATED
          && getStackTrace().length > 0) {
        Thread.sleep(10);
      }
      return new Probe().get();
    }

    /** The JDK's class loaders call interrupt() under their own lock, so they must finish first. */
    private static void loadEveryClass(String jar) throws Exception {
      new Probe();
      try (JarFile file = new JarFile(jar)) {
        for (JarEntry entry : Collections.list(file.entries())) {
          if (entry.getName().matches("io/.*\\.class")) {
            String name = entry.getName().replace(".class", "").replace('/', '.');
            Class.forName(name, false, Worker.class.getClassLoader());
          }
        }
      }
    }

    public static void main(String[] arguments) throws Exception {
      loadEveryClass(arguments[1]);
      Thread watchdog =
          new Thread(
              () -> {
                LockSupport.parkNanos(30_000_000_000L);
                System.err.println("deadlock");
                Runtime.getRuntime().halt(1);
              });
      watchdog.setDaemon(true);
      watchdog.start();
      Worker worker = new Worker();
      worker.isToBeInterrupted = Boolean.parseBoolean(arguments[0]);
      worker.start();
      while (worker.getState() != State.WAITING) {
        Thread.sleep(1);
      }
      System.out.println(worker.hashOnceTheWorkerIsDoneOrStuck());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"false", "true"})
  void aThreadThatAlsoHashesUnderItsOwnLockDoesNotDeadlock(String interrupted) throws Exception {
    assertEquals(
        Probe.expected(),
        new Jvm().run(Worker.class, interrupted, Jvm.packagedJar().toString()).cleanOutput());
  }

  /** Hashes under a security manager that allows everything but changing a thread. */
  static final class Guarded {
    @SuppressWarnings("removal")
    public static void main(String[] arguments) {
      System.setSecurityManager(
          new SecurityManager() {
            @Override
            public void checkPermission(Permission permission) {}

            @Override
            public void checkAccess(Thread thread) {
              if (thread.getName().equals("main")) {
                throw new SecurityException("the caller's thread was touched");
              }
            }
          });
      System.out.println(new Probe().get());
    }
  }

  @Test
  @EnabledForJreRange(maxVersion = 23)
  void noPermissionToChangeTheThreadIsNeeded() throws Exception {
    Jvm jvm = new Jvm().options("-Djava.security.manager=allow");
    assertEquals(Probe.expected(), jvm.run(Guarded.class).out().strip());
  }
}
