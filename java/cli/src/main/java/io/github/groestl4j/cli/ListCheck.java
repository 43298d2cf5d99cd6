package io.github.groestl4j.cli;

import io.github.groestl4j.cli.files.FileName;
import io.github.groestl4j.cli.files.Pipeline;
import io.github.groestl4j.cli.list.BadLineException;
import io.github.groestl4j.cli.list.ListEntry;
import io.github.groestl4j.cli.list.ListReader;
import io.github.groestl4j.cli.options.Flag;
import io.github.groestl4j.cli.options.Request;
import io.github.groestl4j.cli.terminal.Bytes;
import io.github.groestl4j.cli.terminal.Output;
import io.github.groestl4j.cli.terminal.Quoting;
import io.github.groestl4j.cli.terminal.Reasons;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.HexFormat;
import org.apache.commons.lang3.StringUtils;

/** The check of one list, with the messages and the verdict of coreutils. */
final class ListCheck {
  private final Request request;
  private final Output output;
  private final FileName list;
  private final String listName;
  private final boolean isSilent;

  private long entries;
  private long badLines;
  private long unreadable;
  private long mismatched;
  private long matched;
  private boolean isWhole = true;

  ListCheck(Request request, Output output, FileName list) {
    this.request = request;
    this.output = output;
    this.list = list;
    listName = list.isStandardInput() ? "'standard input'" : list.toString();
    isSilent = request.has(Flag.STATUS);
  }

  boolean run(Pipeline pipeline) {

    try (InputStream in = reportingWhenIdle(list.open(), pipeline)) {
      ListReader reader = new ListReader(in, request.has(Flag.ZERO));
      for (String line; (line = reader.next()) != null; ) {
        check(line, reader.number(), pipeline);
      }
    } catch (IOException e) {
      pipeline.error(listName + ": " + Reasons.of(e));
      isWhole = false;
    }
    pipeline.finish();
    if (entries > 0 && !isSilent) {
      summarize();
    } else if (entries == 0 && isWhole) {
      output.error(listName + ": no properly formatted checksum lines found");
    }
    boolean isClean = badLines == 0 || !request.has(Flag.STRICT);
    return isWhole && isClean && matched > 0 && mismatched + unreadable == 0;
  }

  /** A list that comes slowly through a pipe must not hold back the results so far. */
  private InputStream reportingWhenIdle(InputStream source, Pipeline pipeline) {
    return new FilterInputStream(source) {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        if (source instanceof FileInputStream && source.available() == 0) {
          pipeline.finish();
          output.flush();
        }
        return source.read(bytes, offset, length);
      }
    };
  }

  private void check(String line, long number, Pipeline pipeline) {
    try {
      ListEntry entry = ListEntry.parse(line, request.has(Flag.GROESTLCOIN));
      if (entry == null) {
        return;
      }
      if (entry.name().leadsToStandardInput() && list.leadsToStandardInput()) {
        throw new BadLineException("");
      }
      entries++;
      pipeline.hash(entry.name(), entry.algorithm(), new Comparison(entry.hex(), number));
    } catch (BadLineException e) {
      badLines++;
      isWhole &= !e.isDamaged;
      if (!e.cause.isEmpty() && !isSilent) {
        pipeline.error(listName + ": " + number + ": not checked: " + e.cause);
      } else if (request.has(Flag.WARN)) {
        pipeline.error(listName + ": " + number + ": improperly formatted Groestl checksum line");
      }
    }
  }

  private void summarize() {
    warn(badLines, "line is", "lines are", "improperly formatted");
    warn(unreadable, "listed file", "listed files", "could not be read");
    warn(mismatched, "computed checksum", "computed checksums", "did NOT match");
    if (request.has(Flag.IGNORE_MISSING) && matched == 0) {
      output.error(listName + ": no file was verified");
    }
  }

  private void warn(long count, String one, String many, String what) {
    if (count > 0) {
      output.error("WARNING: " + count + " " + (count == 1 ? one : many) + " " + what);
    }
  }

  private void verdict(FileName name, String verdict) {
    String shown = name.bytes();
    if (output.isTerminal()) {
      shown = Quoting.printable(shown);
    } else if (shown.indexOf('\n') >= 0) {
      shown = "\\" + ListEntry.escape(shown);
    }
    if (!isSilent) {
      output.print(shown + ": " + verdict + "\n");
    }
  }

  /** Says why a missing file may be there after all. Such a file is never ignored. */
  private static String doubtAbout(FileName missing) {
    if (Bytes.text(missing.bytes()) == null) {
      return "which is not UTF-8; if the list is in a legacy code page, convert it with iconv";
    }
    FileName trimmed = new FileName(StringUtils.stripEnd(missing.bytes(), " \t"));
    try {
      boolean isThere = !trimmed.bytes().equals(missing.bytes()) && Files.exists(trimmed.path());
      return isThere ? "but one is without the blanks at the end of the line" : "";
    } catch (IOException e) {
      return "";
    }
  }

  private final class Comparison implements Pipeline.Listener {
    private final String expected;
    private final long lineNumber;

    Comparison(String expected, long lineNumber) {
      this.expected = expected;
      this.lineNumber = lineNumber;
    }

    @Override
    public void hashed(FileName name, byte[] digest) {
      if (!Arrays.equals(digest, HexFormat.of().parseHex(expected))) {
        mismatched++;
        verdict(name, "FAILED");
        return;
      }
      matched++;
      if (!request.has(Flag.QUIET)) {
        verdict(name, "OK");
      }
    }

    @Override
    public void failed(FileName name, IOException failure) {
      boolean isMissing = failure instanceof NoSuchFileException;
      String doubt = isMissing ? doubtAbout(name) : "";
      if (!doubt.isEmpty()) {
        output.error(listName + ": " + lineNumber + ": no file is named " + name + ", " + doubt);
      } else if (isMissing && request.has(Flag.IGNORE_MISSING)) {
        return;
      } else {
        output.error(name + ": " + Reasons.of(failure));
      }
      unreadable++;
      verdict(name, "FAILED open or read");
    }
  }
}
