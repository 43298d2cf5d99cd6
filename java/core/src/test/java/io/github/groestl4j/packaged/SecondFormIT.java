package io.github.groestl4j.packaged;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.groestl4j.Groestl;
import io.github.groestl4j.support.Jvm;
import io.github.groestl4j.support.Saphir;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the moment at which the java kernel considers its second form, in a JVM of its own. */
class SecondFormIT {
  private static final int ENOUGH_TO_CHANGE_FORM = 17 << 20;

  /** A loader that may throw once it is closed, as one does that reads a closed ZipFile. */
  static final class PluginLoader extends URLClassLoader {
    boolean throwsAtOnce;

    PluginLoader(URL jar) {
      super(new URL[] {jar}, null);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (throwsAtOnce) {
        throw new IllegalStateException("zip file closed");
      }
      return super.findClass(name);
    }
  }

  static final class ClosedLoader {
    public static void main(String[] arguments) throws Exception {
      PluginLoader loader = new PluginLoader(Path.of(arguments[0]).toUri().toURL());
      Class<?> groestl = loader.loadClass("io.github.groestl4j.Groestl");
      Object function = groestl.getField("GROESTL_256").get(null);
      Method hash = groestl.getMethod("hash", byte[].class);
      hash.invoke(function, new byte[1]);
      loader.close();
      loader.throwsAtOnce = Boolean.parseBoolean(arguments[1]);
      byte[] digest = (byte[]) hash.invoke(function, new byte[ENOUGH_TO_CHANGE_FORM]);
      System.out.println(HexFormat.of().formatHex(digest));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"false", "true"})
  void aCallThatHasWorkedKeepsWorkingAfterItsLoaderCloses(String loaderThrows) throws Exception {
    Jvm jvm = new Jvm().jars().options("-Dgroestl4j.kernel=java");
    assertEquals(
        HexFormat.of().formatHex(Saphir.hash(256, new byte[ENOUGH_TO_CHANGE_FORM])),
        jvm.run(ClosedLoader.class, Jvm.packagedJar().toString(), loaderThrows).cleanOutput());
  }

  /** Hashes on a JVM that describes itself as Java 27 does, with no hint of its compiler. */
  static final class LaterJdk {
    public static void main(String[] arguments) {
      System.setProperty("java.specification.version", "27");
      System.setProperty("java.vm.info", "mixed mode, sharing");
      Groestl.GROESTL_256.hash(new byte[ENOUGH_TO_CHANGE_FORM]);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-XX:TieredStopAtLevel=4, true",
    "-XX:TieredStopAtLevel=1, false",
    "-XX:CompilationMode=quick-only, false",
    "--limit-modules=java.base, false"
  })
  void aLaterJdkTakesTheSecondFormOnlyIfC2IsKnownToBeOn(String option, boolean takesIt)
      throws Exception {
    Jvm jvm = new Jvm().options("-Dgroestl4j.kernel=java", "-verbose:class", option);
    assertEquals(takesIt, jvm.run(LaterJdk.class).cleanOutput().contains("ByteStateRounds"));
  }
}
