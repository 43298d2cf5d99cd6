package io.github.groestl4j;

import io.github.groestl4j.internal.choice.EngineHandle;
import io.github.groestl4j.internal.choice.KernelSource;
import io.github.groestl4j.internal.engine.Framing;
import io.github.groestl4j.internal.engine.Scratch;
import io.github.groestl4j.internal.message.BufferBatch;
import io.github.groestl4j.internal.message.Checks;
import io.github.groestl4j.internal.message.MixedBatch;
import io.github.groestl4j.internal.message.OneShot;
import io.github.groestl4j.internal.message.PackedBatch;
import java.nio.ByteBuffer;
import org.jetbrains.annotations.Nullable;

/**
 * Groestlcoin's hash: the first 32 bytes of Grøstl-512 of Grøstl-512 of a message. Groestlcoin uses
 * this hash to identify blocks, and for the checksums of Base58 addresses and keys. Block explorers
 * show a block's hash with its bytes reversed. Transaction ids and the nodes of a block's Merkle
 * tree do not use this hash, but SHA-256.
 *
 * <p>Every method is thread-safe, and runs on {@link Kernel#preferred()} unless it is given a
 * kernel.
 */
public final class Groestlcoin {
  /** The size of a hash in bytes. */
  public static final int DIGEST_LENGTH = 32;

  // Made on first use. It needs no lock: a OneShot is immutable, and threads that race to set this
  // field make equivalent ones.
  private static @Nullable OneShot oneShot;

  private Groestlcoin() {}

  /** The same as {@code hash(bytes, 0, bytes.length)}. */
  public static byte[] hash(byte[] bytes) {
    return hash(bytes, 0, Checks.notNull(bytes, "bytes").length);
  }

  /**
   * Returns the hash of a range of an array.
   *
   * @throws IndexOutOfBoundsException if the range is not inside the array
   */
  public static byte[] hash(byte[] bytes, int offset, int length) {
    Checks.range(bytes, "bytes", offset, length);
    return oneShot().hash(bytes, offset, length);
  }

  /** The same as {@code newHasher().update(buffer).digest()}, so it consumes the buffer. */
  public static byte[] hash(ByteBuffer buffer) {
    return Checks.notNull(buffer, "buffer").remaining() <= Scratch.MAX_BYTES
        ? oneShot().hash(buffer)
        : newHasher().update(buffer).digest();
  }

  /** Returns a new hasher that computes Groestlcoin's hash. Its message is empty so far. */
  public static Hasher newHasher() {
    OneShot known = oneShot();
    return new Hasher(known.framing, known.handle);
  }

  /**
   * Returns a new hasher that computes Groestlcoin's hash on the given kernel.
   *
   * @throws IllegalStateException if this host cannot run the kernel
   */
  public static Hasher newHasher(Kernel kernel) {
    OneShot chosen = on(Checks.notNull(kernel, "kernel").source());
    return new Hasher(chosen.framing, chosen.handle);
  }

  /**
   * Returns a new hasher that goes on from the message whose state {@link Hasher#saveState} saved.
   *
   * @throws IllegalArgumentException if the state is damaged, cut short, too long, of another hash
   *     function, of an unknown format version or impossible; the message says which
   */
  public static Hasher resume(byte[] state) {
    return newHasher().resume(state);
  }

  /** Returns the hash of each message, as {@link Groestl#hashEach(byte[][])} does. */
  public static byte[][] hashEach(byte[][] messages) {
    return MixedBatch.hashEach(oneShot(), messages);
  }

  /**
   * Hashes messages of one length that lie back to back, and writes their hashes back to back, as
   * {@link Groestl#hashEach(byte[], int, int, int, byte[], int)} does.
   */
  public static void hashEach(
      byte[] in, int inOffset, int messageLength, int count, byte[] out, int outOffset) {
    PackedBatch.hashEach(oneShot(), in, inOffset, messageLength, count, out, outOffset);
  }

  /**
   * Hashes the messages that remain in a buffer, and writes their hashes to another, as {@link
   * Groestl#hashEach(ByteBuffer, int, ByteBuffer)} does.
   */
  public static void hashEach(ByteBuffer in, int messageLength, ByteBuffer out) {
    BufferBatch.hashEach(oneShot(), in, messageLength, out);
  }

  /** Returns Groestlcoin's hash on the named kernel, or on the preferred kernel for null. */
  static OneShot on(@Nullable KernelSource named) {
    Framing framing = Framing.ofGroestlcoin();
    return new OneShot(framing, EngineHandle.of(framing.width, named));
  }

  private static OneShot oneShot() {
    OneShot known = oneShot;
    if (known == null) {
      known = on(null);
      oneShot = known;
    }
    return known;
  }
}
