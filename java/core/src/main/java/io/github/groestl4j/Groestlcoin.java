package io.github.groestl4j;

import static io.github.groestl4j.Groestl.GROESTLCOIN;

import java.nio.ByteBuffer;

/**
 * Groestlcoin's hash: the first 32 bytes of Grøstl-512 of Grøstl-512 of a message. Groestlcoin uses
 * this hash to identify blocks, and for the checksums of Base58 addresses and keys. Block explorers
 * show a block's hash with its bytes reversed. Transaction ids and the nodes of a block's Merkle
 * tree do not use this hash, but SHA-256.
 *
 * <p>These methods are short for those of {@link Groestl#GROESTLCOIN}, which also hashes streams
 * and files, and runs on a kernel of your choice. Every method is thread-safe.
 */
public final class Groestlcoin {
  /** The size of a hash in bytes. */
  public static final int DIGEST_LENGTH = 32;

  private Groestlcoin() {}

  /** Returns the hash of an array. */
  public static byte[] hash(byte[] bytes) {
    return GROESTLCOIN.hash(bytes);
  }

  /** Returns the hash of a range of an array, as {@link Groestl#hash(byte[], int, int)} does. */
  public static byte[] hash(byte[] bytes, int offset, int length) {
    return GROESTLCOIN.hash(bytes, offset, length);
  }

  /** Consumes a buffer and returns its hash, as {@link Groestl#hash(ByteBuffer)} does. */
  public static byte[] hash(ByteBuffer buffer) {
    return GROESTLCOIN.hash(buffer);
  }

  /** Returns a new hasher, whose message is empty so far. */
  public static Hasher newHasher() {
    return GROESTLCOIN.newHasher();
  }

  /** Returns a new hasher on the given kernel. It throws as {@link Groestl#using} does. */
  public static Hasher newHasher(Kernel kernel) {
    return GROESTLCOIN.using(kernel).newHasher();
  }

  /** Returns a new hasher that goes on from a saved state, as {@link Groestl#resume} does. */
  public static Hasher resume(byte[] state) {
    return GROESTLCOIN.resume(state);
  }

  /** Returns the hash of each message, as {@link Groestl#hashEach(byte[][])} does. */
  public static byte[][] hashEach(byte[][] messages) {
    return GROESTLCOIN.hashEach(messages);
  }

  /**
   * Hashes packed messages, as {@link Groestl#hashEach(byte[], int, int, int, byte[], int)} does.
   */
  public static void hashEach(
      byte[] in, int inOffset, int messageLength, int count, byte[] out, int outOffset) {
    GROESTLCOIN.hashEach(in, inOffset, messageLength, count, out, outOffset);
  }

  /** Hashes a buffer's messages, as {@link Groestl#hashEach(ByteBuffer, int, ByteBuffer)} does. */
  public static void hashEach(ByteBuffer in, int messageLength, ByteBuffer out) {
    GROESTLCOIN.hashEach(in, messageLength, out);
  }
}
