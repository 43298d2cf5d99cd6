package io.github.groestl4j.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import io.github.groestl4j.Groestl;
import io.github.groestl4j.cli.files.FileName;
import io.github.groestl4j.cli.list.BadLineException;
import io.github.groestl4j.cli.list.ListEntry;
import io.github.groestl4j.cli.list.ListParser;
import io.github.groestl4j.cli.list.ListReader;
import io.github.groestl4j.cli.list.ListedFiles;
import io.github.groestl4j.cli.list.Spellings;
import io.github.groestl4j.cli.terminal.Bytes;
import io.github.groestl4j.cli.terminal.Quoting;
import io.github.groestl4j.cli.terminal.Reasons;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * A fuzz target for Jazzer. Any bytes must be either read as a checksum list or refused cleanly,
 * and any file name that is written to a list must be read back unchanged.
 */
public final class ListFuzzer {
  /** The path of a file that is sure to exist. */
  private static final String FILE = System.getProperty("java.home") + "/lib/modules";

  private ListFuzzer() {}

  public static void fuzzerTestOneInput(FuzzedDataProvider data) throws Exception {
    boolean zero = data.consumeBoolean();
    int form = data.consumeInt(0, 2);
    respell(data);
    byte[] bytes = data.consumeRemainingAsBytes();
    readAnything(bytes, zero);
    String name = new String(bytes, ISO_8859_1).replace("\0", "");
    if (!name.isEmpty()) {
      readBack(new ListEntry(Groestl.ofBits(16), "beef", new FileName(name)), form, zero);
    }
  }

  /**
   * Reads and parses arbitrary bytes as a list. Also checks that peeking at the rest of a list
   * shows its lines, and does not change what the reader returns afterwards.
   */
  private static void readAnything(byte[] list, boolean zero) {
    ListParser parser = new ListParser(false, Spellings::isThere);
    ListedFiles files = new ListedFiles(names -> {});
    try {
      List<String> lines = rest(new ListReader(new ByteArrayInputStream(list), zero));
      ListReader reader = new ListReader(new ByteArrayInputStream(list), zero);
      if (reader.next() != null) {
        List<String> peeked = new ArrayList<>();
        reader.peekAtRest(peeked::add);
        assertEquals(lines.subList(1, lines.size()), rest(reader));
        assertEquals(lines.subList(1, lines.size()), peeked);
      }
      lines.forEach(line -> parseAnything(line, parser, files));
    } catch (IOException e) {
      assertTrue(e.getMessage().matches("\\d+: .*"), e.getMessage());
    }
  }

  private static List<String> rest(ListReader reader) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String line; (line = reader.next()) != null; ) {
      lines.add(line);
    }
    return lines;
  }

  private static void parseAnything(String line, ListParser parser, ListedFiles files) {
    try {
      ListEntry entry = parser.parse(line);
      if (entry != null) {
        int bits = entry.function().bits();
        assertTrue(bits >= 8 && bits <= 512);
        assertEquals(bits, 8 * HexFormat.of().parseHex(entry.hex()).length);
        assertTrue(Quoting.isPrintable(entry.name().toString()));
        entry.name().path();
        FileName file = files.resolve(entry.name()).file();
        assertTrue(file.equals(entry.name()) || (entry.name().isMissing() && !file.isMissing()));
      }
    } catch (BadLineException e) {
      assertTrue(Quoting.isPrintable(e.getMessage()));
    } catch (IOException e) {
      assertEquals("No such file or directory", Reasons.of(e));
    }
  }

  /**
   * Checks that a file is still found after its name has gained blanks, a star or backslashes, as
   * happens when people type or copy lists.
   */
  private static void respell(FuzzedDataProvider data) {
    String[] blanks = {"", " ", "\t", "\u00a0", "  \t"};
    String mangled =
        data.pickValue(blanks)
            + data.pickValue(new String[] {"", "*"})
            + data.pickValue(blanks)
            + (data.consumeBoolean() ? FILE : FILE.replace('/', '\\'))
            + data.pickValue(blanks);
    assertEquals(
        mangled.equals(FILE) ? List.of() : List.of(new FileName(FILE)),
        Spellings.otherFiles(new FileName(Bytes.of(mangled))));
  }

  private static void readBack(ListEntry entry, int form, boolean zero) throws Exception {
    String list = entry.format(ListEntry.Form.values()[form], zero);
    assertEquals(entry, firstEntry(list.getBytes(ISO_8859_1), zero));
    String text = Bytes.text(list);
    if (text != null) {
      assertEquals(entry, firstEntry(text.getBytes(UTF_16), zero));
    }
  }

  private static ListEntry firstEntry(byte[] list, boolean zero) throws Exception {
    ListReader reader = new ListReader(new ByteArrayInputStream(list), zero);
    return new ListParser(false, Spellings::isThere).parse(reader.next());
  }
}
