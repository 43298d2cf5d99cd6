package io.github.groestl4j.cli.list;

import io.github.groestl4j.cli.files.Algorithm;
import io.github.groestl4j.cli.files.FileName;
import io.github.groestl4j.cli.terminal.Bytes;
import io.github.groestl4j.cli.terminal.Quoting;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * One line of a checksum list.
 *
 * @param algorithm from the tag, or from the digest's length
 * @param hex the digest, in either case
 * @param name of the file
 */
public record ListEntry(Algorithm algorithm, String hex, FileName name) {
  private static final String[] RAW = {"\\", "\n", "\r"};
  private static final String[] ESCAPED = {"\\\\", "\\n", "\\r"};

  /** Apart, so that they are compiled only for a list with tags. */
  private static final class Tags {
    static final Pattern START = Pattern.compile("([A-Za-z][-\\w/\\x80-\\xff]{0,30}) ?\\(");
    static final Pattern END = Pattern.compile("\\)[ \t]*+=[ \t]*+(\\p{XDigit}++)[ \t]*+");
    static final Pattern OURS =
        Pattern.compile("(?i)gr(?:oe|o|" + Bytes.of("ø|Ø") + ")stl(?:(coin)|[-_]?(\\d{1,4})?)");
  }

  /** The ways to write an entry. */
  public enum Form {
    TEXT,
    BINARY,
    TAGGED
  }

  /** Returns the line and its end. If that is a NUL, no name needs escaping. */
  public String format(Form form, boolean endsWithNul) {
    String written = endsWithNul ? name.bytes() : escape(name.bytes());
    String start = written.length() == name.bytes().length() ? "" : "\\";
    return start + line(form, written) + (endsWithNul ? '\0' : '\n');
  }

  public String line(Form form, String writtenName) {
    return form == Form.TAGGED
        ? algorithm.tag() + " (" + writtenName + ") = " + hex
        : hex + (form == Form.BINARY ? " *" : "  ") + writtenName;
  }

  public static String escape(String name) {
    boolean isPlain = name.indexOf('\\') < 0 && name.indexOf('\n') < 0 && name.indexOf('\r') < 0;
    return isPlain ? name : StringUtils.replaceEach(name, RAW, ESCAPED);
  }

  /**
   * Returns null for a blank line or a comment.
   *
   * @param groestlcoin whether an entry with no tag is Groestlcoin's hash
   */
  public static @Nullable ListEntry parse(String line, boolean groestlcoin)
      throws BadLineException {
    String text = StringUtils.stripStart(line, " \t");
    if (text.isEmpty() || text.charAt(0) == '#') {
      return null;
    }
    if (text.indexOf('\0') >= 0) {
      throw new BadLineException(
          "it has a NUL byte; is it UTF-16 in a UTF-8 list, or written with -z?", true);
    }
    boolean isEscaped = text.charAt(0) == '\\';
    int start = isEscaped ? 1 : 0;
    int end = start;
    while (end < text.length() && HexFormat.isHexDigit(text.charAt(end))) {
      end++;
    }
    ListEntry entry =
        end > start && end + 1 < text.length() && " \t".indexOf(text.charAt(end)) >= 0
            ? plain(text.substring(start, end), text.substring(end + 1), groestlcoin)
            : tagged(text.substring(start));
    return isEscaped
        ? new ListEntry(entry.algorithm, entry.hex, new FileName(unescape(entry.name.bytes())))
        : entry;
  }

  private static ListEntry plain(String hex, String rest, boolean groestlcoin)
      throws BadLineException {
    boolean hasMarker = rest.length() > 1 && (rest.charAt(0) == ' ' || rest.charAt(0) == '*');
    if (!isDigest(hex) || (groestlcoin && hex.length() != 64)) {
      throw new BadLineException("");
    }
    return new ListEntry(
        new Algorithm(4 * hex.length(), groestlcoin),
        hex,
        new FileName(rest.substring(hasMarker ? 1 : 0)));
  }

  private static ListEntry tagged(String text) throws BadLineException {
    Matcher start = Tags.START.matcher(text);
    int close = text.lastIndexOf(')');
    Matcher end = Tags.END.matcher(text).region(Math.max(0, close), text.length());
    if (!start.lookingAt() || !end.matches()) {
      throw new BadLineException("");
    }
    Matcher tag = Tags.OURS.matcher(start.group(1));
    if (!tag.matches()) {
      throw new BadLineException(Quoting.printable(start.group(1)) + " is another algorithm's tag");
    }
    String hex = end.group(1);
    boolean groestlcoin = tag.group(1) != null;
    int bits =
        groestlcoin
            ? 256
            : tag.group(2) == null ? 4 * hex.length() : Integer.parseInt(tag.group(2));
    if (!isDigest(hex) || bits != 4 * hex.length()) {
      throw new BadLineException(
          "a digest of " + 4 * hex.length() + " bits does not fit its tag", true);
    }
    return new ListEntry(
        new Algorithm(bits, groestlcoin), hex, new FileName(text.substring(start.end(), close)));
  }

  private static boolean isDigest(String hex) {
    return hex.length() % 2 == 0 && hex.length() <= 512 / 4;
  }

  private static String unescape(String escaped) throws BadLineException {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < escaped.length(); i++) {
      if (escaped.charAt(i) != '\\') {
        name.append(escaped.charAt(i));
      } else if (++i < escaped.length() && "\\nr".indexOf(escaped.charAt(i)) >= 0) {
        name.append(RAW["\\nr".indexOf(escaped.charAt(i))]);
      } else {
        throw new BadLineException("");
      }
    }
    return name.toString();
  }
}
