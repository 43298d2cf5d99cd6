package io.github.groestl4j.bench.work;

import com.appmattus.crypto.Algorithm;
import java.math.BigInteger;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The contenders that are not our kernels: two other Grøstl libraries, saphir and appmattus, and
 * three of the JDK's own hash functions.
 */
public final class Peers {
  public static final String SAPHIR = "saphir";
  public static final String APPMATTUS = "appmattus";
  public static final String SHA_256 = "SHA-256";
  public static final List<String> JDK = Arrays.asList(SHA_256, "SHA-512", "SHA3-256");

  /** The first 16 bytes of the digest of "abc" in NIST's examples, for each function in JDK. */
  private static final String[] DIGESTS_OF_ABC = {
    "ba7816bf8f01cfea414140de5dae2223",
    "ddaf35a193617abacc417349ae204131",
    "3a985da74fe225b2045c172d6bd390bd"
  };

  private Peers() {}

  public static boolean includes(String contender) {
    return contender.equals(SAPHIR) || contender.equals(APPMATTUS) || JDK.contains(contender);
  }

  public static String label(String contender) {
    return JDK.contains(contender) ? "JDK " + contender : contender;
  }

  /** Returns the call of a peer other than saphir, which hashes the messages one by one. */
  static Supplier<?> call(String peer, Work work) throws NoSuchAlgorithmException {
    if (work.way == Way.HMAC) {
      throw new IllegalArgumentException("saphir is the only peer that is timed on HMAC");
    }
    UnaryOperator<byte[]> once = peer.equals(APPMATTUS) ? appmattus(work.bits) : jdk(peer);
    UnaryOperator<byte[]> function =
        work.bits == Work.COIN ? m -> Arrays.copyOf(once.apply(once.apply(m)), 32) : once;
    byte[][] messages = work.messages();
    byte[][] digests = new byte[messages.length][];
    return () -> {
      for (int i = 0; i < messages.length; i++) {
        digests[i] = function.apply(messages[i]);
      }
      return digests;
    };
  }

  private static UnaryOperator<byte[]> appmattus(int bits) {
    return (bits == 256 ? Algorithm.Groestl256.INSTANCE : Algorithm.Groestl512.INSTANCE)
            .createDigest()
        ::digest;
  }

  private static UnaryOperator<byte[]> jdk(String name) throws NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance(name);
    String ofAbc = new BigInteger(1, digest.digest(new byte[] {'a', 'b', 'c'})).toString(16);
    if (!ofAbc.startsWith(DIGESTS_OF_ABC[JDK.indexOf(name)])) {
      throw new IllegalStateException("a wrong digest from " + name);
    }
    // The JDK's hashes get their fastest code only after thousands of calls, which a JVM that
    // hashes long messages would never make. They would then seem up to a third slower than they
    // are.
    byte[] message = new byte[1024];
    for (int i = 0; i < 30_000; i++) {
      message[0] = digest.digest(message)[0];
    }
    return digest::digest;
  }
}
