import io.github.groestl4j.Groestl;
import io.github.groestl4j.Kernel;
import java.math.BigInteger;

/** Poses as an Android app. It prints a digest, the kernel, and why ssse3 cannot run. */
public final class Wallet {
  public static void main(String[] arguments) {
    System.setProperty("java.vm.name", "Dalvik");
    byte[] digest = Groestl.GROESTL_256.hash(new byte[0]);
    System.out.printf("%064x %s%n", new BigInteger(1, digest), Kernel.preferred());
    System.out.println(Kernel.named("ssse3").unavailableReason());
  }
}
