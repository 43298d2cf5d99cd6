package io.github.groestl4j.internal.loader;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Checks the bytes of a native library before the JVM is asked to load it, because loading a
 * damaged file does not fail cleanly. On Linux a truncated library raises SIGBUS. The JVM prints a
 * warning about a file that is not in ELF format.
 *
 * <p>There is no checksum, since users must be able to sign or strip the library.
 */
final class LibraryHeader {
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
      boolean hasOurName = LibraryVersion.check(library, origin);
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
