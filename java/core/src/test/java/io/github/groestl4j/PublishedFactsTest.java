package io.github.groestl4j;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.groestl4j.support.Base58;
import io.github.groestl4j.support.Messages;
import io.github.groestl4j.support.OnEachKernel;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.Map;

/**
 * Checks a few values that others have published. They stand in this file, so that this test runs
 * even without the folder of public vectors. testvectors/README.md credits their sources.
 */
class PublishedFactsTest {
  private static final HexFormat HEX = HexFormat.of();

  private static byte[] coinHash(Kernel kernel, byte[] message) {
    return Groestl.GROESTLCOIN.using(kernel).hash(message, 0, message.length);
  }

  /** The fields and the hash are those of the main network, in Groestlcoin's chainparams.cpp. */
  @OnEachKernel
  void theGenesisBlock(Kernel kernel) {
    int version = 112;
    byte[] noPreviousBlock = new byte[32];
    String merkleRoot = "3ce968df58f9c8a752306c4b7264afab93149dbc578bd08a42c446caaa6628bb";
    int time = 1395342829;
    int target = 0x1e0fffff;
    int nonce = 220035;
    ByteBuffer header = ByteBuffer.allocate(80).order(ByteOrder.LITTLE_ENDIAN);
    header.putInt(version).put(noPreviousBlock).put(Messages.reversed(HEX.parseHex(merkleRoot)));
    header.putInt(time).putInt(target).putInt(nonce);
    assertEquals(
        "00000ac5927c594d49cc0bdb81759d0da8297eb614683d3acb62f0703b639023",
        HEX.formatHex(Messages.reversed(coinHash(kernel, header.array()))));
  }

  /**
   * An address is a version byte, a key's hash, and the first four bytes of the hash of those two.
   */
  @OnEachKernel
  void anAddress(Kernel kernel) {
    BigInteger address = Base58.decode("FWXhe8gBBjpoTF8rZ3L17voQiaerc7mDK3");
    byte[] payload = address.shiftRight(32).toByteArray();
    assertEquals(address.intValue(), ByteBuffer.wrap(coinHash(kernel, payload)).getInt());
  }

  /** These are the first entries of NIST's ShortMsgKAT files, as the Grøstl team submitted them. */
  @OnEachKernel
  void theEmptyMessage(Kernel kernel) {
    Map.of(
            224,
            "f2e180fb5947be964cd584e22e496242c6a329c577fc4ce8c36d34c3",
            256,
            "1a52d11d550039be16107f9c58db9ebcc417f16f736adb2502567119f0083467",
            384,
            "ac353c1095ace21439251007862d6c62f829ddbe6de4f78e"
                + "68d310a9205a736d8b11d99bffe448f57a1cfa2934f044a5",
            512,
            "6d3ad29d279110eef3adbd66de2a0345a77baede1557f5d099fce0c03d6dc2ba"
                + "8e6d4a6633dfbd66053c20faa87d1a11f39a7fbe4a6c2f009801370308fc4ad8")
        .forEach(
            (bits, digest) ->
                assertEquals(
                    digest, HEX.formatHex(Groestl.ofBits(bits).using(kernel).hash(new byte[0]))));
  }
}
