package io.github.groestl4j.cli.list;

/** A line of a list that is no entry. */
public final class BadLineException extends Exception {
  private static final long serialVersionUID = 1;

  /**
   * Empty for plain noise. Otherwise the line may be meant as an entry, and this is always told.
   */
  public final String cause;

  /** Whether it is surely one of ours, but damaged. To skip that would pass a file unchecked. */
  public final boolean isDamaged;

  public BadLineException(String cause) {
    this(cause, false);
  }

  BadLineException(String cause, boolean isDamaged) {
    super(cause, null, false, false);
    this.cause = cause;
    this.isDamaged = isDamaged;
  }
}
