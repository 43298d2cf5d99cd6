package io.github.groestl4j.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.groestl4j.internal.loader.BuildInfo;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Makes files that have the header and the version of our libraries, but that no system loads. */
public final class MadeUpLibraries {
  // The numbers that Mach-O gives to the two architectures.
  public static final int X86_64 = 0x01000007;
  public static final int ARM64 = 0x0100000c;

  private MadeUpLibraries() {}

  public static byte[] forMacos(int cpu) {
    return withVersion().putInt(0, 0xfeedfacf).putInt(4, cpu).array();
  }

  public static byte[] forWindowsOnX86() {
    ByteBuffer file = withVersion().putShort(0, (short) 0x5a4d).putInt(0x3c, 0x80);
    return file.putInt(0x80, 0x4550).putShort(0x84, (short) 0x8664).array();
  }

  private static ByteBuffer withVersion() {
    byte[] version = ("groestl4j " + BuildInfo.VERSION + "\0\r\n\u0081\n").getBytes(ISO_8859_1);
    return ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN).put(256, version);
  }
}
