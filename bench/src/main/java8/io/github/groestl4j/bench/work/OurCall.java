package io.github.groestl4j.bench.duel;

import fr.cryptohash.Digest;
import fr.cryptohash.Groestl256;
import fr.cryptohash.Groestl512;
import fr.cryptohash.HMAC;
import io.github.groestl4j.Groestl;
import io.github.groestl4j.Groestlcoin;
import io.github.groestl4j.Hmac;
import io.github.groestl4j.jca.GroestlProvider;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Random;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One call that a {@link Duel} times. A job's name has the form {@code WAY,BITS,LENGTH,MESSAGES}.
 * If MESSAGES is above 1, the messages are hashed as a packed batch.
 *
 * <p>This class uses only the API that every release of groestl4j has, so that it can time any of
 * them. It touches neither groestl4j nor saphir before the first call, so the time of that call
 * includes loading the library.
 */
public final class Job implements Supplier<byte[]> {
  public static final String SAPHIR = "saphir";
  public static final String KERNEL_PROPERTY = "groestl4j.kernel";

  /** How the message reaches the library. */
  public enum Way {
    ARRAY,
    COIN,
    DIRECT,
    JCA,
    HMAC
  }

  private static final byte[] KEY = new byte[32];

  private final boolean bySaphir;
  private final Way way;
  private final int bits;
  private final int length;
  private final int messages;
  private final byte[] in;
  private final byte[] out;
  private @Nullable Digest saphir;
  private @Nullable ByteBuffer direct;
  private @Nullable MessageDigest jca;
  private @Nullable Hmac hmac;

  public Job(String name, boolean bySaphir) {
    String[] fields = name.split(",", -1);
    this.bySaphir = bySaphir;
    way = Way.valueOf(fields[0]);
    bits = Integer.parseInt(fields[1]);
    length = Integer.parseInt(fields[2]);
    messages = Integer.parseInt(fields[3]);
    in = new byte[length * messages];
    out = new byte[(way == Way.COIN ? 32 : bits / 8) * messages];
    new Random(length).nextBytes(in);
  }

  public static String name(Way way, int bits, int length, int messages) {
    return way + "," + bits + "," + length + "," + messages;
  }

  @Override
  public byte[] get() {
    if (bySaphir) {
      return bySaphir();
    }
    if (messages > 1) {
      return packed();
    }
    if (way == Way.ARRAY) {
      return Groestl.ofBits(bits).hash(in);
    }
    if (way == Way.COIN) {
      return Groestlcoin.hash(in);
    }
    if (way == Way.DIRECT) {
      return fromDirectBuffer();
    }
    return way == Way.JCA ? byJca() : byHmac();
  }

  private byte[] packed() {
    if (way == Way.COIN) {
      Groestlcoin.hashEach(in, 0, length, messages, out, 0);
    } else {
      Groestl.ofBits(bits).hashEach(in, 0, length, messages, out, 0);
    }
    return out;
  }

  private byte[] fromDirectBuffer() {
    if (direct == null) {
      direct = ByteBuffer.allocateDirect(length).put(in);
    }
    direct.rewind();
    return Groestl.ofBits(bits).hash(direct);
  }

  private byte[] byJca() {
    if (jca == null) {
      try {
        jca = MessageDigest.getInstance("Groestl-" + bits, new GroestlProvider());
      } catch (NoSuchAlgorithmException e) {
        throw new IllegalStateException(e);
      }
    }
    return jca.digest(in);
  }

  private byte[] byHmac() {
    if (hmac == null) {
      hmac = new Hmac(Groestl.ofBits(bits), KEY);
    }
    return hmac.update(in).digest();
  }

  /** Saphir is fastest with one instance for all messages. */
  private byte[] bySaphir() {
    if (saphir == null) {
      Digest plain = bits == 256 ? new Groestl256() : new Groestl512();
      saphir = way == Way.HMAC ? new HMAC(plain, KEY) : plain;
    }
    int size = out.length / messages;
    for (int i = 0; i < messages; i++) {
      saphir.update(in, i * length, length);
      if (way == Way.COIN) {
        saphir.update(saphir.digest());
      }
      saphir.digest(out, i * size, size);
    }
    return out;
  }
}
