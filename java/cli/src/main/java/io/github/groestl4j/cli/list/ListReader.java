package io.github.groestl4j.cli.list;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import io.github.groestl4j.cli.files.ByteOrderMarks;
import io.github.groestl4j.cli.files.FileName;
import io.github.groestl4j.cli.terminal.Bytes;
import io.github.groestl4j.cli.terminal.Reasons;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits a checksum list into lines of {@link Bytes}, whatever its line ends and encoding. */
public final class ListReader {
  private static final int MAX_LINE_BYTES = 64 * 1024;
  private static final int MAX_PEEKED_BYTES = 1 << 30;
  private static final String UTF_8_MARK = Bytes.of("\ufeff");

  /** Stands for invalid UTF-16. It is half of a pair, so no valid text has it as a character. */
  private static final int INVALID = 0xdc00;

  /** A digest in single bytes reveals UTF-8. Only a UTF-16 list pays to compile this pattern. */
  private static final class Utf8Text {
    static final Pattern DIGEST = Pattern.compile("\\p{XDigit}{32}");
  }

  private final boolean endsWithNul;
  private final char[] buffer = new char[8 * 1024];
  private final StringBuilder line = new StringBuilder();

  /** UTF-16, or else ISO-8859-1, which passes any bytes through as they are. */
  private Charset charset;

  private Reader in;
  private int position;
  private int limit;
  private long number;
  private boolean afterCarriageReturn;

  /** Why the rest cannot be read. It is thrown once the lines before that place are returned. */
  private @Nullable IOException failureAtEnd;

  public ListReader(InputStream list, boolean endsWithNul) throws IOException {
    this.endsWithNul = endsWithNul;
    PushbackInputStream bytes = new PushbackInputStream(list, 4);
    byte[] start = bytes.readNBytes(4);
    bytes.unread(start);
    charset = ByteOrderMarks.encodingOf(start, ISO_8859_1);
    if (charset.name().startsWith("UTF-32")) {
      throw new IOException("1: the list is in UTF-32; save it as UTF-8");
    }
    String text = new String(start, ISO_8859_1);
    if (text.indexOf(0) >= 0 && text.matches("([\\s -~]\0){2}|(\0[\\s -~]){2}")) {
      throw new IOException(
          "1: the list seems to be UTF-16 with no byte-order mark; save it as UTF-8");
    }
    var decoder = charset.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    in = new InputStreamReader(bytes, decoder.replaceWith(Character.toString(INVALID)));
  }

  /** Passes on a file's lines, up to any failure, which the check itself will meet and report. */
  public static void peekAt(FileName file, boolean endsWithNul, Consumer<String> lines) {
    try (InputStream in = file.open()) {
      ListReader reader = new ListReader(in, endsWithNul);
      for (String line; (line = reader.next()) != null; ) {
        lines.accept(line);
      }
    } catch (IOException e) {
      // The lines so far are all that will be checked.
    }
  }

  /** Returns the number of the line that {@link #next} last returned, counting from 1. */
  public long number() {
    return number;
  }

  /**
   * Returns the next line without its terminator, or null at the end. If the line is too long or
   * wrongly encoded, the exception's message starts with the line's number.
   */
  public @Nullable String next() throws IOException {
    number++;
    line.setLength(0);
    int unit = nextUnit();
    if (afterCarriageReturn && unit == '\n') {
      unit = nextUnit();
    }
    if (unit < 0) {
      return null;
    }
    for (; unit >= 0 && !isLineEnd(unit) && line.length() <= MAX_LINE_BYTES; unit = nextUnit()) {
      line.append((char) unit);
    }
    afterCarriageReturn = unit == '\r';
    String bytes = charset.equals(ISO_8859_1) ? line.toString() : fromUtf16(line.toString());
    if (bytes.length() > MAX_LINE_BYTES) {
      failureAtEnd = refusal("the line is longer than 64 KiB; the rest was not read");
      limit = -1;
      // A first line with a NUL byte goes to the parser before that, which has better advice.
      if (number > 1 || bytes.indexOf(0) < 0) {
        throw failureAtEnd;
      }
    }
    // A byte-order mark is removed from any line, not just the first, since lists get concatenated.
    return bytes.startsWith(UTF_8_MARK) ? bytes.substring(UTF_8_MARK.length()) : bytes;
  }

  /**
   * Passes on the remaining lines, which {@link #next} will still return afterwards. They are kept
   * in a temporary file, since a pipe can be read only once.
   */
  public void peekAtRest(Consumer<String> lines) throws IOException {
    long current = number;
    try {
      FileChannel file =
          FileChannel.open(Files.createTempFile("groestlsum", null), READ, WRITE, DELETE_ON_CLOSE);
      Writer copy = Channels.newWriter(file, ISO_8859_1);
      long bytes = 0;
      for (String each; (each = nextToCopy(bytes)) != null; bytes += each.length() + 1) {
        copy.append(each).append(endsWithNul ? '\0' : '\n');
        lines.accept(each);
      }
      copy.flush();
      in = Channels.newReader(file.position(0), ISO_8859_1);
    } catch (IOException e) {
      throw new IOException("cannot copy the list to a temporary file: " + Reasons.of(e), e);
    }
    charset = ISO_8859_1;
    number = current;
    position = limit = 0;
    afterCarriageReturn = false;
  }

  private @Nullable String nextToCopy(long copiedBytes) throws IOException {
    if (copiedBytes > MAX_PEEKED_BYTES) {
      throw new IOException("it is longer than 1 GiB; name the list as a file");
    }
    try {
      return next();
    } catch (IOException e) {
      failureAtEnd = e;
      return null;
    }
  }

  private boolean isLineEnd(int unit) {
    return endsWithNul ? unit == 0 : unit == '\n' || unit == '\r';
  }

  private String fromUtf16(String text) throws IOException {
    if (Utf8Text.DIGEST.matcher(new String(text.getBytes(charset), ISO_8859_1)).find()) {
      throw refusal("the list changes from UTF-16 to UTF-8; the rest was not read");
    }
    if (text.codePoints().anyMatch(point -> point == INVALID)) {
      throw refusal("the line is not valid UTF-16; the rest was not read");
    }
    return Bytes.of(text);
  }

  private IOException refusal(String why) {
    return new IOException(number + ": " + why);
  }

  private int nextUnit() throws IOException {
    while (position == limit) {
      position = 0;
      limit = in.read(buffer);
      if (limit < 0) {
        in.close(); // This deletes the temporary file, if there is one.
      }
    }
    if (limit < 0 && failureAtEnd != null) {
      throw failureAtEnd;
    }
    return limit < 0 ? -1 : buffer[position++];
  }
}
