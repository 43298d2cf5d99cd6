package io.github.groestl4j.packaged;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.groestl4j.support.Jvm;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks that a native kernel still runs in situations where other JNI libraries fail to load. */
class StaysNativeIT extends OnNativeHost {
  /**
   * Loads the jar in one new class loader after another, on a thread that outlives them, as an
   * application server does. Prints the probes' distinct answers, how many loaders survive garbage
   * collection, and how many are still in use.
   */
  static final class Container {
    public static void main(String[] arguments) throws Exception {
      URL[] urls = {Path.of(arguments[0]).toUri().toURL(), Path.of(arguments[1]).toUri().toURL()};
      List<URLClassLoader> live = new ArrayList<>();
      List<Reference<?>> deployed = new ArrayList<>();
      Set<Object> answers = new TreeSet<>();
      for (int i = 0; i < Integer.parseInt(arguments[2]); i++) {
        live.add(new URLClassLoader(urls, ClassLoader.getPlatformClassLoader()));
        deployed.add(new WeakReference<>(live.get(live.size() - 1)));
        answers.add(probe(live.get(live.size() - 1)));
        if (arguments[3].equals("redeploy")) {
          live.remove(0).close();
        }
      }
      for (URLClassLoader loader : live) {
        answers.add(probe(loader));
      }
      for (int tries = 0; tries < 200 && deployed.size() > live.size(); tries++) {
        System.gc();
        Thread.sleep(10);
        deployed.removeIf(loader -> loader.get() == null);
      }
      System.out.println(answers + " " + deployed.size() + " of " + live.size());
    }

    private static Object probe(ClassLoader loader) throws ReflectiveOperationException {
      Class<?> probe = loader.loadClass("io.github.groestl4j.packaged.Probe");
      return ((Supplier<?>) probe.getConstructor().newInstance()).get();
    }
  }

  private static String deploy(Jvm jvm, int times, String how) throws Exception {
    String jar = Jvm.packagedJar().toString();
    return jvm.jars()
        .run(Container.class, jar, Jvm.testClasses().toString(), String.valueOf(times), how)
        .cleanOutput();
  }

  @Test
  void inTwentyLiveClassLoaders() throws Exception {
    assertEquals("[" + Probe.expected() + "] 20 of 20", deploy(new Jvm(), 20, "keep"));
  }

  @Test
  void afterFiftyRedeploymentsWhoseLoadersAreCollected() throws Exception {
    assertEquals("[" + Probe.expected() + "] 0 of 0", deploy(new Jvm(), 50, "redeploy"));
    Jvm inJava = new Jvm().options("-Dgroestl4j.library=absent");
    assertEquals("[" + Probe.DIGEST + " java-bitslice] 0 of 0", deploy(inJava, 3, "redeploy"));
  }

  @Test
  void inSixteenJvmsThatStartTogether() throws Exception {
    Callable<String> start =
        () -> new Jvm().options("-Dgroestl4j.tmpdir=" + folder).run(Probe.class).cleanOutput();
    ExecutorService threads = Executors.newCachedThreadPool();
    for (Future<String> output : threads.invokeAll(Collections.nCopies(16, start))) {
      assertEquals(Probe.expected(), output.get());
    }
    threads.shutdown();
    assertEquals(List.of(), names(folder));
  }

  static final class Interrupted {
    public static void main(String[] arguments) {
      Thread.currentThread().interrupt();
      System.out.println(new Probe().get() + " " + Thread.interrupted());
    }
  }

  @Test
  void onAnInterruptedThreadThatKeepsItsInterrupt() throws Exception {
    assertEquals(Probe.expected() + " true", new Jvm().run(Interrupted.class).cleanOutput());
  }

  static final class Virtual {
    public static void main(String[] arguments) throws Exception {
      ExecutorService threads =
          (ExecutorService)
              Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
      Set<String> answers = new TreeSet<>();
      Callable<String> probe = new Probe()::get;
      for (Future<String> answer : threads.invokeAll(Collections.nCopies(10_000, probe))) {
        answers.add(answer.get());
      }
      System.out.println(answers);
    }
  }

  @Test
  @EnabledForJreRange(minVersion = 21)
  void onVirtualThreads() throws Exception {
    assertEquals("[" + Probe.expected() + "]", new Jvm().run(Virtual.class).cleanOutput());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b+c %20", "wow!", "#1?"})
  void fromAFolderWithAnOddName(String name) throws Exception {
    Path odd = Files.createDirectory(folder.resolve(name));
    Jvm jvm = new Jvm().jars(Files.copy(Jvm.packagedJar(), odd.resolve("x +y.jar")));
    assertEquals(
        Probe.expected(), jvm.options("-Djava.io.tmpdir=" + odd).run(Probe.class).cleanOutput());
  }

  @Test
  @EnabledForJreRange(maxVersion = 23)
  void underAPolicyThatTrustsOurJarAndNotItsCaller() throws Exception {
    String grant = "grant codeBase \"%s\" { permission java.security.AllPermission; };";
    Path policy =
        Files.writeString(folder.resolve("policy"), grant.formatted(Jvm.packagedJar().toUri()));
    Jvm jvm = new Jvm().options("-Djava.security.manager", "-Djava.security.policy=" + policy);
    assertEquals(Probe.expected(), jvm.run(Probe.class).out().strip());
    jvm.options("-Dgroestl4j.kernel=table");
    assertEquals(Probe.DIGEST + " table", jvm.run(Probe.class).out().strip());
  }

  @Test
  void whenTheLibraryIsStrippedAndHasASignatureAppended() throws Exception {
    Path file = Files.write(folder.resolve("library.so"), library());
    long whole = Files.size(file);
    Jvm.execute(List.of("strip", file.toString())).cleanOutput();
    assertTrue(Files.size(file) < whole);
    Files.writeString(file, "~Module signature appended~\n", StandardOpenOption.APPEND);
    Jvm jvm = new Jvm().jars(jarWith(Files.readAllBytes(file)));
    assertEquals(Probe.expected(), jvm.run(Probe.class).cleanOutput());
  }

  @Test
  void withStackTracesOffAndJniChecksOn() throws Exception {
    for (String option : List.of("-XX:-StackTraceInThrowable", "-Xcheck:jni")) {
      assertEquals(Probe.expected(), new Jvm().options(option).run(Probe.class).cleanOutput());
    }
  }
}
