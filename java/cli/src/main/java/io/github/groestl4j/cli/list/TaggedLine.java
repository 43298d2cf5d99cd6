package io.github.groestl4j.cli.list;

import io.github.groestl4j.Groestl;
import io.github.groestl4j.cli.files.FileName;
import io.github.groestl4j.cli.list.BadLineException.Kind;
import io.github.groestl4j.cli.terminal.Bytes;
import io.github.groestl4j.cli.terminal.Quoting;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses a line in the tagged form, {@code Groestl-256 (NAME) = DIGEST}. */
final class TaggedLine {
  private static final Pattern START = Pattern.compile("([A-Za-z][-\\w/\\x80-\\xff]{0,30}) ?\\(");
  private static final Pattern END = Pattern.compile("\\)[ \t]*+=[ \t]*+(\\p{XDigit}++)[ \t]*+");
  private static final Pattern OURS =
      Pattern.compile("(?i)gr(?:oe|o|" + Bytes.of("ø|Ø") + ")stl(?:(coin)|[-_]?(\\d{1,4})?)");

  private TaggedLine() {}

  static ListEntry parse(String text, boolean isEscaped) throws BadLineException {
    Matcher start = START.matcher(text);
    int close = text.lastIndexOf(')');
    Matcher end = END.matcher(text).region(Math.max(0, close), text.length());
    if (!start.lookingAt() || !end.matches()) {
      throw BadLineException.noise();
    }
    Matcher tag = OURS.matcher(start.group(1));
    if (!tag.matches()) {
      throw new BadLineException(
          Kind.DOUBTFUL, Quoting.printable(start.group(1)) + " is another algorithm's tag");
    }
    String hex = end.group(1);
    boolean groestlcoin = tag.group(1) != null;
    int bits =
        groestlcoin
            ? 256
            : tag.group(2) == null ? 4 * hex.length() : Integer.parseInt(tag.group(2));
    if (!ListEntry.isDigest(hex) || bits != 4 * hex.length()) {
      throw new BadLineException(
          Kind.DAMAGED, "a digest of " + 4 * hex.length() + " bits does not fit its tag");
    }
    FileName name = ListEntry.name(text.substring(start.end(), close), isEscaped);
    return new ListEntry(groestlcoin ? Groestl.GROESTLCOIN : Groestl.ofBits(bits), hex, name);
  }
}
