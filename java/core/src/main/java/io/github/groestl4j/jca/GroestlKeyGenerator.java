package io.github.groestl4j.jca;

import java.security.InvalidAlgorithmParameterException;
import java.security.InvalidParameterException;
import java.security.SecureRandom;
import java.security.spec.AlgorithmParameterSpec;
import java.util.Arrays;
import javax.crypto.KeyGeneratorSpi;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.jetbrains.annotations.Nullable;

/** Makes random keys for a {@link GroestlMac}, by default of the digest's size. */
final class GroestlKeyGenerator extends KeyGeneratorSpi {
  /** The JDK's own generators for HMAC refuse a shorter key too. */
  private static final int FEWEST_BITS = 40;

  private final String algorithm;
  private final int defaultKeyBytes;
  private int keyBytes;
  private @Nullable SecureRandom random;

  GroestlKeyGenerator(String algorithm, int bits) {
    this.algorithm = algorithm;
    defaultKeyBytes = bits / 8;
    keyBytes = defaultKeyBytes;
  }

  /** Goes back to the default size, as the JDK's own generators for HMAC do. */
  @Override
  protected void engineInit(@Nullable SecureRandom source) {
    keyBytes = defaultKeyBytes;
    random = source;
  }

  @Override
  protected void engineInit(AlgorithmParameterSpec parameters, SecureRandom source)
      throws InvalidAlgorithmParameterException {
    throw new InvalidAlgorithmParameterException("a key for HMAC takes no parameters");
  }

  /** Rounds the size up to whole bytes. */
  @Override
  protected void engineInit(int bits, @Nullable SecureRandom source) {
    if (bits < FEWEST_BITS) {
      throw new InvalidParameterException(
          "a key needs " + FEWEST_BITS + " bits or more, not " + bits);
    }
    keyBytes = (bits - 1) / 8 + 1;
    random = source;
  }

  @Override
  protected SecretKey engineGenerateKey() {
    if (random == null) {
      random = new SecureRandom();
    }
    byte[] bytes = new byte[keyBytes];
    random.nextBytes(bytes);
    SecretKey key = new SecretKeySpec(bytes, algorithm);
    Arrays.fill(bytes, (byte) 0); // The key has its own copy.
    return key;
  }
}
