import java.io.File;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Scanner;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Overflows the stack, and tries the first hash in each frame on the way back until one succeeds.
 * Then prints the kernel in use, and why the native kernel `table` cannot run. The arguments are a
 * jar, and the package of the copy of the library in it.
 */
public final class Overflow {
  private static Object function;
  private static Method hash;
  private static boolean hasHashed;

  public static void main(String[] arguments) throws Exception {
    // A class whose initializer overflows the stack is broken for good, in any library. So another
    // copy first makes the JDK initialize what it needs, and then our own classes are initialized.
    URL[] jar = {new File(arguments[0]).toURI().toURL()};
    new URLClassLoader(jar, null)
        .loadClass(arguments[1] + ".Kernel")
        .getMethod("preferred")
        .invoke(null);
    try (JarFile file = new JarFile(arguments[0])) {
      for (JarEntry entry : Collections.list(file.entries())) {
        String name = entry.getName().replace('/', '.');
        if (name.startsWith(arguments[1]) && name.endsWith(".class") && !name.contains("-")) {
          Class.forName(name.substring(0, name.length() - ".class".length()));
          loadJdkClassesNamedIn(file.getInputStream(entry));
        }
      }
    }
    Class<?> groestl = Class.forName(arguments[1] + ".Groestl");
    function = groestl.getField("GROESTL_256").get(null);
    hash = groestl.getMethod("hash", byte[].class);
    // Reflection changes its own code after some calls, and that too must happen before the overflow.
    for (int i = 0; i < 200; i++) {
      try {
        hash.invoke(function, (Object) null);
      } catch (InvocationTargetException refused) {
        // A null message is refused before the library loads.
      }
    }
    descend();
    Class<?> kernel = Class.forName(arguments[1] + ".Kernel");
    Object table = kernel.getMethod("named", String.class).invoke(null, "table");
    System.out.println(
        groestl.getMethod("kernel").invoke(function)
            + " "
            + kernel.getMethod("unavailableReason").invoke(table));
  }

  /**
   * Loads every JDK class that a class file names. This test wants the stack to overflow while the
   * native library binds its methods. Loading a class takes more stack than that binding does, so
   * if any class were still to be loaded, the stack would always overflow there instead.
   */
  private static void loadJdkClassesNamedIn(InputStream classFile) {
    Scanner names = new Scanner(classFile, "ISO-8859-1");
    for (String name; (name = names.findWithinHorizon("java/[\\w/$]+", 0)) != null; ) {
      try {
        Class.forName(name.replace('/', '.'));
      } catch (ClassNotFoundException notAClass) {
        // The bytes after a name happened to be letters.
      }
    }
  }

  private static void descend() throws Exception {
    try {
      descend();
    } catch (StackOverflowError e) {
      // This frame is the deepest, or the hash failed in the frame below.
    }
    try {
      hasHashed = hasHashed || hash.invoke(function, new byte[1]) != null;
    } catch (InvocationTargetException e) {
      if (!(e.getCause() instanceof StackOverflowError)) {
        throw e;
      }
    }
  }
}
