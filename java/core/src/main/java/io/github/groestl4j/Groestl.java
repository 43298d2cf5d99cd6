package io.github.groestl4j;

import io.github.groestl4j.internal.choice.EngineHandle;
import io.github.groestl4j.internal.choice.KernelSource;
import io.github.groestl4j.internal.engine.Framing;
import io.github.groestl4j.internal.engine.Scratch;
import io.github.groestl4j.internal.engine.Width;
import io.github.groestl4j.internal.loader.NotOnAndroid;
import io.github.groestl4j.internal.message.BoundFunction;
import io.github.groestl4j.internal.message.BufferBatch;
import io.github.groestl4j.internal.message.Checks;
import io.github.groestl4j.internal.message.MixedBatch;
import io.github.groestl4j.internal.message.PackedBatch;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectStreamField;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jetbrains.annotations.Nullable;

/**
 * A hash function: Grøstl of one digest size, or {@link #GROESTLCOIN}. Instances are immutable and
 * thread-safe.
 *
 * <pre>{@code
 * byte[] digest = Groestl.GROESTL_256.hash(bytes);
 * }</pre>
 *
 * <p>The {@link Kernel} is chosen, and the native library loaded, when the first message is hashed
 * or the first hasher is made. The serialized form says only which function this is, so each JVM
 * that reads that form chooses its own kernel, even if {@link #using} named one.
 */
public final class Groestl implements Serializable {
  /** Grøstl-224. */
  public static final Groestl GROESTL_224 = new Groestl(224, null);

  /** Grøstl-256. */
  public static final Groestl GROESTL_256 = new Groestl(256, null);

  /** Grøstl-384. */
  public static final Groestl GROESTL_384 = new Groestl(384, null);

  /** Grøstl-512. */
  public static final Groestl GROESTL_512 = new Groestl(512, null);

  /** The value of {@link #bits} that stands for Groestlcoin, as it does in a saved state. */
  private static final int COIN = 0;

  /** The hash that {@link Groestlcoin} describes. It has 256 bits, and blocks of 128 bytes. */
  public static final Groestl GROESTLCOIN = new Groestl(COIN, null);

  /** A stream is read into a small buffer at first, so that a short one makes little garbage. */
  private static final int FIRST_BUFFER_BYTES = 4 * 1024;

  private static final int LATER_BUFFER_BYTES = 32 * 1024;

  private static final long serialVersionUID = 1;

  /** Keeps {@link #kernelName} out of the serialized form. */
  @SuppressWarnings("UnusedVariable") // Java's serialization reads this field by reflection.
  private static final ObjectStreamField[] serialPersistentFields = {
    new ObjectStreamField("bits", int.class)
  };

  /** The size of a digest in bits, or {@link #COIN}. */
  private final int bits;

  /**
   * The name of the kernel given to {@link #using}, or null if the library is to choose. The field
   * is not transient, so that a copy made field by field, as Kryo makes one, keeps the choice.
   */
  private final @Nullable String kernelName;

  // Made on first use. It needs no lock: it is immutable, and threads that race to set this field
  // make equivalent ones.
  private transient @Nullable BoundFunction bound;

  private Groestl(int bits, @Nullable String kernelName) {
    this.bits = bits;
    this.kernelName = kernelName;
  }

  /**
   * Returns the function with a digest of this size. Each size has its own initial value, so a
   * short digest is not a truncation of a longer one.
   *
   * @param bits 8 to 512, in steps of 8
   * @throws IllegalArgumentException for any other size
   */
  public static Groestl ofBits(int bits) {
    switch (bits) {
      case 224:
        return GROESTL_224;
      case 256:
        return GROESTL_256;
      case 384:
        return GROESTL_384;
      case 512:
        return GROESTL_512;
      default:
        if (bits < 8 || bits > 512 || bits % 8 != 0) {
          throw new IllegalArgumentException(
              "a digest has 8 to 512 bits, in steps of 8, not " + bits);
        }
        return new Groestl(bits, null);
    }
  }

  /**
   * Returns a function that gives the same digests as this one, but runs on the given kernel.
   *
   * @throws IllegalStateException if this host cannot run the kernel
   */
  public Groestl using(Kernel kernel) {
    Groestl chosen = new Groestl(bits, Checks.notNull(kernel, "kernel").name());
    chosen.open(EngineHandle.of(width(), kernel.source()));
    return chosen;
  }

