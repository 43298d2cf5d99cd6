package io.github.groestl4j.bench.work;

import io.github.groestl4j.Groestl;
import io.github.groestl4j.Hasher;
import io.github.groestl4j.Hmac;
import io.github.groestl4j.jca.GroestlProvider;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Does a work with groestl4j. It does not touch the library before the first call, so that call
 * includes the loading.
 */
final class OurCall implements Supplier<Object> {
  private final Work work;
  private final byte[][] messages;
  private final byte[] packed;
  private final byte[] out;
  private @Nullable ByteBuffer direct;
  private @Nullable MessageDigest jca;
  private @Nullable Hmac hmac;

  OurCall(Work work) {
    this.work = work;
    messages = work.messages();
    packed = Work.joined(messages);
    out = new byte[messages.length * work.digestLength()];
  }

  @Override
  public Object get() {
    Groestl function = work.bits == Work.COIN ? Groestl.GROESTLCOIN : Groestl.ofBits(work.bits);
    switch (work.way) {
      case ARRAY:
        return function.hash(packed);
      case DIRECT:
        direct = direct != null ? direct : ByteBuffer.allocateDirect(work.length).put(packed);
        direct.rewind();
        return function.hash(direct);
      case JCA:
        jca = jca != null ? jca : messageDigest(function);
        return jca.digest(packed);
      case HMAC:
        hmac = hmac != null ? hmac : new Hmac(function, Calls.KEY);
        return hmac.update(packed).digest();
      case BYTEWISE:
        Hasher hasher = function.newHasher();
        for (byte value : packed) {
          hasher.update(value);
        }
        return hasher.digest();
      case PACKED:
        function.hashEach(packed, 0, work.length, messages.length, out, 0);
        return out;
      default:
        return function.hashEach(messages);
    }
  }

  private static MessageDigest messageDigest(Groestl function) {
    try {
      return MessageDigest.getInstance(function.toString(), new GroestlProvider());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
