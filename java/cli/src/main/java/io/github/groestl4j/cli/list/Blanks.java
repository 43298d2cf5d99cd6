package io.github.groestl4j.cli.list;

import io.github.groestl4j.cli.terminal.Bytes;

/** The blanks of a list: a space, a tab, or the no-break space that comes from web pages. */
final class Blanks {
  private static final String NO_BREAK_SPACE = Bytes.of("\u00a0");

  private Blanks() {}

  /** Returns the length in bytes of the blank at an index, or 0 if there is no blank there. */
  static int lengthAt(String bytes, int at) {
    if (bytes.startsWith(" ", at) || bytes.startsWith("\t", at)) {
      return 1;
    }
    return bytes.startsWith(NO_BREAK_SPACE, at) ? NO_BREAK_SPACE.length() : 0;
  }

  /** Turns each byte of each blank into a space, so that all indexes stay as they are. */
  static String asSpaces(String bytes) {
    return bytes.replace(NO_BREAK_SPACE, "  ").replace('\t', ' ');
  }
}