  /** Returns the kernel given to {@link #using}, or else {@link Kernel#preferred()}. */
  public Kernel kernel() {
    return kernelName == null ? Kernel.preferred() : Kernel.of(bound().handle.kernel());
  }

  /** Returns the size of a digest in bits. */
  public int bits() {
    return bits == COIN ? 256 : bits;
  }

  /** Returns the size of a digest in bytes. */
  public int digestLength() {
    return bits() / 8;
  }

  /** Returns the size of a block in bytes: 64 for Grøstl of up to 256 bits, and otherwise 128. */
  public int blockLength() {
    return width().bytes;
  }

  /** Returns a new hasher, whose message is empty so far. */
  public Hasher newHasher() {
    BoundFunction known = bound();
    return new Hasher(this, known.framing, known.handle, null);
  }

  /**
   * Returns a new hasher that goes on from the message whose state {@link Hasher#saveState} saved.
   * The hasher runs on this function's kernel.
   *
   * @throws IllegalArgumentException if the state is damaged, cut short, too long, of another hash
   *     function, of an unknown format version or impossible; the message says which
   */
  public Hasher resume(byte[] state) {
    return newHasher().resume(state);
  }

  /** The same as {@code hash(bytes, 0, bytes.length)}. */
  public byte[] hash(byte[] bytes) {
    int length = Checks.notNull(bytes, "bytes").length;
    return bound().hash(bytes, 0, length);
  }

  /**
   * The same as {@code newHasher().update(bytes, offset, length).digest()}, but faster.
   *
   * @throws IndexOutOfBoundsException if the range is not inside the array
   */
  public byte[] hash(byte[] bytes, int offset, int length) {
    Checks.range(bytes, "bytes", offset, length);
    // The usual case makes no call to bound(), which would cost an interpreter 3% of a header.
    BoundFunction known = bound;
    return (known != null ? known : bound()).hash(bytes, offset, length);
  }

  /**
   * The same as {@code newHasher().update(buffer).digest()}, so it consumes the buffer: a second
   * call would hash the empty message. Pass {@code buffer.duplicate()} to keep the position.
   */
  public byte[] hash(ByteBuffer buffer) {
    return Checks.notNull(buffer, "buffer").remaining() <= Scratch.MAX_BYTES
        ? bound().hash(buffer)
        : newHasher().update(buffer).digest();
  }

  /**
   * Reads a stream to its end, in constant memory, and returns the digest. The stream is left open.
   *
   * @throws IOException if reading fails
   */
  public byte[] hash(InputStream in) throws IOException {
    Checks.notNull(in, "in");
    Hasher hasher = newHasher();
    // The thread's scratch array cannot serve here, since a stream may keep the array it is given.
    byte[] buffer = new byte[FIRST_BUFFER_BYTES];
    try {
      long total = 0;
      for (int length; (length = in.read(buffer)) >= 0; ) {
        hasher.update(buffer, 0, length);
        total += length;
        if (total > FIRST_BUFFER_BYTES && buffer.length == FIRST_BUFFER_BYTES) {
          Scratch.clear(buffer, 0, buffer.length);
          buffer = new byte[LATER_BUFFER_BYTES];
        }
      }
      return hasher.digest();
    } finally {
      // The stream may be a key file, so neither the buffer nor the hasher may keep a part of it.
      Scratch.clear(buffer, 0, buffer.length);
      hasher.reset();
    }
  }

