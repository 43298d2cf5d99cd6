package io.github.groestl4j.cli.terminal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * The tool's standard output and standard error. Each char of a string that is passed here stands
 * for one byte, as {@link Bytes} explains. If a write to standard output fails, the method throws
 * an UncheckedIOException.
 */
public final class Output {
  private static final String ERASE_LINE = "\r\033[K";

  /**
   * Turns the terminal's line wrapping off while the progress line is printed. A line that wrapped
   * could not be erased.
   */
  private static final String UNWRAPPED = "\033[?7l%s\033[?7h";

  /**
   * The most bytes that a pipe takes in one piece. A longer write can be interleaved with those of
   * other processes, as under {@code xargs -P}, which would tear lines apart. POSIX promises 512.
   * Windows promises nothing, so there 512 is only a cautious choice.
   */
  private static final int PIPE_BUF = "Linux".equals(System.getProperty("os.name")) ? 4096 : 512;

  // The buffer never splits what it is given in one call, so each write ends with a whole record.
  private final BufferedOutputStream out =
      new BufferedOutputStream(StandardOutput.open(), PIPE_BUF);
  private final boolean isTerminal = !StandardOutput.IS_MOVED && Terminals.isSurely(Terminals.OUT);

  /** The characters that erase the progress line, or an empty string if none is shown. */
  private String eraser = "";

  public boolean isTerminal() {
    return isTerminal;
  }

  /** Prints one whole record, such as a line with its end. */
  public synchronized void print(String bytes) {
    try {
      out.write(bytes.getBytes(ISO_8859_1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (isTerminal) {
      flush();
    }
  }

  public synchronized void flush() {
    // Erase even if standard output is not a terminal, since a pipe such as `| tee` may end at one.
    eraseProgress();
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Prints a message on standard error, after flushing standard output to keep the order. */
  public synchronized void error(String message) {
    flush();
    toError("groestlsum: " + message + "\n");
  }

  /** Prints a message on standard error, even if standard output cannot be flushed. */
  public synchronized void lastError(String message) {
    try {
      flush();
    } catch (UncheckedIOException e) {
      // The run has already failed, and the message below gives the reason.
    }
    toError("groestlsum: " + message + "\n");
  }

  synchronized void showProgress(String line, int columns) {
    // Not every Windows console supports escape sequences, so there the line is erased with spaces.
    eraser = Host.IS_WINDOWS ? "\r" + " ".repeat(columns - 1) + "\r" : ERASE_LINE;
    toError(eraser + (Host.IS_WINDOWS ? line : UNWRAPPED.formatted(line)));
  }

  synchronized void eraseProgress() {
    if (!eraser.isEmpty()) {
      toError(eraser);
      eraser = "";
    }
  }

  private static void toError(String bytes) {
    System.err.write(bytes.getBytes(ISO_8859_1), 0, bytes.length());
    System.err.flush();
  }
}
