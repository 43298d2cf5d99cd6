package example;

import static example.Programs.LIBRARY;
import static example.Programs.path;
import static example.Programs.run;
import static example.Programs.tool;
import static org.junit.jupiter.api.Assertions.assertEquals;

import fr.cryptohash.Groestl256;
import fr.cryptohash.Groestl512;
import fr.cryptohash.HMAC;
import io.github.groestl4j.Kernel;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Checks that objects which Kryo has copied field by field still work in another JVM, even if
 * different kernels are available there.
 */
class KryoIT {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void onThisHostAnOlderCpuAndInJavaAlone(boolean withTransients) throws Exception {
    String kryo = Programs.jars("kryo|objenesis|reflectasm|minlog");
    Path program = Programs.compile(folder, "Copies", kryo);
    String classes = path(program, kryo, LIBRARY);
    String javaOnly = classes.replaceFirst("\\.jar$", "-java-only.jar");
    Path java = tool("java");
    String best = Kernel.preferred().name();
    run(folder, java, "-cp", classes, "Copies", "write", "copy", withTransients);
    assertEquals(
        expected(best, "table table", true),
        run(folder, java, "-cp", classes, "Copies", "read", "copy", withTransients));
    assertEquals(
        expected("java-bitslice", "java-bitslice java-bitslice", false),
        run(folder, java, "-cp", javaOnly, "Copies", "read", "copy", withTransients));
    assertEquals(
        expected("ssse3", "table table", best.equals("ssse3")),
        run(
            folder,
            "qemu-x86_64",
            "-cpu",
            "Nehalem",
            java,
            "-Xint",
            "-cp",
            classes,
            "Copies",
            "read",
            "copy",
            withTransients));
  }

  /**
   * {@code forSecrets} is the host's best constant-time kernel, which must serve every object that
   * was given a constant-time kernel. {@code forTable} has the kernels of a function that was given
   * {@code table}, and of an HMAC over that function.
   */
  private static String expected(String forSecrets, String forTable, boolean runsSenders) {
    HexFormat hex = HexFormat.of();
    byte[] half = new byte[333];
    byte[] whole = new byte[666];
    byte[] wide = new Groestl512().digest(whole);
    return String.join(
        "\n",
        hex.formatHex(new Groestl256().digest(whole)),
        hex.formatHex(wide),
        hex.formatHex(new Groestl512().digest(wide), 0, 32),
        hex.formatHex(new HMAC(new Groestl256(), half).digest(whole)) + " " + forSecrets,
        hex.formatHex(new HMAC(new Groestl512(), half).digest(whole)) + " " + forSecrets,
        hex.formatHex(new Groestl512().digest(half)) + " " + forSecrets,
        hex.formatHex(new Groestl256().digest(half)),
        "true " + runsSenders,
        hex.formatHex(new Groestl256().digest(half)) + " java-bitslice java-bitslice",
        hex.formatHex(new Groestl256().digest(half)) + " " + forTable);
  }
}
