package io.github.groestl4j.cli.list;

import io.github.groestl4j.cli.files.FileName;
import io.github.groestl4j.cli.terminal.Bytes;
import java.io.IOException;
import java.nio.file.Files;
import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Finds the files that a listed name may refer to when no file has exactly that name. A list from
 * Windows may have backslashes, one from macOS may have accents as separate characters, and typing
 * or copying from a web page may add blanks or a star. A name costs a few look-ups for each of its
 * parts: no folder is listed, and no choice is taken back.
 */
public final class Spellings {
  /** No file system has a name this long, and normalizing a much longer one could take seconds. */
  private static final int LONGEST_PART = 4096;

  private Spellings() {}

  /** Whether a file has this name, or another spelling of it. */
  public static boolean isThere(FileName name) {
    return isFile(name) || !otherFiles(name).isEmpty();
  }

  private static boolean isFile(FileName name) {
    return !name.isMissing() && !name.isFolder();
  }

  /** Returns the files that fit a name, or none if something has exactly that name. */
  public static List<FileName> otherFiles(FileName name) {
    if (hasOneSpelling(name.bytes()) || !name.isMissing()) {
      return List.of();
    }
    List<FileName> files = new ArrayList<>();
    for (String spelling : spellings(name.bytes())) {
      FileName file = new FileName(spelling.equals("-") ? "./-" : withAccentsOnDisk(spelling));
      if (!file.mayBeShared() && isFile(file) && files.stream().noneMatch(f -> isSame(f, file))) {
        files.add(file);
      }
    }
    return files;
  }

  /** Most names have nothing that could be spelled another way, and so need no system call. */
  private static boolean hasOneSpelling(String name) {
    return name.isEmpty()
        || (Bytes.isAscii(name)
            && name.indexOf('\\') < 0
            && " \t*".indexOf(name.charAt(0)) < 0
            && Blanks.lengthAt(name, name.length() - 1) == 0);
  }

  /**
   * The real name may start at once, after the marker that follows a digest, after all the blanks,
   * or after a star and its blanks too. It may end before its last blanks.
   */
  private static Set<String> spellings(String name) {
    String spaced = Blanks.asSpaces(name);
    int afterMarker = name.startsWith(" ") || name.startsWith("*") ? 1 : 0;
    int afterBlanks = name.length() - StringUtils.stripStart(spaced, " ").length();
    int afterStar = name.length() - spaced.replaceFirst("^ *+\\*? *+", "").length();
    Set<String> spellings = new LinkedHashSet<>();
    for (int start : List.of(0, afterMarker, afterBlanks, afterStar)) {
      for (int end : List.of(name.length(), StringUtils.stripEnd(spaced, " ").length())) {
        String trimmed = name.substring(start, Math.max(start, end));
        spellings.addAll(List.of(trimmed, trimmed.replace('\\', '/')));
      }
    }
    return spellings;
  }

  /**
   * Unicode can write an accented letter as one character (NFC), or as a letter and a mark (NFD).
   * Each part of the path keeps its form if that exists, and otherwise takes the one that does.
   */
  private static String withAccentsOnDisk(String path) {
    StringBuilder found = new StringBuilder();
    for (String part : path.split("/", -1)) {
      String text = Bytes.isAscii(part) || part.length() > LONGEST_PART ? null : Bytes.text(part);
      List<String> forms = List.of(part);
      if (text != null && new FileName(found + part).isMissing()) {
        forms =
            Stream.of(Form.NFC, Form.NFD)
                .map(form -> Bytes.of(Normalizer.normalize(text, form)))
                .distinct()
                .filter(form -> !new FileName(found + form).isMissing())
                .toList();
      }
      if (forms.size() != 1) {
        return path;
      }
      found.append(forms.get(0)).append('/');
    }
    return found.substring(0, found.length() - 1);
  }

  /** On macOS and Windows, several spellings lead to one file. */
  private static boolean isSame(FileName one, FileName other) {
    try {
      return Files.isSameFile(one.path(), other.path());
    } catch (IOException e) {
      return false;
    }
  }
}
