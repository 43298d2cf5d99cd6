package io.github.groestl4j.jca;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.groestl4j.support.Messages;
import io.github.groestl4j.support.Saphir;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidKeyException;
import java.security.InvalidParameterException;
import java.security.KeyStore;
import java.security.SecureRandom;
import java.util.List;
import javax.crypto.KeyGenerator;
import javax.crypto.Mac;
import javax.crypto.SecretKey;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The provider's Mac services, and their keys. */
class MacTest {
  private final byte[] message = Messages.random(500);

  @ParameterizedTest
  @ValueSource(ints = {224, 256, 384, 512})
  void agreesWithSaphir(int bits) throws Exception {
    Mac mac = Mac.getInstance("HmacGroestl" + bits, new GroestlProvider());
    assertEquals(bits / 8, mac.getMacLength());
    for (int keyLength : new int[] {5, 64, 128, 200}) {
      SecretKeySpec key = new SecretKeySpec(Messages.random(keyLength), mac.getAlgorithm());
      byte[] expected = Saphir.hmac(bits, key.getEncoded(), message);
      mac.init(key);
      mac.update(message);
      mac.reset();
      mac.update(message[0]);
      Mac clone = (Mac) mac.clone();
      mac.update(message, 1, 499);
      clone.update(ByteBuffer.wrap(message, 1, 499));
      assertArrayEquals(expected, mac.doFinal());
      assertArrayEquals(expected, clone.doFinal());
      mac.init(key);
      assertArrayEquals(expected, mac.doFinal(message));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {224, 256, 384, 512})
  void everyNameMakesKeysAndTags(int bits) throws Exception {
    for (String prefix : List.of("HmacGroestl", "HmacGroestl-", "HmacGrøstl", "HMACGRØSTL-")) {
      KeyGenerator generator = KeyGenerator.getInstance(prefix + bits, new GroestlProvider());
      SecretKey key = generator.generateKey();
      assertEquals("HmacGroestl" + bits, key.getAlgorithm());
      assertEquals(bits / 8, key.getEncoded().length);
      assertNotEquals(key, generator.generateKey());
      Mac mac = Mac.getInstance(prefix + bits, new GroestlProvider());
      mac.init(key);
      assertArrayEquals(Saphir.hmac(bits, key.getEncoded(), message), mac.doFinal(message));
    }
  }

  @Test
  void aKeyHasTheSizeAndTheRandomBytesThatAreAskedFor() throws Exception {
    KeyGenerator generator = KeyGenerator.getInstance("HmacGroestl256", new GroestlProvider());
    SecureRandom source = SecureRandom.getInstance("SHA1PRNG");
    SecureRandom twin = SecureRandom.getInstance("SHA1PRNG");
    source.setSeed(1);
    twin.setSeed(1);
    byte[] expected = new byte[6];
    twin.nextBytes(expected);
    generator.init(41, source);
    assertArrayEquals(expected, generator.generateKey().getEncoded());
    generator.init(1024);
    assertThrows(InvalidParameterException.class, () -> generator.init(39));
    assertThrows(
        InvalidAlgorithmParameterException.class,
        () -> generator.init(new IvParameterSpec(message)));
    assertEquals(128, generator.generateKey().getEncoded().length);
  }

  @Test
  void initWithNoSizeGoesBackToTheDefaultAsTheJdksGeneratorDoes() throws Exception {
    for (KeyGenerator generator :
        List.of(
            KeyGenerator.getInstance("HmacSHA256"),
            KeyGenerator.getInstance("HmacGroestl256", new GroestlProvider()))) {
      generator.init(40);
      generator.init(new SecureRandom());
      assertEquals(32, generator.generateKey().getEncoded().length, generator.getAlgorithm());
    }
  }

  /** The manual names these labels. PKCS12 needs an OID for a key's label, and ours has none. */
  @ParameterizedTest
  @CsvSource({"PKCS12, HmacSHA256", "JCEKS, HmacGroestl256"})
  void aKeyComesBackFromAKeyStore(String type, String label) throws Exception {
    byte[] key = Messages.random(32);
    char[] password = {'p'};
    KeyStore store = KeyStore.getInstance(type);
    store.load(null, null);
    store.setKeyEntry("key", new SecretKeySpec(key, label), password, null);
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    store.store(saved, password);
    store.load(new ByteArrayInputStream(saved.toByteArray()), password);
    Mac mac = Mac.getInstance("HmacGroestl256", new GroestlProvider());
    mac.init(store.getKey("key", password));
    assertArrayEquals(Saphir.hmac(256, key, message), mac.doFinal(message));
  }

  @Test
  void needsAKeyAndNoParameters() throws Exception {
    Mac mac = (Mac) Mac.getInstance("HmacGroestl256", new GroestlProvider()).clone();
    mac.reset();
    assertThrows(IllegalStateException.class, mac::doFinal);
    assertThrows(InvalidKeyException.class, () -> mac.init(null));
    assertThrows(
        InvalidAlgorithmParameterException.class,
        () -> mac.init(new SecretKeySpec(message, "raw"), new IvParameterSpec(message)));
  }
}
