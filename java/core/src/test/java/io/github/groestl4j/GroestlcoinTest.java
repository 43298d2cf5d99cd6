package io.github.groestl4j;

import static io.github.groestl4j.support.Failures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.github.groestl4j.reference.Reference;
import io.github.groestl4j.support.Base58;
import io.github.groestl4j.support.Messages;
import io.github.groestl4j.support.OnEachKernel;
import io.github.groestl4j.support.Project;
import io.github.groestl4j.support.Saphir;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks {@link Groestlcoin}, chiefly against the coin's published block headers and addresses. */
class GroestlcoinTest {
  /** Reads a file of public data, which must have the rows that testvectors/README.md counts. */
  private static List<String[]> rows(String name, int count) throws IOException {
    List<String[]> rows =
        Files.readAllLines(Project.publicVectors("groestlcoin/" + name + ".txt")).stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split(" "))
            .toList();
    assertEquals(count, rows.size(), "rows in " + name + ".txt");
    return rows;
  }

  @OnEachKernel
  void everyHeaderAloneAndInBothBatches(Kernel kernel) throws IOException {
    List<byte[]> headers = new ArrayList<>();
    List<byte[]> hashes = new ArrayList<>();
    List<String[]> rows = new ArrayList<>(rows("headers-known", 7));
    rows.addAll(rows("headers-mainnet-chain", 257));
    rows.addAll(rows("headers-mainnet-checkpoints", 2051));
    for (String[] row : rows) {
      byte[] header = HexFormat.of().parseHex(row[row.length - 2]);
      String hash = row[row.length - 1];
      headers.add(header);
      hashes.add(
          hash.equals("-")
              ? Saphir.groestlcoin(header)
              : Messages.reversed(HexFormat.of().parseHex(hash)));
    }
    Groestl coin = Groestl.GROESTLCOIN.using(kernel);
    assertArrayEquals(hashes.toArray(), headers.stream().map(h -> coin.hash(h, 0, 80)).toArray());
    assertArrayEquals(hashes.toArray(), coin.hashEach(headers.toArray(byte[][]::new)));
    byte[] out = new byte[32 * headers.size()];
    coin.hashEach(packed(headers), 0, 80, headers.size(), out, 0);
    assertArrayEquals(packed(hashes), out);
  }

  private static byte[] packed(List<byte[]> arrays) {
    ByteBuffer all = ByteBuffer.allocate(arrays.size() * arrays.get(0).length);
    arrays.forEach(all::put);
    return all.array();
  }

  @OnEachKernel
  void everyAddressEndsInItsChecksum(Kernel kernel) throws IOException {
    List<String[]> rows = rows("addresses", 70);
    Groestl coin = Groestl.GROESTLCOIN.using(kernel);
    byte[][] payloads =
        rows.stream().map(r -> HexFormat.of().parseHex(r[1])).toArray(byte[][]::new);
    byte[][] hashes = coin.hashEach(payloads);
    for (int i = 0; i < payloads.length; i++) {
      BigInteger number = Base58.decode(rows.get(i)[0]);
      assertEquals(number.intValue(), ByteBuffer.wrap(hashes[i]).getInt());
      assertEquals(
          number.intValue(),
          ByteBuffer.wrap(coin.hash(payloads[i], 0, payloads[i].length)).getInt());
    }
  }

  @Test
  void anyLengthOnManyThreads() {
    IntStream.range(0, 400)
        .parallel()
        .forEach(
            step -> {
              int length = step * 7;
              byte[] in = Messages.random(1 + 5 * length);
              byte[] expected =
                  Saphir.groestlcoin(Arrays.copyOfRange(in, 1 + 4 * length, in.length));
              byte[] out = new byte[2 + 5 * 32];
              Groestlcoin.hashEach(in, 1, length, 5, out, 2);
              assertArrayEquals(expected, Arrays.copyOfRange(out, 2 + 4 * 32, out.length));
              assertArrayEquals(expected, Groestlcoin.hash(in, 1 + 4 * length, length));
              byte[][] last = {Arrays.copyOfRange(in, 1 + 4 * length, in.length)};
              assertArrayEquals(expected, Groestlcoin.hashEach(last)[0]);
            });
  }

  @Test
  void everyKindOfBufferIsConsumed() {
    for (int length : new int[] {0, 80, 16_384, 16_385}) {
      byte[] message = Messages.random(length);
      for (ByteBuffer buffer : Messages.buffers(message)) {
        assertArrayEquals(Saphir.groestlcoin(message), Groestlcoin.hash(buffer));
        assertEquals(0, buffer.remaining());
      }
    }
  }

  @Test
  void theHasherCopiesResetsAndDigestsLikeAnyOther() {
    Hasher hasher = Groestlcoin.newHasher();
    for (int length : new int[] {1, 119, 120, 256, 257, 3000}) {
      byte[] message = Messages.random(length);
      byte[] expected = Saphir.groestlcoin(message);
      Hasher copy = hasher.update(new byte[999]).reset().update(message[0]).copy();
      assertArrayEquals(expected, hasher.update(message, 1, length - 1).digest());
      copy.update(ByteBuffer.wrap(message, 1, length - 1));
      assertRefused(IndexOutOfBoundsException.class, 32, () -> copy.digest(new byte[32], 1));
      byte[] out = new byte[33];
      assertEquals(32, copy.digest(out, 1));
      assertArrayEquals(expected, Arrays.copyOfRange(out, 1, 33));
      byte[] ofBits = Saphir.hash(512, Reference.hash(512, message, 8L * length - 5, 0));
      hasher.update(message, 0, length - 1);
      assertArrayEquals(Arrays.copyOf(ofBits, 32), hasher.digestBits(message[length - 1], 3));
    }
  }

  @Test
  void itIsAFunctionOfItsOwn() {
    Groestl coin = Groestl.GROESTLCOIN.using(Kernel.named("java32"));
    assertEquals(
        List.of("Groestlcoin", 256, 32, 128, "java32"),
        List.of(
            coin.toString(),
            coin.bits(),
            coin.digestLength(),
            coin.blockLength(),
            coin.kernel().name()));
    assertEquals(Groestl.GROESTLCOIN, coin);
    assertNotEquals(Groestl.GROESTL_256, coin);
    assertSame(coin, coin.newHasher().copy().function());
    assertRefused(IllegalArgumentException.class, "no HMAC", () -> new Hmac(coin, new byte[32]));
    assertRefused(IllegalArgumentException.class, "not 0", () -> Groestl.ofBits(0));
  }

  @OnEachKernel
  void itHashesAFileAndResumesOnItsKernel(Kernel kernel, @TempDir Path folder) throws IOException {
    Groestl coin = Groestl.GROESTLCOIN.using(kernel);
    byte[] message = Messages.random(40_000);
    byte[] expected = Saphir.groestlcoin(message);
    assertArrayEquals(expected, coin.hash(Files.write(folder.resolve("file"), message)));
    Hasher resumed = coin.resume(Groestlcoin.newHasher().update(message, 0, 999).saveState());
    assertEquals(kernel, resumed.function().kernel());
    assertArrayEquals(expected, resumed.update(message, 999, 39_001).digest());
  }

  @Test
  void badArgumentsAreNamed() {
    assertRefused(NullPointerException.class, "bytes is", () -> Groestlcoin.hash((byte[]) null));
    assertRefused(
        NullPointerException.class, "buffer is", () -> Groestlcoin.hash((ByteBuffer) null));
    assertRefused(
        IndexOutOfBoundsException.class, "offset 1", () -> Groestlcoin.hash(new byte[4], 1, 4));
  }
}
