package example;

import static java.nio.charset.StandardCharsets.UTF_8;

import fr.cryptohash.Digest;
import fr.cryptohash.Groestl256;
import fr.cryptohash.Groestl512;
import fr.cryptohash.HMAC;
import io.github.groestl4j.Groestl;
import io.github.groestl4j.Groestlcoin;
import io.github.groestl4j.Hasher;
import io.github.groestl4j.Hmac;
import io.github.groestl4j.Kernel;
import io.github.groestl4j.jca.GroestlProvider;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.Security;
import java.util.Arrays;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * Compares the library's results with those of saphir, an independent Grøstl library, and with the
 * known answers in testvectors/.
 */
final class Checks {
  private static final int BATCH = 11;

  private Checks() {}

  static void knownAnswers(File file, Kernel kernel) throws IOException {
    int checked = 0;
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(new FileInputStream(file), UTF_8))) {
      for (String line; (line = in.readLine()) != null; ) {
        if (!line.startsWith("#")) {
          String[] fields = line.split(" ", -1);
          Groestl function = Groestl.ofBits(4 * fields[2].length()).using(kernel);
          knownAnswer(function, Integer.parseInt(fields[1]), fields[2]);
          checked++;
        }
      }
    }
    if (checked == 0) {
      throw new AssertionError(file + " has no answers");
    }
  }

  private static void knownAnswer(Groestl function, int messageBits, String hex) {
    byte[] expected = new byte[function.digestLength()];
    for (int i = 0; i < expected.length; i++) {
      expected[i] = (byte) Integer.parseInt(hex.substring(2 * i, 2 * i + 2), 16);
    }
    int bytes = messageBits / 8;
    byte[] message = pattern(bytes + 1);
    Hasher hasher = function.newHasher().update(message, 0, bytes);
    expect(expected, hasher.digestBits(message[bytes], messageBits % 8), hex);
    if (messageBits % 8 == 0) {
      expect(expected, function.hash(message, 0, bytes), hex);
    }
  }

  /** Checks buffers, streams, batches and HMAC, with Grøstl-256 or Grøstl-512. */
  static void likeSaphir(Groestl function) throws IOException {
    Digest saphir = function.bits() == 256 ? new Groestl256() : new Groestl512();
    for (int length : new int[] {0, 64, 80, 128, 700, 20_000}) {
      String what = function + " on " + function.kernel() + ", " + length + " bytes";
      byte[] message = pattern(length);
      byte[] expected = saphir.digest(message);
      ByteBuffer direct = ByteBuffer.allocateDirect(length).put(message);
      direct.flip();
      expect(expected, function.hash(direct), what);
      expect(expected, function.hash(ByteBuffer.wrap(message)), what);
      expect(expected, function.hash(ByteBuffer.wrap(message).asReadOnlyBuffer()), what);
      expect(expected, function.hash(new ByteArrayInputStream(message)), what);
      byte[] state = function.newHasher().update(message, 0, length / 2).saveState();
      expect(
          expected, function.resume(state).update(message, length / 2, length / 2).digest(), what);
      byte[] key = pattern(length % 200);
      byte[] tag = new HMAC(saphir.copy(), key).digest(message);
      expect(tag, new Hmac(function, key).update(message).digest(), what);
      batches(function, saphir, length % 1000, what);
    }
  }

  private static void batches(Groestl function, Digest saphir, int length, String what) {
    int size = function.digestLength();
    byte[] packed = pattern(BATCH * length);
    byte[] out = new byte[BATCH * size];
    function.hashEach(packed, 0, length, BATCH, out, 0);
    byte[][] mixed = new byte[BATCH][];
    for (int i = 0; i < BATCH; i++) {
      byte[] expected = saphir.digest(Arrays.copyOfRange(packed, i * length, (i + 1) * length));
      expect(expected, Arrays.copyOfRange(out, i * size, (i + 1) * size), what);
      mixed[i] = pattern(length + 7 * i);
    }
    byte[][] digests = function.hashEach(mixed);
    for (int i = 0; i < BATCH; i++) {
      expect(saphir.digest(mixed[i]), digests[i], what);
    }
  }

  static void groestlcoin() {
    Digest saphir = new Groestl512();
    byte[] header = pattern(80);
    byte[] expected = Arrays.copyOf(saphir.digest(saphir.digest(header)), 32);
    expect(expected, Groestlcoin.hash(header), "a header");
    expect(expected, Groestlcoin.newHasher().update(header).digest(), "a header in a hasher");
    byte[][] headers = new byte[BATCH][];
    Arrays.fill(headers, header);
    expect(expected, Groestlcoin.hashEach(headers)[0], "a batch of headers");
  }

  static void provider() throws GeneralSecurityException {
    Security.addProvider(new GroestlProvider());
    byte[] message = pattern(100);
    byte[] key = pattern(32);
    byte[] digest = MessageDigest.getInstance("Groestl-256").digest(message);
    expect(new Groestl256().digest(message), digest, "MessageDigest");
    Mac mac = Mac.getInstance("HmacGroestl512");
    mac.init(new SecretKeySpec(key, "HmacGroestl512"));
    expect(new HMAC(new Groestl512(), key).digest(message), mac.doFinal(message), "Mac");
  }

  /** Returns the message that testvectors/README.md describes. */
  private static byte[] pattern(int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) (255 - 37 * i % 251);
    }
    return bytes;
  }

  private static void expect(byte[] expected, byte[] actual, String what) {
    if (!Arrays.equals(expected, actual)) {
      throw new AssertionError("a wrong result: " + what);
    }
  }
}
