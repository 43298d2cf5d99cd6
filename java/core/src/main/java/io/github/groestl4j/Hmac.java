package io.github.groestl4j;

import io.github.groestl4j.internal.choice.EngineHandle;
import io.github.groestl4j.internal.engine.Framing;
import io.github.groestl4j.internal.engine.Scratch;
import io.github.groestl4j.internal.message.Checks;
import java.nio.ByteBuffer;

/**
 * Computes HMAC (RFC 2104) with Grøstl under one key. An instance holds the message so far, so only
 * one thread may use it at a time. After it has given a tag, it is ready for the next message.
 *
 * <pre>{@code
 * byte[] tag = new Hmac(Groestl.GROESTL_256, key).update(message).digest();
 * boolean genuine = new Hmac(Groestl.GROESTL_256, key).update(message).verify(tag);
 * }</pre>
 *
 * <p>An HMAC runs on a constant-time kernel, unless {@link Groestl#using} named another kernel. It
 * ignores the system property {@code groestl4j.kernel} if that names a variable-time kernel.
 *
 * <p>An instance keeps two hash states that are as secret as the key. It wipes every other copy of
 * secret data that it makes, including those on the native stack.
 */
public final class Hmac {
  private static final int INNER_PAD = 0x36;
  private static final int OUTER_PAD = 0x5c;

  private final EngineHandle handle;

  /**
   * The outer hash's state after its key block, followed by a padded block with room for the inner
   * digest. The array never changes after construction, so copies of this HMAC share it.
   */
  private final byte[] outer;

  private final Hasher hasher;

  /**
   * Starts an empty message.
   *
   * @param function the hash function, whose digest size is also the size of the tag
   * @param key the key, of any length; the array is neither kept nor changed
   * @throws IllegalArgumentException for {@link Groestl#GROESTLCOIN}
   */
  public Hmac(Groestl function, byte[] key) {
    Checks.notNull(key, "key");
    if (Checks.notNull(function, "function").equals(Groestl.GROESTLCOIN)) {
      throw new IllegalArgumentException("Groestlcoin has no HMAC; use a size such as GROESTL_256");
    }
    Framing framing = new Framing(function.bits());
    handle = EngineHandle.forSecrets(framing.width, function.namedKernel());
    int size = framing.width.bytes;
    byte[] block = new byte[size];
    if (key.length > size) {
      new Hasher(function, framing, handle, null).update(key).digest(block, 0);
    } else {
      System.arraycopy(key, 0, block, 0, key.length);
    }
    byte[] inner = new byte[size];
    absorbKey(framing, block, INNER_PAD, inner);
    hasher = new Hasher(function, framing, handle, inner);
    outer = new byte[2 * size];
    absorbKey(framing, block, INNER_PAD ^ OUTER_PAD, outer);
    framing.pad(outer, size, framing.digestLength, 1);
    Scratch.clear(block, 0, size);
  }

  private Hmac(Hmac original) {
    handle = original.handle;
    outer = original.outer;
    hasher = original.hasher.copy();
  }

  /**
   * XORs {@code pad} into each byte of the key block, in place, and sets {@code state} to the state
   * of a new hash that has absorbed that block.
   */
  private void absorbKey(Framing framing, byte[] block, int pad, byte[] state) {
    for (int i = 0; i < block.length; i++) {
      block[i] = (byte) (block[i] ^ pad);
    }
    framing.start(state, 0);
    handle.engine().absorb(state, block, 0, 1);
  }

  /**
   * Appends one byte to the message.
   *
   * @return this
   */
  public Hmac update(byte value) {
    hasher.update(value);
    return this;
  }

  /**
   * The same as {@code update(bytes, 0, bytes.length)}.
   *
   * @return this
   */
  public Hmac update(byte[] bytes) {
    hasher.update(bytes);
    return this;
  }

  /**
   * Appends a range of an array to the message.
   *
   * @return this
   * @throws IndexOutOfBoundsException if the range is not inside the array
   */
  public Hmac update(byte[] bytes, int offset, int length) {
    hasher.update(bytes, offset, length);
    return this;
  }

  /**
   * Appends the remaining bytes of a buffer, and moves its position to its limit.
   *
   * @return this
   */
  public Hmac update(ByteBuffer buffer) {
    hasher.update(buffer);
    return this;
  }

  /** Returns the tag of the message, and starts a new message under the same key. */
  public byte[] digest() {
    return hasher.digestNested(outer);
  }

  /**
   * Calls {@link #digest()}, and returns whether the result equals {@code tag}. The time that the
   * comparison takes does not reveal where the two differ. A tag of another length, such as a
   * truncated tag, never matches.
   */
  public boolean verify(byte[] tag) {
    Checks.notNull(tag, "tag");
    byte[] expected = digest();
    int difference = expected.length ^ tag.length;
    for (int i = Math.min(expected.length, tag.length) - 1; i >= 0; i--) {
      difference |= expected[i] ^ tag[i];
    }
    Scratch.clear(expected, 0, expected.length);
    return difference == 0;
  }

  /** Returns an independent HMAC with the same key and the same message so far. */
  public Hmac copy() {
    return new Hmac(this);
  }

  /**
   * Forgets the message, but not the key.
   *
   * @return this
   */
  public Hmac reset() {
    hasher.reset();
    return this;
  }

  /** Returns the kernel that this HMAC runs on. */
  public Kernel kernel() {
    return Kernel.of(handle.kernel());
  }
}
