package io.github.groestl4j.bench.jmh;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import io.github.groestl4j.Kernel;
import io.github.groestl4j.cli.timing.CpuModel;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.SystemUtils;

/**
 * All that a report is made from. It is saved in the output folder, for {@code --report-only}.
 *
 * @param cpu the CPU's name
 * @param system the operating system, the JVM, and the compiler that built the native library
 * @param rows what was to be measured
 * @param results what was measured
 */
public record SavedRun(String cpu, String system, ReportRows rows, Results results) {
  private static final String FILE = "run.json";
  private static final Gson GSON = new GsonBuilder().enableComplexMapKeySerialization().create();

  public static SavedRun measure(ReportRows rows, int forks) throws Exception {
    String system =
        String.join(
            " ",
            SystemUtils.OS_NAME,
            "on",
            SystemUtils.OS_ARCH,
            "with",
            SystemUtils.JAVA_VM_NAME,
            SystemUtils.JAVA_VERSION);
    // The native build writes this file, and bench/pom.xml puts it in the jar.
    try (InputStream in = SavedRun.class.getResourceAsStream("/compiler.txt")) {
      if (in != null && Kernel.named("table").isAvailable()) {
        system +=
            ". The native library was built by "
                + new String(in.readAllBytes(), StandardCharsets.UTF_8);
      }
    }
    return new SavedRun(
        CpuModel.current(), system, rows, new ForkSchedule().run(rows.all(), forks));
  }

  public void saveIn(Path folder) throws IOException {
    Files.writeString(folder.resolve(FILE), GSON.toJson(this));
  }

  public static SavedRun savedIn(Path folder) throws IOException {
    if (!Files.exists(folder.resolve(FILE))) {
      throw new IllegalArgumentException("there is no earlier run in " + folder + " to report on");
    }
    return GSON.fromJson(Files.readString(folder.resolve(FILE)), SavedRun.class);
  }
}
