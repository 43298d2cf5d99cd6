package io.github.groestl4j.packaged;

import io.github.groestl4j.Kernel;
import java.io.IOException;

/**
 * A program for scripts/test-java8-11-windows. It prints the preferred kernel's name, and then
 * keeps the native library loaded until standard input ends.
 */
public final class Holder {
  private Holder() {}

  public static void main(String[] arguments) throws IOException {
    System.out.print(Kernel.preferred() + "\n");
    System.out.flush();
    System.in.read();
  }
}
