package io.github.groestl4j.bench.work;

import io.github.groestl4j.Kernel;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Makes the calls that are timed. A contender is the name of a kernel or of one of the {@link
 * Peers}, or is empty for the kernel that the library chooses. A call returns its digests.
 */
public final class Calls {
  static final byte[] KEY = new byte[32];

  private Calls() {}

  /** Returns a call that has not run yet. Name a kernel before this JVM's first hash. */
  public static Supplier<?> of(String contender, Work work) throws NoSuchAlgorithmException {
    if (contender.equals(Peers.SAPHIR)) {
      return new SaphirCall(work);
    }
    // This test must not load the class Peers, which needs appmattus, and so Java 11.
    if (contender.equals(Peers.APPMATTUS) || contender.startsWith("SHA")) {
      return Peers.call(contender, work);
    }
    if (!contender.isEmpty()) {
      System.setProperty("groestl4j.kernel", contender);
    }
    return new OurCall(work);
  }

  /** Returns the right digests of a work, back to back. */
  public static byte[] bySaphir(Work work) {
    return Work.joined(new SaphirCall(work).get());
  }

  /**
   * The same as {@link #of}, after comparing the call's digests with those of an independent
   * implementation.
   */
  public static Supplier<?> checked(String contender, Work work) throws NoSuchAlgorithmException {
    Supplier<?> call = of(contender, work);
    // Peers checks the JDK's functions itself. Only groestl4j can check saphir's HMAC.
    String saphirsJudge = work.way == Way.HMAC ? "" : Peers.APPMATTUS;
    String judge = contender.equals(Peers.SAPHIR) ? saphirsJudge : Peers.SAPHIR;
    if (!Peers.JDK.contains(contender)
        && !Arrays.equals(Work.joined(of(judge, work).get()), Work.joined(call.get()))) {
      throw new IllegalStateException("a wrong digest from " + contender + " on " + work);
    }
    if (call instanceof OurCall
        && !contender.isEmpty()
        && !Kernel.preferred().name().equals(contender)) {
      throw new IllegalStateException("this JVM has chosen another kernel than " + contender);
    }
    return call;
  }
}
