package io.github.groestl4j;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.github.groestl4j.support.Messages;
import io.github.groestl4j.support.Nist;
import io.github.groestl4j.support.OnEachKernel;
import io.github.groestl4j.support.Saphir;
import io.github.groestl4j.support.Vector;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;

/** NIST's known answers, in all four sizes, on every kernel. */
class NistTest {
  @OnEachKernel
  void shortMessages(Kernel kernel) throws IOException {
    assertFile("ShortMsgKAT", 2048, kernel);
  }

  @OnEachKernel
  void longMessages(Kernel kernel) throws IOException {
    assertFile("LongMsgKAT", 513, kernel);
  }

  private static void assertFile(String kind, int count, Kernel kernel) throws IOException {
    for (int bits : Saphir.SIZES) {
      List<Vector> vectors = Nist.vectors(kind, bits);
      assertEquals(count, vectors.size());
      Vector.assertAll(vectors, kernel);
    }
  }

  @Tag("once")
  @OnEachKernel
  void monteCarlo(Kernel kernel) throws IOException {
    for (int bits : Saphir.SIZES) {
      Groestl function = Groestl.ofBits(bits).using(kernel);
      List<Map<String, String>> entries = Nist.entries("MonteCarlo", bits);
      assertEquals(100, entries.size());
      byte[] message = Nist.bytes(entries.get(0), "Seed");
      for (Map<String, String> entry : entries) {
        byte[] digest = null;
        for (int step = 0; step < 1000; step++) {
          digest = function.hash(message);
          System.arraycopy(message, 0, message, digest.length, message.length - digest.length);
          System.arraycopy(digest, 0, message, 0, digest.length);
        }
        assertArrayEquals(Nist.bytes(entry, "MD"), digest, function + ", j = " + entry.get("j"));
      }
    }
  }

  @Tag("slow")
  @OnEachKernel
  void oneGibibyte(Kernel kernel) throws IOException {
    for (int bits : Saphir.SIZES) {
      Map<String, String> entry = Nist.entries("ExtremelyLongMsgKAT", bits).get(0);
      String text = entry.get("Text");
      long length = text.length() * Long.parseLong(entry.get("Repeat"));
      byte[] piece = text.repeat(512).getBytes(StandardCharsets.US_ASCII);
      assertArrayEquals(
          Nist.bytes(entry, "MD"),
          Groestl.ofBits(bits).using(kernel).hash(Messages.repeating(piece, length)));
    }
  }
}
