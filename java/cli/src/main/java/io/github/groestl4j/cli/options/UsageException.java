package io.github.groestl4j.cli.options;

/** A command line that makes no sense. */
public final class UsageException extends Exception {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }
}
