package io.github.groestl4j;

import static io.github.groestl4j.support.Failures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.groestl4j.reference.Reference;
import io.github.groestl4j.support.Messages;
import io.github.groestl4j.support.OnEachKernel;
import io.github.groestl4j.support.Saphir;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

/**
 * Checks saving and resuming a hash. The three literals are states of format version 1, which every
 * later release must read, so never change them. They were laid out as the manual says, with
 * chaining values from the reference. Their messages are the bytes 1, 2, 3 and so on.
 */
class SavedStateContractTest {
  private static final byte[] GROESTL_256_OF_70 =
      bytes(
          "01200000000000000046"
              + "3475aba5dea656daad83f8bcb5d9a8eab7b96ed178b4df6c15ca34211685df91"
              + "b1b41bd9ec9b6aeaf43e89b2789a19bf86582721b5196146dba9f40acbef2772"
              + "4142434445460000000000000000000000000000000000000000000000000000"
              + "0000000000000000000000000000000000000000000000000000000000000000"
              + "c2512bec");

  private static final byte[] GROESTLCOIN_OF_80 =
      bytes(
          "01000000000000000050"
              + "0000000000000000000000000000000000000000000000000000000000000000"
              + "0000000000000000000000000000000000000000000000000000000000000000"
              + "0000000000000000000000000000000000000000000000000000000000000000"
              + "0000000000000000000000000000000000000000000000000000000000000200"
              + "0102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f20"
              + "2122232425262728292a2b2c2d2e2f303132333435363738393a3b3c3d3e3f40"
              + "4142434445464748494a4b4c4d4e4f5000000000000000000000000000000000"
              + "0000000000000000000000000000000000000000000000000000000000000000"
              + "3ff7aa5d");

  /** This state is that of 133 bytes, but its length claims 2^32 blocks more. */
  private static final byte[] GROESTL_384_OF_512_GIB =
      bytes(
          "01300000008000000085"
              + "c61da79f0c612d857ce77342da78f2d7445989a8cc2bad245518d0aabdf76629"
              + "96c019fe326caa5ad34566edac89c70c018aff15ef64e665a6d771389711c97a"
              + "83a5d7c8270acd94d5597e60f77223f891ab3e2d7baedc14489196f47435a808"
              + "66bb82dafbfcf69264a3111180c70fac0fc13b7d43264b5ae0e0c9acc56a6670"
              + "8182838485000000000000000000000000000000000000000000000000000000"
              + "0000000000000000000000000000000000000000000000000000000000000000"
              + "0000000000000000000000000000000000000000000000000000000000000000"
              + "0000000000000000000000000000000000000000000000000000000000000000"
              + "63cd5f8e");

  private static byte[] bytes(String hex) {
    return new BigInteger(hex, 16).toByteArray();
  }

  private static byte[] counting(int length) {
    byte[] message = new byte[length];
    for (int i = 0; i < length; i++) {
      message[i] = (byte) (i + 1);
    }
    return message;
  }

  @OnEachKernel
  void version1IsWrittenAndRead(Kernel kernel) {
    byte[] message = counting(600);
    Groestl function = Groestl.GROESTL_256.using(kernel);
    assertArrayEquals(GROESTL_256_OF_70, function.newHasher().update(message, 0, 70).saveState());
    assertArrayEquals(
        Saphir.hash(256, message),
        function.resume(GROESTL_256_OF_70).update(message, 70, 530).digest());
    assertArrayEquals(
        GROESTLCOIN_OF_80, Groestlcoin.newHasher(kernel).update(message, 0, 80).saveState());
    assertArrayEquals(
        Saphir.groestlcoin(counting(80)), Groestlcoin.resume(GROESTLCOIN_OF_80).digest());
  }

  @OnEachKernel
  void aStatePastTwoToThe32Blocks(Kernel kernel) {
    byte[] message = counting(400);
    Hasher hasher = Groestl.GROESTL_384.using(kernel).resume(GROESTL_384_OF_512_GIB);
    assertArrayEquals(GROESTL_384_OF_512_GIB, hasher.saveState());
    assertEquals((128L << 32) + 400, hasher.update(message, 133, 267).length());
    assertArrayEquals(Reference.hash(384, message, 8 * 400, 1L << 32), hasher.digest());
  }

