package io.github.groestl4j.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import io.github.groestl4j.cli.files.Algorithm;
import io.github.groestl4j.cli.files.FileName;
import io.github.groestl4j.cli.list.BadLineException;
import io.github.groestl4j.cli.list.ListEntry;
import io.github.groestl4j.cli.list.ListReader;
import io.github.groestl4j.cli.terminal.Bytes;
import io.github.groestl4j.cli.terminal.Quoting;
import io.github.groestl4j.cli.terminal.Reasons;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HexFormat;

/** For Jazzer: any list is read or refused cleanly, and any name that is written is read back. */
public final class ListFuzzer {
  private ListFuzzer() {}

  public static void fuzzerTestOneInput(FuzzedDataProvider data) throws Exception {
    boolean zero = data.consumeBoolean();
    int form = data.consumeInt(0, 2);
    byte[] bytes = data.consumeRemainingAsBytes();
    readAnything(bytes, zero);
    String name = new String(bytes, ISO_8859_1).replace("\0", "");
    if (!name.isEmpty()) {
      readBack(new ListEntry(new Algorithm(16, false), "beef", new FileName(name)), form, zero);
    }
  }

  private static void readAnything(byte[] list, boolean zero) {
    try {
      ListReader reader = new ListReader(new ByteArrayInputStream(list), zero);
      for (String line; (line = reader.next()) != null; ) {
        parseAnything(line);
      }
    } catch (IOException e) {
      assertTrue(e.getMessage().matches("\\d+: .*"), e.getMessage());
    }
  }

  private static void parseAnything(String line) {
    try {
      ListEntry entry = ListEntry.parse(line, false);
      if (entry != null) {
        int bits = entry.algorithm().bits();
        assertTrue(bits >= 8 && bits <= 512);
        assertEquals(bits, 8 * HexFormat.of().parseHex(entry.hex()).length);
        assertTrue(Quoting.isPrintable(entry.name().toString()));
        entry.name().path();
      }
    } catch (BadLineException e) {
      assertTrue(Quoting.isPrintable(e.cause));
    } catch (IOException e) {
      assertEquals("No such file or directory", Reasons.of(e));
    }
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
    return ListEntry.parse(new ListReader(new ByteArrayInputStream(list), zero).next(), false);
  }
}
