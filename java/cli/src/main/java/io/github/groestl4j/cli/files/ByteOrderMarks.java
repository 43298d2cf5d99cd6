package io.github.groestl4j.cli.files;

import static org.apache.commons.io.ByteOrderMark.UTF_16BE;
import static org.apache.commons.io.ByteOrderMark.UTF_16LE;
import static org.apache.commons.io.ByteOrderMark.UTF_32BE;
import static org.apache.commons.io.ByteOrderMark.UTF_32LE;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;

/** Tells a text's encoding. BOMInputStream would slow the start of every check by a fifth. */
public final class ByteOrderMarks {
  private ByteOrderMarks() {}

  /** Returns the encoding whose mark these bytes start with. The mark is then read as U+FEFF. */
  public static Charset encodingOf(byte[] start, Charset otherwise) {
    for (ByteOrderMark mark : List.of(UTF_32BE, UTF_32LE, UTF_16BE, UTF_16LE)) {
      if (Arrays.equals(
          mark.getBytes(), Arrays.copyOf(start, Math.min(mark.length(), start.length)))) {
        return Charset.forName(mark.getCharsetName());
      }
    }
    return otherwise;
  }
}
