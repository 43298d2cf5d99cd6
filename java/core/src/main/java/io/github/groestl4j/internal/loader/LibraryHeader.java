package io.github.groestl4j.internal.loader;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Checks the bytes of a native library before the JVM is asked to load it, because loading a
 * damaged file does not fail cleanly. On Linux a truncated library raises SIGBUS. The JVM prints a
 * warning about a file that is not in ELF format. A library that a build tool has converted as if
 * it were text may crash anywhere.
 *
 * <p>There is no checksum, since users must be able to sign or strip the library.
 */
final class LibraryHeader {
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

  private static final int ELF_MAGIC = 0x464c457f;
  private static final int MACH_O_MAGIC = 0xfeedfacf;
  private static final int UNIVERSAL_MAGIC = 0xcafebabe;
  private static final int UNIVERSAL_64_MAGIC = 0xcafebabf;
  private static final int PE_MAGIC = 0x4550;

  private LibraryHeader() {}

  static void check(byte[] whole, Platform platform, String origin) throws UnavailableException {
    String fault;
    try {
      byte[] library = platform.os.equals(Platform.MACOS) ? partFor(platform, whole) : whole;
      boolean hasOurName = checkVersionAndCanary(library, origin);
      ByteBuffer file = ByteBuffer.wrap(library).order(ByteOrder.LITTLE_ENDIAN);
      // On an unknown platform, only the system's own loader can tell whether the file suits it.
      if (platform.isKnown && !isFor(file, platform)) {
        fault = " is not a library for " + platform;
      } else if (file.getInt(0) == ELF_MAGIC && !isWholeElf(file)) {
        fault = " is truncated";
      } else if (!hasOurName) {
        fault = " is truncated, or is not groestl4j's library";
      } else {
        return;
      }
    } catch (IndexOutOfBoundsException e) {
      fault = " is truncated";
    }
    throw new UnavailableException(
        origin + fault, "replace it with an unaltered copy for " + platform);
  }

  /**
   * Returns the platform's library out of a universal file, in which macOS keeps the libraries of
   * several architectures. Returns the whole file if it is not universal, or has no such library.
   */
  private static byte[] partFor(Platform platform, byte[] whole) {
    ByteBuffer file = ByteBuffer.wrap(whole);
    boolean is64 = file.getInt(0) == UNIVERSAL_64_MAGIC;
    int parts = is64 || file.getInt(0) == UNIVERSAL_MAGIC ? file.getInt(4) : 0;
    for (int i = 0, entry = 8; i < parts; i++, entry += is64 ? 32 : 20) {
      if (file.getInt(entry) == machOCpu(platform)) {
        int offset = file.getInt(entry + (is64 ? 12 : 8));
        int size = file.getInt(entry + (is64 ? 20 : 12));
        if ((offset | size) < 0 || size > whole.length - offset) {
          throw new IndexOutOfBoundsException();
        }
        return Arrays.copyOfRange(whole, offset, offset + size);
      }
    }
    return whole;
  }

  private static int machOCpu(Platform platform) {
    return platform.architecture.equals(Platform.X86_64) ? 0x01000007 : 0x0100000c;
  }

  /**
   * Returns whether the file has a version string. Throws if the version is wrong, or if the canary
   * bytes after it have been altered.
   */
  private static boolean checkVersionAndCanary(byte[] library, String origin)
      throws UnavailableException {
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

  private static boolean isFor(ByteBuffer file, Platform platform) {
    boolean x86 = platform.architecture.equals(Platform.X86_64);
    if (platform.os.equals(Platform.MACOS)) {
      return file.getInt(0) == MACH_O_MAGIC && file.getInt(4) == machOCpu(platform);
    }
    if (platform.os.equals(Platform.WINDOWS)) {
      return file.getShort(0) == 0x5a4d
          && file.getInt(file.getInt(0x3c)) == PE_MAGIC
          && file.getChar(file.getInt(0x3c) + 4) == (x86 ? 0x8664 : 0xaa64);
    }
    int armMachine = platform.architecture.equals(Platform.AARCH64) ? 183 : 40;
    return file.getInt(0) == ELF_MAGIC && file.getChar(18) == (x86 ? 62 : armMachine);
  }

  /**
   * Returns whether every ELF segment and the section headers lie inside the file. Our libraries
   * are far smaller than 2 GiB, so it is enough to read the low 32 bits of a 64-bit offset or size.
   */
  private static boolean isWholeElf(ByteBuffer file) {
    boolean is64 = file.get(4) == 2;
    int table = file.getInt(is64 ? 32 : 28);
    int entrySize = file.getChar(is64 ? 54 : 42);
    int entries = file.getChar(is64 ? 56 : 44);
    for (int i = 0; i < entries; i++) {
      int entry = table + i * entrySize;
      long offset = file.getInt(entry + (is64 ? 8 : 4));
      long size = file.getInt(entry + (is64 ? 32 : 16));
      if (offset + size > file.limit()) {
        return false;
      }
    }
    // The section headers come last, and the JVM reads them for its crash reports.
    long sections = file.getInt(is64 ? 40 : 32);
    long sectionsSize = (long) file.getChar(is64 ? 58 : 46) * file.getChar(is64 ? 60 : 48);
    return sections + sectionsSize <= file.limit();
  }
}
