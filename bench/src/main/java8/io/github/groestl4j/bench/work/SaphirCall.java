package io.github.groestl4j.bench.work;

import fr.cryptohash.Digest;
import fr.cryptohash.Groestl256;
import fr.cryptohash.Groestl512;
import fr.cryptohash.HMAC;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Does a work with saphir, in its fastest way: one instance takes all the messages, from arrays.
 * The first call includes loading saphir, as that of {@link OurCall} includes loading groestl4j.
 */
final class SaphirCall implements Supplier<Object> {
  private final Work work;
  private final byte[][] messages;
  private final byte[] out;
  private @Nullable Digest saphir;

  SaphirCall(Work work) {
    this.work = work;
    messages = work.messages();
    out = new byte[messages.length * work.digestLength()];
  }

  @Override
  public Object get() {
    if (saphir == null) {
      Digest plain = work.bits == 256 ? new Groestl256() : new Groestl512();
      saphir = work.way == Way.HMAC ? new HMAC(plain, Calls.KEY) : plain;
    }
    int size = out.length / messages.length;
    for (int i = 0; i < messages.length; i++) {
      if (work.way == Way.BYTEWISE) {
        for (byte value : messages[i]) {
          saphir.update(value);
        }
      } else {
        saphir.update(messages[i]);
      }
      if (work.bits == Work.COIN) {
        saphir.update(saphir.digest());
      }
      saphir.digest(out, i * size, size);
    }
    return out;
  }
}
