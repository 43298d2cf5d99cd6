package io.github.groestl4j.cli.options;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.groestl4j.cli.terminal.Bytes;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Recovers the arguments' {@link Bytes}, which the JVM loses where they do not fit the locale. */
public final class RawArguments {
  private RawArguments() {}

  public static String[] of(String[] decoded) {
    if (Bytes.isAscii(String.join("", decoded))) {
      return decoded;
    }
    try (InputStream in = new FileInputStream("/proc/self/cmdline")) {
      String[] all = new String(in.readAllBytes(), ISO_8859_1).split("\0", -1);
      int end = all.length - 1;
      String[] raw = Arrays.copyOfRange(all, Math.max(0, end - decoded.length), end);
      // They differ if the launcher took some from an argument file.
      if (letters(raw).equals(letters(decoded))) {
        return raw;
      }
    } catch (IOException e) {
      // Not Linux. The other systems hand over Unicode.
    }
    return Arrays.stream(decoded).map(Bytes::of).toArray(String[]::new);
  }

  private static String letters(String[] arguments) {
    return String.join("\0", arguments).replaceAll("[^\\p{ASCII}]", "");
  }
}
