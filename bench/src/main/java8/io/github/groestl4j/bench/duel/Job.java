package io.github.groestl4j.bench.duel;

import fr.cryptohash.Digest;
import fr.cryptohash.Groestl256;
import fr.cryptohash.Groestl512;
import io.github.groestl4j.Groestl;
import io.github.groestl4j.Groestlcoin;
import java.util.Random;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One call that a {@link Duel} times, named as {@code FUNCTION,LENGTH,MESSAGES}. The function is
 * 256, 512 or {@code coin}; several messages are a packed batch. It uses only what 0.1.0 has, and
 * touches neither library before the first call.
 */
public final class Job implements Supplier<byte[]> {
  public static final String SAPHIR = "saphir";
  public static final String COIN = "coin";

  private final boolean bySaphir;
  private final boolean isCoin;
  private final int bits;
  private final int length;
  private final int messages;
  private final byte[] in;
  private final byte[] out;
  private @Nullable Digest saphir;

  public Job(String name, boolean bySaphir) {
    String[] fields = name.split(",", -1);
    this.bySaphir = bySaphir;
    isCoin = fields[0].equals(COIN);
    bits = isCoin ? 512 : Integer.parseInt(fields[0]);
    length = Integer.parseInt(fields[1]);
    messages = Integer.parseInt(fields[2]);
    in = new byte[length * messages];
    out = new byte[(isCoin ? 32 : bits / 8) * messages];
    new Random(length).nextBytes(in);
  }

  @Override
  public byte[] get() {
    if (bySaphir) {
      return bySaphir();
    }
    if (messages == 1) {
      return isCoin ? Groestlcoin.hash(in) : Groestl.ofBits(bits).hash(in);
    }
    if (isCoin) {
      Groestlcoin.hashEach(in, 0, length, messages, out, 0);
    } else {
      Groestl.ofBits(bits).hashEach(in, 0, length, messages, out, 0);
    }
    return out;
  }

  /** Its fastest use: one instance for all messages. */
  private byte[] bySaphir() {
    if (saphir == null) {
      saphir = bits == 256 ? new Groestl256() : new Groestl512();
    }
    int size = out.length / messages;
    for (int i = 0; i < messages; i++) {
      saphir.update(in, i * length, length);
      if (isCoin) {
        saphir.update(saphir.digest());
      }
      saphir.digest(out, i * size, size);
    }
    return out;
  }
}
