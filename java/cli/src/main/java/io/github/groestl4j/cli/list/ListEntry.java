package io.github.groestl4j.cli.list;

import io.github.groestl4j.Groestl;
import io.github.groestl4j.cli.files.FileName;
import io.github.groestl4j.cli.list.BadLineException.Kind;
import org.apache.commons.lang3.StringUtils;

/**
 * One line of a checksum list.
 *
 * @param function the hash function that the line's tag or the digest's length implies
 * @param hex the digest, in upper-case or lower-case hex
 * @param name the file's name
 */
public record ListEntry(Groestl function, String hex, FileName name) {
  private static final String[] RAW = {"\\", "\n", "\r"};
  private static final String[] ESCAPED = {"\\\\", "\\n", "\\r"};

  /** The ways to write an entry. */
  public enum Form {
    TEXT,
    BINARY,
    TAGGED
  }

  /**
   * Returns the entry as a line with its terminator. The name is escaped unless the terminator is a
   * NUL, and a line whose name has escapes starts with a backslash.
   */
  public String format(Form form, boolean endsWithNul) {
    String written = endsWithNul ? name.bytes() : escape(name.bytes());
    String start = written.length() == name.bytes().length() ? "" : "\\";
    return start + line(form, written) + (endsWithNul ? '\0' : '\n');
  }

  public String line(Form form, String writtenName) {
    return form == Form.TAGGED
        ? function + " (" + writtenName + ") = " + hex
        : hex + (form == Form.BINARY ? " *" : "  ") + writtenName;
  }

  public static String escape(String name) {
    boolean isPlain = name.indexOf('\\') < 0 && name.indexOf('\n') < 0 && name.indexOf('\r') < 0;
    return isPlain ? name : StringUtils.replaceEach(name, RAW, ESCAPED);
  }

  static boolean isDigest(String hex) {
    return !hex.isEmpty() && hex.length() % 2 == 0 && hex.length() <= 512 / 4;
  }

  /** A bad escape in the name makes a line of the kind {@code ifBad}. */
  static FileName name(String written, boolean isEscaped, Kind ifBad) throws BadLineException {
    if (!isEscaped) {
      return new FileName(written);
    }
    // A stray backslash shows up when the name is escaped again. Under -z, line ends may be raw.
    String name = StringUtils.replaceEach(written, ESCAPED, RAW);
    if (!escape(name).equals(written.replace("\n", "\\n").replace("\r", "\\r"))) {
      throw new BadLineException(ifBad, "its name has a backslash that escapes nothing");
    }
    return new FileName(name);
  }
}
