package io.github.groestl4j.internal.loader;

import org.jetbrains.annotations.Nullable;

/** The system properties that configure the library. */
public final class Settings {
  /** Names the kernel to use. */
  public static final String KERNEL = "groestl4j.kernel";

  static final String LIBRARY = "groestl4j.library";
  static final String TMPDIR = "groestl4j.tmpdir";

  private Settings() {}

  /** Returns a property, or null if it is unset or empty, or a security manager hides it. */
  public static @Nullable String get(String name) {
    try {
      String value =
          hasSecurityManager() && isOwn(name)
              ? Privileged.property(name)
              : System.getProperty(name);
      return value == null || value.isEmpty() ? null : value;
    } catch (SecurityException e) {
      return null;
    }
  }

  /**
   * Returns whether a property may be read with this jar's permissions. Any code can call {@link
   * #get}, so those permissions are used only for the properties that the library needs.
   */
  private static boolean isOwn(String name) {
    return name.startsWith("groestl4j.") || name.startsWith("java.vm.");
  }

  /** Android's os.name is Linux, but its runtime has kept the name Dalvik in every release. */
  public static boolean isAndroid() {
    return "Dalvik".equals(get("java.vm.name"));
  }

  static boolean hasSecurityManager() {
    return System.getSecurityManager() != null;
  }
}