  /** The lengths lie around the ends of both sizes of block, and of the hasher's buffer. */
  @OnEachKernel
  void neitherTheKernelNorTheSplitsShowInAStateAndSavingChangesNothing(Kernel kernel) {
    byte[] message = Messages.random(700);
    for (int bits : new int[] {224, 512}) {
      byte[] expected = Saphir.hash(bits, message);
      Groestl function = Groestl.ofBits(bits).using(kernel);
      Groestl inJava = function.using(Kernel.named("java"));
      for (int length : new int[] {0, 1, 63, 64, 65, 127, 128, 255, 256, 257, 512, 699}) {
        Hasher byBytes = function.newHasher();
        for (int i = 0; i < length; i++) {
          byBytes.update(message[i]);
        }
        byte[] state = byBytes.saveState();
        assertArrayEquals(inJava.newHasher().update(message, 0, length).saveState(), state);
        for (Hasher hasher : new Hasher[] {byBytes, function.resume(state)}) {
          assertEquals(length, hasher.length());
          assertArrayEquals(expected, hasher.update(message, length, 700 - length).digest());
          assertEquals(0, hasher.length());
          assertArrayEquals(expected, hasher.update(message).digest());
        }
      }
    }
  }

  private static void assertFault(String fault, byte[] state) {
    assertRefused(IllegalArgumentException.class, fault, () -> Groestl.GROESTL_256.resume(state));
  }

  @Test
  void everyFlippedBitAndEveryOtherSizeIsNamed() {
    int size = GROESTL_256_OF_70.length;
    for (int bit = 0; bit < 8 * size; bit++) {
      byte[] state = GROESTL_256_OF_70.clone();
      state[bit / 8] ^= (byte) (1 << bit % 8);
      assertFault("is damaged", state);
    }
    for (int other = 0; other < 2 * size; other += other + 1 == size ? 2 : 1) {
      assertFault(
          other < size ? "is cut short" : "is too long", Arrays.copyOf(GROESTL_256_OF_70, other));
    }
    assertRefused(NullPointerException.class, "state is", () -> Groestlcoin.resume(null));
  }

  @Test
  void anotherFunctionIsNamed() {
    assertFault("another function: Groestlcoin, not Groestl-256", GROESTLCOIN_OF_80);
    assertFault("another function: Groestl-224, not", Groestl.GROESTL_224.newHasher().saveState());
    assertRefused(
        IllegalArgumentException.class,
        "Groestl-512, not Groestlcoin",
        () -> Groestlcoin.resume(Groestl.GROESTL_512.newHasher().saveState()));
  }

  @Test
  void aRightChecksumDoesNotExcuseAStateThatNoHashCanHaveSaved() {
    assertFault("unknown format version 2", resealed(edited().put(0, (byte) 2)));
    for (long length : new long[] {Long.MIN_VALUE + 70, -1, 1L << 62, Long.MAX_VALUE}) {
      assertFault("its length is negative, or 2^62", resealed(edited().putLong(2, length)));
    }
    // The state's last 6 bytes of message lie from index 74 on, and the filler ends at index 137.
    assertFault("filler", resealed(edited().put(80, (byte) 1)));
    assertFault("filler", resealed(edited().put(137, (byte) 1)));
    assertFault("filler", resealed(edited().putLong(2, 69)));
    assertFault("lacks the initial value", resealed(edited().putLong(2, 6)));
  }

  @Test
  void theLongestStateResumesButItsLengthCannotOverflow() {
    long longest = (1L << 62) - 1;
    byte[] state = resealed(edited().putLong(2, longest));
    Hasher hasher = Groestl.GROESTL_256.resume(state);
    assertArrayEquals(state, hasher.saveState());
    assertEquals(longest + 2, hasher.update(new byte[2]).length());
    assertRefused(IllegalStateException.class, "cannot be saved", hasher::saveState);
  }

  private static ByteBuffer edited() {
    return ByteBuffer.wrap(GROESTL_256_OF_70.clone());
  }

  private static byte[] resealed(ByteBuffer state) {
    CRC32 crc = new CRC32();
    crc.update(state.array(), 0, state.capacity() - 4);
    return state.putInt(state.capacity() - 4, (int) crc.getValue()).array();
  }
}
