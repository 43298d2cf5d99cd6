package io.github.groestl4j.cli.list;

/** A line of a list that is no entry. */
public final class BadLineException extends Exception {
  private static final long serialVersionUID = 1;

  /** What the line seems to be. */
  public enum Kind {
    /** Other text, such as a title. It is told only if the user asks. */
    NOISE,
    /** Perhaps meant as an entry. */
    DOUBTFUL,
    /** Surely one of ours. To skip it would pass a file unchecked. */
    DAMAGED,
    /** No text at all. */
    BINARY
  }

  public final Kind kind;

  BadLineException(Kind kind, String cause) {
    super(cause, null, false, false);
    this.kind = kind;
  }

  public static BadLineException noise() {
    return new BadLineException(Kind.NOISE, "");
  }
}
