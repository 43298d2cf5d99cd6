package io.github.groestl4j.cli.list;

import io.github.groestl4j.Groestl;
import io.github.groestl4j.cli.files.FileName;
import io.github.groestl4j.cli.list.BadLineException.Kind;
import io.github.groestl4j.cli.terminal.Bytes;
import io.github.groestl4j.cli.terminal.Quoting;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Parses a line in the tagged form, {@code Groestl-256 (NAME) = DIGEST}. */
final class TaggedLine {
  private static final Pattern START = Pattern.compile("([A-Za-z][-\\w/\\x80-\\xff]{0,30}) ?\\(");
  private static final Pattern REST = Pattern.compile("(?s)(.*)\\)[ \t]*+=(.*)");
  private static final Pattern HEX = Pattern.compile("\\p{XDigit}++");
  private static final Pattern OURS =
      Pattern.compile("(?i)gr(?:oe|o|" + Bytes.of("ø|Ø") + ")stl(?:(coin)|[-_]?(\\d{1,4})?)");

  private TaggedLine() {}

  static ListEntry parse(String text, boolean isEscaped) throws BadLineException {
    Matcher start = START.matcher(text);
    if (!start.lookingAt()) {
      throw BadLineException.noise();
    }
    Matcher tag = OURS.matcher(start.group(1));
    Matcher rest = REST.matcher(text.substring(start.end()));
    boolean isWhole = rest.matches();
    String hex = isWhole ? StringUtils.strip(rest.group(2), " \t") : "";
    boolean isHex = HEX.matcher(hex).matches();
    if (!tag.matches() && isHex) {
      throw new BadLineException(
          Kind.DOUBTFUL, Quoting.printable(start.group(1)) + " is another algorithm's tag");
    } else if (!tag.matches() || (!isWhole && tag.group(2) == null && !hasDigest(text))) {
      throw BadLineException.noise(); // It may be a title, as "Groestlcoin (GRS) 25.0" is.
    } else if (!isHex) {
      throw new BadLineException(Kind.DAMAGED, "it does not end in ') = ' and a digest in hex");
    }
    boolean groestlcoin = tag.group(1) != null;
    int implied = groestlcoin ? 256 : 4 * hex.length();
    int bits = tag.group(2) == null ? implied : Integer.parseInt(tag.group(2));
    if (!ListEntry.isDigest(hex) || bits != 4 * hex.length()) {
      throw new BadLineException(
          Kind.DAMAGED, "a digest of " + 4 * hex.length() + " bits does not fit its tag");
    }
    FileName name = ListEntry.name(rest.group(1), isEscaped, Kind.DAMAGED);
    return new ListEntry(groestlcoin ? Groestl.GROESTLCOIN : Groestl.ofBits(bits), hex, name);
  }

  private static boolean hasDigest(String text) {
    return HEX.matcher(text).results().anyMatch(run -> run.end() - run.start() >= 16);
  }
}
