package io.github.groestl4j.cli.terminal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/** What the standard streams are connected to, which Java does not tell. */
public final class Host {
  public static final int IN = 0;
  public static final int OUT = 1;
  public static final int ERR = 2;

  public static final boolean HAS_PROC = !target(ERR).isEmpty();
  public static final boolean IS_UTF_8 = "UTF-8".equals(System.getProperty("native.encoding"));

  private static final String MODULES = System.getProperty("java.home") + "/lib/modules";

  private Host() {}

  static String target(int descriptor) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
    } catch (IOException e) {
      return "";
    }
  }

  @SuppressWarnings("SystemConsoleNull") // it is null off a terminal, but for JDK 22 to 24
  public static boolean isTerminal(int descriptor) {
    if (!HAS_PROC) {
      int jdk = Runtime.version().feature();
      return (jdk < 22 || jdk > 24) && System.console() != null;
    }
    String target = target(descriptor);
    return target.startsWith("/dev/pts/")
        || target.startsWith("/dev/tty")
        || target.equals("/dev/console");
  }

  /**
   * If it was closed, the JVM's first file took its number, and must not be hashed in its stead.
   */
  public static boolean isInputClosed() {
    return target(IN).equals(MODULES) && !target(ERR + 1).equals(MODULES);
  }

  /** Likewise for a name such as /dev/fd/3. */
  public static boolean isJvmsOwn(Path descriptor) throws IOException {
    return Files.exists(Path.of(MODULES)) && Files.isSameFile(descriptor, Path.of(MODULES));
  }

  /** Identifies the file that standard output goes to. */
  public static @Nullable Object outputFileKey() {
    try {
      return Files.readAttributes(Path.of("/dev/stdout"), BasicFileAttributes.class).fileKey();
    } catch (IOException e) {
      return null;
    }
  }
}
