package io.github.groestl4j.packaged;

import io.github.groestl4j.Kernel;
import java.io.IOException;

/** For scripts/test-jvms: names the kernel, and keeps the library loaded until its input ends. */
public final class Holder {
  private Holder() {}

  public static void main(String[] arguments) throws IOException {
    System.out.print(Kernel.preferred() + "\n");
    System.out.flush();
    System.in.read();
  }
}
