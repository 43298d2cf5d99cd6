package io.github.groestl4j.jca;

import static io.github.groestl4j.support.Failures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.groestl4j.Groestl;
import io.github.groestl4j.Groestlcoin;
import io.github.groestl4j.Hasher;
import io.github.groestl4j.Kernel;
import io.github.groestl4j.reference.Reference;
import io.github.groestl4j.support.Messages;
import io.github.groestl4j.support.Saphir;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.security.DigestException;
import java.security.DigestOutputStream;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.Security;
import java.security.Signature;
import java.security.spec.MGF1ParameterSpec;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.OAEPParameterSpec;
import javax.crypto.spec.PSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MessageDigestTest {
  private final Provider provider = new GroestlProvider();
  private final byte[] message = Messages.random(1000);
  private final byte[] expected = Saphir.hash(256, message);

  @ParameterizedTest
  @ValueSource(ints = {224, 256, 384, 512})
  void everyAliasServes(int bits) throws GeneralSecurityException {
    for (String prefix :
        new String[] {"Groestl-", "Groestl", "Grøstl-", "Grøstl", "GROESTL-", "grøstl-"}) {
      MessageDigest digest = MessageDigest.getInstance(prefix + bits, provider);
      assertEquals(bits / 8, digest.getDigestLength());
      assertArrayEquals(Saphir.hash(bits, message), digest.digest(message));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Groestlcoin", "Grøstlcoin"})
  void theCoinsHashInWireOrder(String name) throws Exception {
    MessageDigest digest = MessageDigest.getInstance(name, provider);
    new DigestOutputStream(OutputStream.nullOutputStream(), digest).write(message);
    assertEquals(32, digest.getDigestLength());
    assertArrayEquals(Saphir.groestlcoin(message), ((MessageDigest) digest.clone()).digest());
    assertArrayEquals(Saphir.groestlcoin(message), digest.digest());
  }

  @Test
  void aDigestFeedsTheHasherThatItIsGivenAndACloneDoesNot() throws Exception {
    Groestl function = Groestl.GROESTL_256.using(Kernel.named("java32"));
    Hasher hasher = function.resume(function.newHasher().update(message, 0, 300).saveState());
    MessageDigest digest = new GroestlDigest(hasher);
    new DigestOutputStream(OutputStream.nullOutputStream(), digest).write(message, 300, 400);
    MessageDigest clone = (MessageDigest) digest.clone();
    assertArrayEquals(expected, clone.digest(Arrays.copyOfRange(message, 700, 1000)));
    assertArrayEquals(
        expected, function.resume(hasher.saveState()).update(message, 700, 300).digest());
    assertArrayEquals(Saphir.hash(256, Arrays.copyOf(message, 700)), digest.digest());
    assertEquals(0, hasher.length());
  }

  @Test
  void aDigestHasItsFunctionsNameAndSize() {
    MessageDigest digest = new GroestlDigest(Groestl.ofBits(160).newHasher());
    assertEquals("Groestl-160", digest.getAlgorithm());
    assertEquals("Groestl-160 Message Digest from groestl4j", digest.toString());
    assertEquals(20, digest.getDigestLength());
    assertArrayEquals(Reference.hash(160, message), digest.digest(message));
    assertEquals("Groestlcoin", new GroestlDigest(Groestlcoin.newHasher()).getAlgorithm());
    assertRefused(NullPointerException.class, "hasher is", () -> new GroestlDigest(null));
  }

  /** The manual says that RSA-OAEP can use our digests, and that these others cannot. */
  @Test
  void amongTheJdksAlgorithmsOnlyOaepTakesOurDigests() throws GeneralSecurityException {
    Security.addProvider(provider);
    try {
      KeyPair keys = KeyPairGenerator.getInstance("RSA").generateKeyPair();
      OAEPParameterSpec oaep =
          new OAEPParameterSpec(
              "Groestl-256",
              "MGF1",
              new MGF1ParameterSpec("Groestl-256"),
              PSource.PSpecified.DEFAULT);
      Cipher rsa = Cipher.getInstance("RSA/ECB/OAEPPadding");
      rsa.init(Cipher.ENCRYPT_MODE, keys.getPublic(), oaep);
      byte[] sealed = rsa.doFinal(expected);
      rsa.init(Cipher.DECRYPT_MODE, keys.getPrivate(), oaep);
      assertArrayEquals(expected, rsa.doFinal(sealed));
      assertThrows(
          NoSuchAlgorithmException.class,
          () -> SecretKeyFactory.getInstance("PBKDF2WithHmacGroestl256"));
      assertThrows(
          NoSuchAlgorithmException.class, () -> Signature.getInstance("Groestl256withECDSA"));
    } finally {
      Security.removeProvider(GroestlProvider.NAME);
    }
  }

  @Test
  void everyFormOfUpdateAndReset() throws GeneralSecurityException {
    MessageDigest digest = MessageDigest.getInstance("Groestl-256", provider);
    for (ByteBuffer rest : Messages.buffers(Arrays.copyOfRange(message, 10, 1000))) {
      digest.update(message);
      digest.reset();
      digest.update(message[0]);
      digest.update(message, 1, 9);
      digest.update(rest);
      assertArrayEquals(expected, digest.digest());
    }
  }

  @Test
  void aCloneIsIndependent() throws GeneralSecurityException, CloneNotSupportedException {
    MessageDigest digest = MessageDigest.getInstance("Groestl-256", provider);
    digest.update(message, 0, 300);
    MessageDigest clone = (MessageDigest) digest.clone();
    assertArrayEquals(Saphir.hash(256, Arrays.copyOf(message, 300)), digest.digest());
    assertArrayEquals(expected, clone.digest(Arrays.copyOfRange(message, 300, 1000)));
  }

  @Test
  void tooLittleRoomKeepsTheMessageAndTheOffsetIsHonoured() throws GeneralSecurityException {
    MessageDigest digest = MessageDigest.getInstance("Groestl-256", provider);
    byte[] out = new byte[50];
    digest.update(message);
    assertRefused(DigestException.class, 31, () -> digest.digest(out, 7, 31));
    assertRefused(DigestException.class, -1, () -> digest.digest(out, -1, 32));
    assertEquals(32, digest.digest(out, 18, 32));
    assertArrayEquals(ByteBuffer.allocate(50).position(18).put(expected).array(), out);
    assertEquals(32, digest.digest(out, 0, 50));
  }
}