  /**
   * Returns the digest of a file. The file is read as a stream and never memory-mapped, so it may
   * be a pipe. On Android this method needs API level 26, which introduced {@code Path}.
   *
   * @throws IOException if opening or reading fails
   */
  @NotOnAndroid
  public byte[] hash(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(Checks.notNull(file, "file"))) {
      return hash(in);
    }
  }

  /**
   * Returns the digest of each message, in order. It is the same as a loop of {@link
   * #hash(byte[])}, but faster on a kernel that hashes several messages at once.
   *
   * @param messages any number of messages, of any lengths
   */
  public byte[][] hashEach(byte[][] messages) {
    return MixedBatch.hashEach(bound(), messages);
  }

  /**
   * Hashes {@code count} messages that lie back to back, and writes their digests back to back. It
   * is the fastest way to hash many messages, and allocates no memory per message.
   *
   * <p>The input and output ranges may overlap: the digests are those of the messages as they were
   * before the call. An overlap costs a temporary copy of the messages or of the digests, whichever
   * is smaller. No copy is needed if {@code outOffset <= inOffset} and a digest is no longer than a
   * message, as when a level of a Merkle tree is hashed in place.
   *
   * @throws IllegalArgumentException if {@code messageLength} or {@code count} is negative
   * @throws IndexOutOfBoundsException if a range is not inside its array; nothing is then written
   */
  public void hashEach(
      byte[] in, int inOffset, int messageLength, int count, byte[] out, int outOffset) {
    PackedBatch.hashEach(bound(), in, inOffset, messageLength, count, out, outOffset);
  }

  /**
   * Hashes the messages that lie back to back in all that remains of {@code in}, and writes their
   * digests back to back at the position of {@code out}. It moves {@code in} to its limit, and
   * {@code out} past the digests. The buffers may be on the heap, direct or mapped, and {@code in}
   * may be read-only.
   *
   * <p>The two may share memory, as a buffer and its slice or two mappings of one file do. The rule
   * and the cost are those of {@linkplain #hashEach(byte[], int, int, int, byte[], int) arrays}:
   * the digests are those of the messages as they were before the call. One buffer may be passed as
   * both arguments, and then ends at its limit. The one exception is an input in a {@code PRIVATE}
   * mapping that has been written to: do not write digests to its file.
   *
   * <p>If a buffer maps a file that has shrunk, the lost bytes in the file's last page read as
   * zeros, and digests that are written there are lost, with no error. If the buffer reaches a
   * later page, this call throws an {@link InternalError}; on Android the process is killed
   * instead. Neither buffer has then moved, and no digest has been written for a message that
   * reaches such a page. The exceptions below are thrown before anything has changed.
   *
   * @throws IllegalArgumentException if {@code messageLength} is below 1, or the last message is
   *     incomplete
   * @throws IndexOutOfBoundsException if {@code out} has too little room for the digests
   * @throws java.nio.ReadOnlyBufferException if {@code out} is read-only
   */
  public void hashEach(ByteBuffer in, int messageLength, ByteBuffer out) {
    BufferBatch.hashEach(bound(), in, messageLength, out);
  }

  /**
   * Two functions are equal if they give the same digests, whatever their kernels. So {@link
   * #GROESTLCOIN} is not equal to {@link #GROESTL_256}.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Groestl && ((Groestl) other).bits == bits;
  }

  @Override
  public int hashCode() {
    return bits;
  }

  /** Returns the function's name, such as {@code Groestl-256} or {@code Groestlcoin}. */
  @Override
  public String toString() {
    return bits == COIN ? "Groestlcoin" : "Groestl-" + bits;
  }

  /** Replaces a deserialized function with one of our constants, and rejects an invalid size. */
  private Object readResolve() throws InvalidObjectException {
    try {
      return bits == COIN ? GROESTLCOIN : ofBits(bits);
    } catch (IllegalArgumentException e) {
      throw new InvalidObjectException(e.getMessage());
    }
  }

  /**
   * Returns the kernel given to {@link #using}, or null if none was given. Also returns null if a
   * tool has copied this object, field by field, to a host that cannot run that kernel.
   */
  @Nullable
  KernelSource namedKernel() {
    KernelSource kernel = kernelName == null ? null : bound().handle.kernel();
    return kernel != null && kernel.name.equals(kernelName) ? kernel : null;
  }

  private Width width() {
    return bits == COIN ? Width.WIDE : Width.ofDigest(bits);
  }

  private BoundFunction bound() {
    BoundFunction known = bound;
    if (known != null) {
      return known;
    }
    return open(
        kernelName == null
            ? EngineHandle.of(width(), null)
            : EngineHandle.ofCopied(width(), kernelName));
  }

  private BoundFunction open(EngineHandle handle) {
    BoundFunction opened =
        new BoundFunction(bits == COIN ? Framing.ofGroestlcoin() : new Framing(bits), handle);
    bound = opened;
    return opened;
  }
}
