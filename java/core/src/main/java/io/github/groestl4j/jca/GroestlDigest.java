package io.github.groestl4j.jca;

import io.github.groestl4j.Hasher;
import io.github.groestl4j.internal.message.Checks;
import java.nio.ByteBuffer;
import java.security.DigestException;
import java.security.MessageDigest;

/**
 * A {@link MessageDigest} that feeds a {@link Hasher}, of any function and kernel. It needs no
 * provider, and {@link #getAlgorithm()} is the function's name.
 *
 * <pre>{@code
 * Hasher hasher = Groestl.GROESTL_256.resume(saved);
 * InputStream hashing = new DigestInputStream(upload, new GroestlDigest(hasher));
 * }</pre>
 */
public final class GroestlDigest extends MessageDigest implements Cloneable {
  private Hasher hasher;

  /**
   * Goes on from the hasher's message so far. The hasher itself is used, and not a copy: it sees
   * every update, so its state can be saved, and {@code digest} and {@code reset} empty it.
   */
  public GroestlDigest(Hasher hasher) {
    super(Checks.notNull(hasher, "hasher").function().toString());
    this.hasher = hasher;
  }

  @Override
  protected int engineGetDigestLength() {
    return hasher.function().digestLength();
  }

  @Override
  protected void engineUpdate(byte input) {
    hasher.update(input);
  }

  @Override
  protected void engineUpdate(byte[] input, int offset, int inputLength) {
    hasher.update(input, offset, inputLength);
  }

  @Override
  protected void engineUpdate(ByteBuffer input) {
    hasher.update(input);
  }

  @Override
  protected byte[] engineDigest() {
    return hasher.digest();
  }

  /**
   * Checks the output range first. The inherited method finishes the hash before it checks, so it
   * loses the message when it throws.
   */
  @Override
  protected int engineDigest(byte[] out, int offset, int room) throws DigestException {
    int length = engineGetDigestLength();
    if (room < length) {
      throw new DigestException("the digest needs " + length + " bytes, not " + room);
    }
    if (offset < 0 || offset > out.length - room) {
      throw new DigestException(
          "offset " + offset + " and length " + room + " do not fit in " + out.length + " bytes");
    }
    return hasher.digest(out, offset);
  }

  @Override
  protected void engineReset() {
    hasher.reset();
  }

  /** On Android and on early builds of Java 8, the inherited method fails without a provider. */
  @Override
  public String toString() {
    return getAlgorithm() + " Message Digest from " + GroestlProvider.NAME;
  }

  /** Returns an independent digest, which has a copy of the hasher. */
  @Override
  public Object clone() throws CloneNotSupportedException {
    GroestlDigest clone = (GroestlDigest) super.clone();
    clone.hasher = hasher.copy();
    return clone;
  }
}
