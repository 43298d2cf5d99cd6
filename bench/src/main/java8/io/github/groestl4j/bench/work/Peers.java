package io.github.groestl4j.bench;

import com.appmattus.crypto.Algorithm;
import fr.cryptohash.Digest;
import fr.cryptohash.Groestl256;
import fr.cryptohash.Groestl512;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The contenders that are not our kernels: two other Grøstl libraries, saphir and appmattus, and
 * three of the JDK's own hash functions.
 */
final class Peers {
  static final String SAPHIR = "saphir";
  static final String APPMATTUS = "appmattus";
  static final List<String> GROESTL = List.of(SAPHIR, APPMATTUS);
  static final String SHA_256 = "SHA-256";
  static final List<String> JDK = List.of(SHA_256, "SHA-512", "SHA3-256");

  /** The first 16 bytes of the digest of "abc", for each function in {@link #JDK}. */
  private static final List<String> DIGESTS_OF_ABC =
      List.of(
          "ba7816bf8f01cfea414140de5dae2223",
          "ddaf35a193617abacc417349ae204131",
          "3a985da74fe225b2045c172d6bd390bd");

  private Peers() {}

  static boolean includes(String contender) {
    return GROESTL.contains(contender) || JDK.contains(contender);
  }

  static String label(String contender) {
    return JDK.contains(contender) ? "JDK " + contender : contender;
  }

  static Digest saphir(int bits) {
    return bits == 256 ? new Groestl256() : new Groestl512();
  }

  /** Whether one of the JDK's functions hashes "abc" as NIST's examples do. */
  static boolean givesItsStandardsAnswer(String peer) throws NoSuchAlgorithmException {
    byte[] digest = MessageDigest.getInstance(peer).digest(new byte[] {'a', 'b', 'c'});
    return HexFormat.of().formatHex(digest, 0, 16).equals(DIGESTS_OF_ABC.get(JDK.indexOf(peer)));
  }

  /**
   * Returns a peer's hash function. It reuses one instance for all messages, which is the fastest
   * way to use the peer.
   */
  static UnaryOperator<byte[]> function(String peer, int bits) throws NoSuchAlgorithmException {
    return switch (peer) {
      case SAPHIR -> saphir(bits)::digest;
      case APPMATTUS ->
          (bits == 256 ? Algorithm.Groestl256.INSTANCE : Algorithm.Groestl512.INSTANCE)
                  .createDigest()
              ::digest;
      default -> MessageDigest.getInstance(peer)::digest;
    };
  }
}
