package io.github.groestl4j.cli.terminal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import org.jspecify.annotations.Nullable;

/**
 * A file name is bytes, in no certain encoding. So arguments, list lines and output are all strings
 * with one byte to a char, which pass through unchanged.
 */
public final class Bytes {
  private Bytes() {}

  /** Returns the UTF-8 of real text. */
  public static String of(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  /** Returns the real text, or null if the bytes are not UTF-8. */
  public static @Nullable String text(String bytes) {
    if (isAscii(bytes)) {
      return bytes;
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes.getBytes(ISO_8859_1))).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  public static boolean isAscii(String bytes) {
    for (int i = 0; i < bytes.length(); i++) {
      if (bytes.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
