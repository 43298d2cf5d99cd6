package io.github.groestl4j.cli.files;

import java.io.File;

/** HotSpot visits a folder of its own as it starts, and cannot return to one that is unreadable. */
public final class WorkingFolder {
  private WorkingFolder() {}

  /** Throws an IllegalStateException if relative names would lead to the JVM's folder. */
  public static void require() {
    File here = new File(System.getProperty("user.dir"));
    if (here.getName().startsWith("hsperfdata_") && !isShellsToo(here)) {
      throw new IllegalStateException(
          "Java has left the working folder, which it may not read; start it with"
              + " -XX:-UsePerfData");
    }
  }

  private static boolean isShellsToo(File folder) {
    return new File(System.getenv().getOrDefault("PWD", "")).getName().equals(folder.getName());
  }
}
