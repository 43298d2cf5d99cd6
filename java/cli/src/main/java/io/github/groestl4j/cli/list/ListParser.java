package io.github.groestl4j.cli.list;

import io.github.groestl4j.Groestl;
import io.github.groestl4j.cli.files.FileName;
import io.github.groestl4j.cli.list.BadLineException.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Turns the lines of one list into entries. What a line means may depend on those before it. */
public final class ListParser {
  /** Fewer hex digits than this may be a number or a word, as in the title "21 Dec 2026". */
  private static final int SURE_DIGITS = 16;

  /**
   * What separates an untagged digest from its name: a blank and a mark (a space for text mode, or
   * a star for binary mode), or one blank alone. The list's first untagged entry decides which.
   */
  private enum Gap {
    UNKNOWN,
    BLANK_AND_MARK,
    ONE_BLANK
  }

  private final boolean isGroestlcoin;
  private final Predicate<FileName> exists;
  private Gap gap = Gap.UNKNOWN;
  private boolean hasTags;

  /**
   * A line with a short digest and one blank may be an entry or a title. This set holds the digest
   * lengths, in hex digits, at which such a line named an existing file and so was an entry.
   */
  private final Set<Integer> shortEntries = new HashSet<>();

  /** For each digest length, the name on the first such line that was taken for a title. */
  private final Map<Integer, FileName> titles = new HashMap<>();

  /**
   * Creates a parser for one list. The parser itself never touches the file system.
   *
   * @param isGroestlcoin whether an entry with no tag holds Groestlcoin's hash
   * @param exists tests whether a name leads to a file. The parser calls it only for a line that
   *     may not be an entry, such as a title or a digest alone
   */
  public ListParser(boolean isGroestlcoin, Predicate<FileName> exists) {
    this.isGroestlcoin = isGroestlcoin;
    this.exists = exists;
  }

  /** Returns null for a blank line or a comment. */
  public @Nullable ListEntry parse(String line) throws BadLineException {
    boolean isIndented = line.startsWith(" ") || line.startsWith("\t");
    String text = isIndented ? StringUtils.stripStart(line, " \t") : line;
    if (text.isEmpty() || text.charAt(0) == '#') {
      return null;
    }
    boolean isEscaped = text.charAt(0) == '\\';
    int start = isEscaped ? 1 : 0;
    int end = start;
    while (end < text.length() && HexFormat.isHexDigit(text.charAt(end))) {
      end++;
    }
    int blank = Blanks.lengthAt(text, end);
    boolean isPlain = end > start && (blank > 0 || end == text.length());
    if (text.indexOf('\0') >= 0) {
      throw new BadLineException(
          isPlain || text.regionMatches(true, start, "Groestl", 0, 7) ? Kind.DAMAGED : Kind.BINARY,
          "it has a NUL byte; is it UTF-16 in a UTF-8 list, or written with -z?");
    }
    if (isPlain) {
      return plain(text.substring(start, end), text.substring(end + blank), isEscaped);
    }
    ListEntry entry = TaggedLine.parse(text.substring(start), isEscaped);
    hasTags = true;
    return entry;
  }

  private ListEntry plain(String hex, String rest, boolean isEscaped) throws BadLineException {
    if (!ListEntry.isDigest(hex) || (isGroestlcoin && hex.length() != 64)) {
      throw BadLineException.noise();
    }
    boolean isMarked = rest.length() > 1 && isMark(rest.charAt(0));
    FileName name =
        ListEntry.name(
            isMarked && gap != Gap.ONE_BLANK ? rest.substring(1) : rest, isEscaped, Kind.NOISE);
    if (!isMarked) {
      requireEntry(hex.length(), name);
    }
    if (gap == Gap.UNKNOWN) {
      gap = isMarked ? Gap.BLANK_AND_MARK : Gap.ONE_BLANK;
    }
    return new ListEntry(
        isGroestlcoin ? Groestl.GROESTLCOIN : Groestl.ofBits(4 * hex.length()), hex, name);
  }

  private static boolean isMark(char character) {
    return character == ' ' || character == '*';
  }

  /** Throws if a line with no mark is more likely a title, or a digest without a name. */
  private void requireEntry(int digits, FileName name) throws BadLineException {
    boolean seemsNameless = StringUtils.containsOnly(name.bytes(), " \t*");
    if (digits >= SURE_DIGITS) {
      if (seemsNameless && !exists.test(name)) {
        throw new BadLineException(
            Kind.DOUBTFUL, "the file's name is missing; the form is 'DIGEST  NAME'");
      }
    } else if (exists.test(name)) {
      shortEntries.add(digits);
    } else if (seemsNameless) {
      throw BadLineException.noise();
    } else if (!shortEntries.contains(digits)) {
      titles.putIfAbsent(digits, name);
      throw BadLineException.noise();
    }
  }

  /**
   * Returns the names on lines that were taken for titles because no such file exists, but that a
   * later entry with a digest of the same length showed to be entries for missing files. Only the
   * first such name of each digest length is returned.
   */
  public List<FileName> mistakenForTitles() {
    List<FileName> names = new ArrayList<>();
    for (int digits : shortEntries) {
      if (titles.containsKey(digits)) {
        names.add(titles.get(digits));
      }
    }
    return names;
  }

  /**
   * Returns whether {@code missing} is just a mark followed by the name of {@code file}. This
   * happens when a list's first untagged entry has no mark, so that later marks are read as part of
   * the name.
   */
  public boolean isMarkAndName(FileName missing, FileName file) {
    String bytes = missing.bytes();
    return gap == Gap.ONE_BLANK
        && isMark(bytes.charAt(0))
        && bytes.substring(1).equals(file.bytes());
  }

  public boolean hasTags() {
    return hasTags;
  }

  /**
   * Returns a parser of further lines, which passes on each entry's name and changes nothing here.
   */
  public Consumer<String> foreseeing(Consumer<FileName> names) {
    ListParser copy = new ListParser(isGroestlcoin, exists);
    copy.gap = gap;
    return line -> {
      try {
        ListEntry entry = copy.parse(line);
        if (entry != null) {
          names.accept(entry.name());
        }
      } catch (BadLineException e) {
        // The bad line is reported when the check itself reaches it.
      }
    };
  }
}
