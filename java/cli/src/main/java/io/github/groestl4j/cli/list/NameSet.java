package io.github.groestl4j.cli.list;

import io.github.groestl4j.cli.terminal.Bytes;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.commons.lang3.StringUtils;

/**
 * A set of names in which {@code a/b} and {@code ./a//b} are one. It keeps 64 bits of each, so that
 * a million take 16 MB.
 */
final class NameSet {
  private static final String HERE =
      (Bytes.of(System.getProperty("user.dir")) + "/").replace("//", "/");

  /** A hash table in which 0 is an empty slot, and a taken slot passes on to the next. */
  private long[] slots = new long[64];

  private int size;

  boolean contains(String name) {
    return slots[slotOf(fingerprint(name))] != 0;
  }

  /** Returns whether it is new. */
  boolean add(String name) {
    long fingerprint = fingerprint(name);
    int slot = slotOf(fingerprint);
    if (slots[slot] != 0) {
      return false;
    }
    slots[slot] = fingerprint;
    if (++size > slots.length / 4 * 3) {
      long[] old = slots;
      slots = new long[2 * old.length];
      for (long each : old) {
        slots[slotOf(each)] = each;
      }
    }
    return true;
  }

  private int slotOf(long fingerprint) {
    int slot = Long.hashCode(fingerprint) & (slots.length - 1);
    while (slots[slot] != 0 && slots[slot] != fingerprint) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** FNV-1a, but never 0. */
  private static long fingerprint(String name) {
    String plain = plain(name);
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < plain.length(); i++) {
      hash = (hash ^ plain.charAt(i)) * 0x100000001b3L;
    }
    return hash == 0 ? 1 : hash;
  }

  private static String plain(String name) {
    if (!name.startsWith("/") && !name.contains("./") && !name.contains("//")) {
      return name;
    }
    Deque<String> parts = new ArrayDeque<>();
    for (String part : StringUtils.split(name.startsWith("/") ? name : HERE + name, '/')) {
      if (part.equals("..")) {
        parts.pollLast();
      } else if (!part.equals(".")) {
        parts.addLast(part);
      }
    }
    String absolute = "/" + String.join("/", parts);
    return absolute.startsWith(HERE) ? absolute.substring(HERE.length()) : absolute;
  }
}
