package io.github.groestl4j.cli.terminal;

/** A bar of text, in {@link Bytes}. */
public final class Bar {
  private Bar() {}

  /** It is {@code width} columns wide, and filled to {@code share} of that. */
  public static String of(double share, int width) {
    int filled = (int) Math.ceil(share * width);
    return (Host.IS_UTF_8 ? Bytes.of("█") : "#").repeat(filled) + " ".repeat(width - filled);
  }
}
