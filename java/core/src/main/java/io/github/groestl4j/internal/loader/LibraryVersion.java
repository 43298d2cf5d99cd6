package io.github.groestl4j.internal.loader;

/**
 * Checks the version string in a native library's bytes, and the canary after it. The canary shows
 * whether a build tool has converted the library as if it were text, after which it may crash.
 */
final class LibraryVersion {
  private static final String NAME = "groestl4j ";

  /** The alignment that native/jni/bridge.c gives to the version string, which starts with NAME. */
  private static final int NAME_ALIGNMENT = 256;

  /** The version string that this release's native library contains and reports. */
  static final String VERSION = NAME + BuildInfo.VERSION;

  static final String KEEP_ONE_VERSION =
      "keep one version of groestl4j, with the library that came in its jar and no other";

  /**
   * The bytes that follow the version in the library, as in native/jni/bridge.c. A conversion of
   * line endings changes the CR or an LF. A conversion of the character set changes 0x81, which is
   * not a valid character in ASCII, UTF-8 or Cp1252.
   */
  private static final String CANARY = "\0\r\n\u0081\n";

  private LibraryVersion() {}

  /**
   * Returns whether the file has a version string. Throws if the version is wrong, or if the canary
   * bytes after it have been altered.
   */
  static boolean check(byte[] library, String origin) throws UnavailableException {
    String text = textFromName(library);
    int end = text.indexOf(0);
    if (end < 0) {
      return false;
    }
    String version = text.substring(0, end);
    if (!version.equals(VERSION)) {
      throw new UnavailableException(
          origin + " is of another version, " + version, KEEP_ONE_VERSION);
    }
    if (!text.startsWith(CANARY, end)) {
      throw new UnavailableException(
          origin + " was converted as if it were text",
          "have the build copy .so, .dylib and .dll files unchanged, with no resource filtering"
              + " and no conversion of line endings");
    }
    return true;
  }

  /**
   * Returns the text of the file from {@link #NAME} on, which starts with the version string and
   * the canary. Returns an empty string if the file does not contain that name.
   *
   * <p>Searching the whole file takes milliseconds in a new JVM. An unaltered library has its name
   * at an aligned offset, so the full search is needed only to explain what is wrong with a file.
   */
  @SuppressWarnings("deprecation") // These constructors make a char of each byte, with no Charset.
  private static String textFromName(byte[] library) {
    for (int at = 0; at <= library.length - NAME_ALIGNMENT; at += NAME_ALIGNMENT) {
      if (library[at] == 'g') {
        String text = new String(library, 0, at, NAME_ALIGNMENT);
        if (text.startsWith(NAME)) {
          return text;
        }
      }
    }
    String whole = new String(library, 0);
    return whole.contains(NAME) ? whole.substring(whole.indexOf(NAME)) : "";
  }
}
