package io.github.groestl4j.packaged;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.groestl4j.Kernel;
import io.github.groestl4j.support.Jvm;
import io.github.groestl4j.support.OnEachKernel;
import io.github.groestl4j.support.Saphir;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * Checks that arrays can still be hashed after our jar's class loader has been closed, as happens
 * when a plugin is unloaded. That works only if a long array needs no class that a short one did
 * not load.
 */
class ClosedLoaderIT {
  private static final int MANY_BYTES = 17 << 20;

  /** A loader that reports each class that it is asked for after it has been closed. */
  static final class PluginLoader extends URLClassLoader {
    boolean isClosed;

    PluginLoader(URL jar) {
      super(new URL[] {jar}, null);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (isClosed) {
        System.out.println("asked for " + name);
      }
      return super.findClass(name);
    }
  }

  static final class Plugin {
    public static void main(String[] arguments) throws Exception {
      PluginLoader loader = new PluginLoader(Path.of(arguments[0]).toUri().toURL());
      Class<?> groestl = loader.loadClass("io.github.groestl4j.Groestl");
      Object function = groestl.getField("GROESTL_256").get(null);
      Method hash = groestl.getMethod("hash", byte[].class);
      hash.invoke(function, new byte[1]);
      loader.close();
      loader.isClosed = true;
      byte[] digest = (byte[]) hash.invoke(function, new byte[MANY_BYTES]);
      System.out.println(HexFormat.of().formatHex(digest));
    }
  }

  private static final String EXPECTED =
      HexFormat.of().formatHex(Saphir.hash(256, new byte[MANY_BYTES]));

  @OnEachKernel
  void anArrayOfAnyLengthIsHashedAfterTheLoaderCloses(Kernel kernel) throws Exception {
    Jvm jvm = new Jvm().jars().options("-Dgroestl4j.kernel=" + kernel);
    assertEquals(EXPECTED, jvm.run(Plugin.class, Jvm.packagedJar().toString()).cleanOutput());
  }
}
