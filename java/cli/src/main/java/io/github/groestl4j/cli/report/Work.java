package io.github.groestl4j.cli.report;

import io.github.groestl4j.Groestl;
import io.github.groestl4j.Kernel;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Random;

/** The kinds of work that --benchmark times. */
@SuppressWarnings("ImmutableEnumChecker") // A Groestl is immutable.
enum Work {
  LONG_256(Groestl.GROESTL_256, "32 KiB", "groestl256", "jdkSha256", 32 * 1024, 1),
  LONG_512(Groestl.GROESTL_512, "32 KiB", "groestl512", "jdkSha256", 32 * 1024, 1),
  HEADER(Groestl.GROESTLCOIN, "a header", "groestlcoinHeader", "jdkSha256Header", 80, 1),
  SHORT(Groestl.GROESTL_512, "80 B", "groestl512Short", "jdkSha256Short", 80, 1),
  HEADER_BATCH(
      Groestl.GROESTLCOIN,
      "header batch",
      "groestlcoinHeaderBatch",
      "jdkSha256HeaderBatch",
      80,
      128),
  BATCH(Groestl.GROESTL_256, "64 B batch", "groestl256Batch", "jdkSha256Batch", 64, 256);

  final Groestl function;

  /** Describes the messages for a reader. */
  final String messages;

  /** How the JSON's fields for this work start. */
  final String field;

  /** The same for SHA-256, which has one width, and so one figure for both long messages. */
  final String sha256Field;

  final int messageBytes;
  final int messagesPerCall;

  Work(
      Groestl function,
      String messages,
      String field,
      String sha256Field,
      int messageBytes,
      int messagesPerCall) {
    this.function = function;
    this.messages = messages;
    this.field = field;
    this.sha256Field = sha256Field;
    this.messageBytes = messageBytes;
    this.messagesPerCall = messagesPerCall;
  }

  String title() {
    return function + ", " + messages;
  }

  /** Long messages are shown in MB/s, and short ones in nanoseconds each. */
  boolean isLong() {
    return messageBytes >= 1024;
  }

  String unit() {
    return isLong() ? "MB/s" : "ns";
  }

  /** Returns one call of this work. It changes its own input, so that no compiler can drop it. */
  Runnable on(Kernel kernel) {
    byte[] in = input();
    Groestl groestl = function.using(kernel);
    return messagesPerCall == 1
        ? () -> in[0] ^= groestl.hash(in)[0]
        : () -> groestl.hashEach(in, 0, messageBytes, messagesPerCall, in, 0);
  }

  /**
   * Returns the same work for the JDK's SHA-256. It hashes a batch one message at a time, and a
   * header twice, as Bitcoin does.
   */
  Runnable onSha256() {
    MessageDigest sha256;
    try {
      sha256 = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this JVM lacks SHA-256", e);
    }
    byte[] in = input();
    return () -> {
      for (int at = 0; at < in.length; at += messageBytes) {
        sha256.update(in, at, messageBytes);
        if (function.equals(Groestl.GROESTLCOIN)) {
          sha256.update(sha256.digest());
        }
        in[at] ^= sha256.digest()[0];
      }
    };
  }

  private byte[] input() {
    byte[] bytes = new byte[messageBytes * messagesPerCall];
    new Random(0).nextBytes(bytes);
    return bytes;
  }
}
