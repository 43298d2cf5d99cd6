/** Prints the kernel that the relocated copy of the library prefers, and why `table` cannot run. */
public final class Relocated {
  public static void main(String[] arguments) throws Exception {
    Class<?> kernel = Class.forName("example.internal.groestl.Kernel");
    Object table = kernel.getMethod("named", String.class).invoke(null, "table");
    System.out.println(
        kernel.getMethod("preferred").invoke(null)
            + " "
            + kernel.getMethod("unavailableReason").invoke(table));
  }
}
