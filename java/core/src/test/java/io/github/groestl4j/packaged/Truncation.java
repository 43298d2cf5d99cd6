package io.github.groestl4j.packaged;

import io.github.groestl4j.Groestl;
import io.github.groestl4j.Kernel;
import io.github.groestl4j.reference.Reference;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Maps a file, cuts it at the end of a page, uses the mapping in each way that the library can, and
 * prints the outcomes. The only right one is "an error". The arguments are the path of the file and
 * its length before the cut. The property test.warmUp sets the number of calls before each cut.
 */
public final class Truncation {
  private static final Groestl FUNCTION = Groestl.GROESTL_256;

  /** Every byte of the file has this value, so that lost bytes give another digest. */
  private static final byte FILLER = 0x5a;

  /** The largest page of any host. The file keeps this much, if it is long enough. */
  private static final int PAGE = 65_536;

  private Truncation() {}

  public static void main(String[] arguments) throws Exception {
    int length = Integer.parseInt(arguments[1]);
    int warmUp = Integer.getInteger("test.warmUp", 2_000_000 / (length + 500));
    Set<String> outcomes = new TreeSet<>();
    try (RandomAccessFile file = new RandomAccessFile(arguments[0], "rw")) {
      ByteBuffer mapped = file.getChannel().map(FileChannel.MapMode.READ_WRITE, 0, length);
      for (Use use : uses(length)) {
        for (int trial = 0; trial < 5; trial++) {
          file.seek(0);
          file.write(filled(length));
          for (int i = 0; i < warmUp; i++) {
            use.outcome(mapped); // Warms up, so that JIT-compiled code meets the cut too.
          }
          file.setLength(length > PAGE ? PAGE : 0);
          outcomes.add(use.outcome(mapped));
        }
      }
    }
    System.out.println(outcomes + " " + Kernel.preferred());
  }

  private static byte[] filled(int length) {
    byte[] bytes = new byte[length];
    Arrays.fill(bytes, FILLER);
    return bytes;
  }

  private static List<Use> uses(int length) {
    List<Use> uses = new ArrayList<>();
    uses.add(whole(FUNCTION::hash));
    uses.add(whole(mapped -> FUNCTION.newHasher().update(mapped).saveState()));
    // These batches go in sets, in lanes, and in several runs for each message.
    for (int messageLength : new int[] {Math.min(length, 50), 100, 17_000}) {
      if (length % messageLength == 0) {
        uses.add(asMessages(messageLength, length / messageLength));
      }
    }
    uses.add(asDigests(length));
    return uses;
  }

  private interface Use {
    String outcome(ByteBuffer mapped);
  }

  private static Use whole(Consumer<ByteBuffer> call) {
    return mapped -> {
      try {
        mapped.clear();
        call.accept(mapped);
        return "no error";
      } catch (InternalError e) {
        return "an error";
      }
    };
  }

  /** Each place for a digest must hold either the right digest or nothing. */
  private static Use asMessages(int messageLength, int count) {
    byte[] right = Reference.hash(256, filled(messageLength));
    return mapped -> {
      ByteBuffer out = ByteBuffer.allocate(32 * count);
      String outcome = batch(FUNCTION, mapped, messageLength, out);
      for (int at = 0; at < out.capacity(); at += 32) {
        byte[] digest = Arrays.copyOfRange(out.array(), at, at + 32);
        if (!Arrays.equals(digest, right) && !Arrays.equals(digest, new byte[32])) {
          return "a wrong digest";
        }
      }
      return outcome;
    };
  }

  private static Use asDigests(int length) {
    int digestLength = Math.min(length, 32);
    ByteBuffer messages = ByteBuffer.allocate(length / digestLength);
    return mapped -> batch(Groestl.ofBits(8 * digestLength), messages, 1, mapped);
  }

  private static String batch(Groestl function, ByteBuffer in, int messageLength, ByteBuffer out) {
    in.clear();
    out.clear();
    try {
      function.hashEach(in, messageLength, out);
      return "no error";
    } catch (InternalError e) {
      return in.position() + out.position() == 0 ? "an error" : "a buffer has moved";
    }
  }
}
