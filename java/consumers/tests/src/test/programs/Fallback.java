import io.github.groestl4j.Groestl;
import io.github.groestl4j.Kernel;

/** Prints the kernel in use, and why the native kernel {@code table} cannot run. */
public final class Fallback {
  private Fallback() {}

  public static void main(String[] arguments) {
    System.out.println(
        Groestl.GROESTL_256.kernel() + ": " + Kernel.named("table").unavailableReason());
  }
}
