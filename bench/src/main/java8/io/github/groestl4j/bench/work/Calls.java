package io.github.groestl4j.bench;

import fr.cryptohash.Digest;
import io.github.groestl4j.Groestl;
import io.github.groestl4j.Groestlcoin;
import io.github.groestl4j.Hasher;
import io.github.groestl4j.Kernel;
import io.github.groestl4j.jca.GroestlProvider;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The messages of a case, and the call that hashes them. */
final class Task {
  private final Case task;
  private final byte[][] messages;
  private final byte[] packed;

  Task(Case task) {
    this.task = task;
    Random random = new Random(task.length());
    messages = new byte[task.messages()][];
    for (int i = 0; i < messages.length; i++) {
      int length = task.work() == Work.MIXED ? random.nextInt(2 * task.length()) : task.length();
      messages[i] = new byte[length];
      random.nextBytes(messages[i]);
    }
    packed = join(messages);
  }

  /**
   * Returns the call to be timed, after checking its digests against an independent implementation.
   * A JDK function is checked against a known answer instead.
   */
  Supplier<?> checked() throws GeneralSecurityException {
    String contender = task.contender();
    Supplier<?> call = Peers.includes(contender) ? byPeer() : byKernel();
    boolean right;
    if (Peers.JDK.contains(contender)) {
      right = Peers.givesItsStandardsAnswer(contender);
    } else {
      String judge = contender.equals(Peers.SAPHIR) ? Peers.APPMATTUS : Peers.SAPHIR;
      byte[][] expected = Arrays.stream(messages).map(function(judge)).toArray(byte[][]::new);
      Object actual = call.get();
      right =
          Arrays.equals(
              join(expected), actual instanceof byte[][] all ? join(all) : (byte[]) actual);
    }
    if (!right) {
      throw new IllegalStateException("a wrong digest from " + task);
    }
    return call;
  }

  private UnaryOperator<byte[]> function(String peer) throws GeneralSecurityException {
    UnaryOperator<byte[]> once = Peers.function(peer, task.bits());
    return task.work().isGroestlcoin() ? m -> Arrays.copyOf(once.apply(once.apply(m)), 32) : once;
  }

  private Supplier<?> byPeer() throws GeneralSecurityException {
    if (task.work() == Work.BYTEWISE) {
      Digest digest = Peers.saphir(task.bits());
      return () -> {
        for (byte value : packed) {
          digest.update(value);
        }
        return digest.digest();
      };
    }
    UnaryOperator<byte[]> function = function(task.contender());
    if (Peers.JDK.contains(task.contender())) {
      callOften(function);
    }
    if (messages.length == 1) {
      return () -> function.apply(packed);
    }
    byte[][] digests = new byte[messages.length][];
    return () -> {
      Arrays.setAll(digests, i -> function.apply(messages[i]));
      return digests;
    };
  }

  /**
   * The JDK's hashes get their fastest code only after thousands of calls, which a fork on long
   * messages would never make. They would then seem up to a third slower than they are.
   */
  private static void callOften(UnaryOperator<byte[]> function) {
    byte[] message = new byte[1024];
    for (int i = 0; i < 30_000; i++) {
      System.arraycopy(function.apply(message), 0, message, 0, 1);
    }
  }

  private Supplier<?> byKernel() throws GeneralSecurityException {
    if (!Kernel.preferred().name().equals(task.contender())) {
      throw new IllegalStateException(
          "this JVM has already chosen another kernel than " + task.contender());
    }
    Groestl function = Groestl.ofBits(task.bits());
    int digestLength = task.work().isGroestlcoin() ? 32 : function.digestLength();
    byte[] out = new byte[messages.length * digestLength];
    ByteBuffer direct = ByteBuffer.allocateDirect(packed.length).put(packed);
    MessageDigest digest = MessageDigest.getInstance(function.toString(), new GroestlProvider());
    Hasher hasher = function.newHasher();
    return switch (task.work()) {
      case ARRAY -> () -> function.hash(packed);
      case DIRECT -> () -> function.hash(direct.clear());
      case JCA -> () -> digest.digest(packed);
      case EACH, MIXED -> () -> function.hashEach(messages);
      case COIN -> () -> Groestlcoin.hash(packed);
      case BYTEWISE ->
          () -> {
            for (byte value : packed) {
              hasher.update(value);
            }
            return hasher.digest();
          };
      case PACKED ->
          () -> {
            function.hashEach(packed, 0, task.length(), messages.length, out, 0);
            return out;
          };
      case COIN_PACKED ->
          () -> {
            Groestlcoin.hashEach(packed, 0, task.length(), messages.length, out, 0);
            return out;
          };
    };
  }

  private static byte[] join(byte[][] arrays) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    Arrays.stream(arrays).forEach(joined::writeBytes);
    return joined.toByteArray();
  }
}
