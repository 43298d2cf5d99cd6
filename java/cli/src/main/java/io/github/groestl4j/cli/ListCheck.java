package io.github.groestl4j.cli;

import io.github.groestl4j.cli.files.FileName;
import io.github.groestl4j.cli.files.Pipeline;
import io.github.groestl4j.cli.list.BadLineException;
import io.github.groestl4j.cli.list.BadLineException.Kind;
import io.github.groestl4j.cli.list.ListEntry;
import io.github.groestl4j.cli.list.ListParser;
import io.github.groestl4j.cli.list.ListReader;
import io.github.groestl4j.cli.list.ListedFiles;
import io.github.groestl4j.cli.list.Spellings;
import io.github.groestl4j.cli.options.Flag;
import io.github.groestl4j.cli.options.Request;
import io.github.groestl4j.cli.terminal.Output;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.function.Consumer;

/**
 * Checks one checksum list. It hands each entry to the pipeline to be hashed and compared, and
 * reports the lines that are not entries.
 */
final class ListCheck {
  private static final String NO_LIST = "this is no checksum list; to hash it, leave out --check";

  /**
   * Without --warn, only this many notes are printed about a list's respelled names, and as many
   * about its doubtful lines. If there are more, a last message gives their total.
   */
  private static final int NOTES_SHOWN = 5;

  private final Request request;
  private final Output output;
  private final FileName list;
  private final Pipeline pipeline;
  private final String listName;
  private final boolean isSilent;
  private final Verdicts verdicts;
  private final ListParser parser;

  private long entries;
  private long badLines;
  private long respelledNames;
  private long doubtfulLines;

  /** False if the list could not be read to its end, or has a damaged or binary line. */
  private boolean isWhole = true;

  private boolean hasBinaryLines;

  ListCheck(Request request, Output output, FileName list, Pipeline pipeline) {
    this.request = request;
    this.output = output;
    this.list = list;
    this.pipeline = pipeline;
    listName = list.isStandardInput() ? "'standard input'" : list.toString();
    isSilent = request.has(Flag.STATUS);
    verdicts = new Verdicts(request, output, listName);
    parser = new ListParser(request.has(Flag.GROESTLCOIN), Spellings::isThere);
  }

  boolean run() {
    try (InputStream in = list.isRegularFile() ? list.open() : reportingWhenIdle(list.open())) {
      ListReader reader = new ListReader(in, request.has(Flag.ZERO));
      ListedFiles files = new ListedFiles(names -> lookAhead(reader, parser.foreseeing(names)));
      for (String line; (line = reader.next()) != null; ) {
        check(line, reader.number(), files);
      }
    } catch (IOException e) {
      pipeline.error(listName + ": " + list.reasonFor(e));
      isWhole = false;
    }
    pipeline.finish();
    tellOfHidden(respelledNames, "files were checked under another spelling");
    tellOfHidden(doubtfulLines, "lines were not checked");
    for (FileName name : parser.mistakenForTitles()) {
      badLines--;
      verdicts.unread(name, new NoSuchFileException(name.bytes()));
    }
    if (entries > 0 && !isSilent) {
      verdicts.summarize(badLines, parser.hasTags());
    } else if (entries == 0 && isWhole) {
      output.error(listName + ": no properly formatted checksum lines found");
    }
    return isWhole && verdicts.areGood() && (badLines == 0 || !request.has(Flag.STRICT));
  }

  /**
   * Wraps a list's stream so that all pending results are printed before a read that may block.
   * Otherwise a list that arrives slowly through a pipe would hold back the results so far.
   */
  private InputStream reportingWhenIdle(InputStream source) {
    return new FilterInputStream(source) {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        if (isIdle(source)) {
          pipeline.finish();
          output.flush();
        }
        return source.read(bytes, offset, length);
      }
    };
  }

  private static boolean isIdle(InputStream source) {
    try {
      return source.available() == 0;
    } catch (IOException e) {
      return true; // some files do not support available(), but can still be read
    }
  }

  /** A regular file is simply read again, so only a pipe needs a temporary file. */
  private void lookAhead(ListReader reader, Consumer<String> lines) throws IOException {
    if (list.isRegularFile()) {
      ListReader.peekAt(list, request.has(Flag.ZERO), lines);
    } else {
      reader.peekAtRest(lines);
    }
  }

  private void check(String line, long number, ListedFiles files) throws IOException {
    if (entries == 0 && line.isEmpty() && request.has(Flag.ZERO)) {
      throw new IOException(NO_LIST); // an empty line under -z suggests binary data
    }
    try {
      ListEntry entry = parser.parse(line);
      if (entry == null) {
        return;
      }
      if (entry.name().leadsToStandardInput() && list.leadsToStandardInput()) {
        throw BadLineException.noise();
      }
      entries++;
      check(entry, number, files.resolve(entry.name()));
    } catch (BadLineException e) {
      refuse(e, number);
    }
  }

  private void check(ListEntry entry, long number, ListedFiles.Meaning meaning) {
    FileName name = entry.name();
    FileName file = meaning.file();
    boolean isStandIn = !file.bytes().equals(name.bytes()) && !parser.isMarkAndName(name, file);
    String objection =
        isStandIn && request.has(Flag.STRICT)
            ? "and --strict does not take " + file + " for it"
            : meaning.objection();
    if (!objection.isEmpty()) {
      pipeline.finish();
      verdicts.inDoubt(name, number, objection);
      return;
    }
    if (isStandIn && !isSilent && isShown(++respelledNames)) {
      tell(number, "no file is named " + name + "; checking " + file + " instead");
    }
    pipeline.hash(file, entry.function(), verdicts.expecting(entry.hex(), number));
  }

  private void refuse(BadLineException line, long number) throws IOException {
    boolean isBinary = line.kind == Kind.BINARY;
    if (isBinary && entries == 0) {
      throw new IOException(NO_LIST, line);
    }
    badLines++;
    isWhole &= line.kind == Kind.NOISE || line.kind == Kind.DOUBTFUL;
    if (line.kind != Kind.NOISE && !isSilent && !(isBinary && hasBinaryLines)) {
      if (line.kind != Kind.DOUBTFUL || isShown(++doubtfulLines)) {
        tell(number, "not checked: " + line.getMessage());
      }
    } else if (request.has(Flag.WARN)) {
      tell(number, "improperly formatted Groestl checksum line");
    }
    hasBinaryLines |= isBinary;
  }

  private boolean isShown(long noteNumber) {
    return noteNumber <= NOTES_SHOWN || request.has(Flag.WARN);
  }

  private void tellOfHidden(long notes, String what) {
    if (!isShown(notes)) {
      output.error(listName + ": in all, " + notes + " " + what + "; --warn shows each");
    }
  }

  private void tell(long lineNumber, String message) {
    pipeline.error(listName + ": " + lineNumber + ": " + message);
  }
}
