package example;

import static example.Programs.LIBRARY;
import static example.Programs.jar;
import static example.Programs.path;
import static example.Programs.run;
import static example.Programs.tool;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fr.cryptohash.Groestl256;
import io.github.groestl4j.Kernel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;

/** However the jar is packaged and loaded, the native kernel gives the right digest. */
class ConsumersIT {
  private static final String MODULAR_MAIN = "example.modular/example.modular.Main";

  private final String expected = Programs.digestAndKernel();
  private final Path java = tool("java");

  @TempDir Path folder;

  @Test
  void onTheModulePath() throws Exception {
    assertEquals(
        expected + " module io.github.groestl4j",
        run(folder, java, "-p", path(LIBRARY, jar("modular")), "-m", MODULAR_MAIN));
  }

  @Test
  void inAJlinkImage() throws Exception {
    String modules = path(LIBRARY, jar("modular"));
    run(folder, tool("jlink"), "-p", modules, "--add-modules=example.modular", "--output=image");
    assertEquals(
        expected + " module io.github.groestl4j",
        run(folder, folder.resolve("image/bin/java"), "-m", MODULAR_MAIN));
  }

  @Test
  void relocatedAloneAndBesideTheOriginal() throws Exception {
    String relocated = expected + " example.internal.groestl";
    assertEquals(relocated, run(folder, java, "-cp", jar("shaded"), "example.Shaded"));
    assertEquals(
        relocated + "\n" + expected + " io.github.groestl4j\n" + relocated,
        run(
            folder,
            java,
            "-cp",
            path(LIBRARY, jar("shaded")),
            "example.Shaded",
            "io.github.groestl4j"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-XX:-StackTraceInThrowable",
        "-XX:MaxJavaStackTraceDepth=5",
        "-XX:+StackTraceInThrowable"
      })
  void inAHostWhosePluginHadARelocatedCopy(String option) throws Exception {
    String classes = path(LIBRARY, Programs.compile(folder, "PluginHost"));
    assertEquals(
        expected + " example.internal.groestl\n" + expected,
        run(folder, java, "-Xcheck:jni", option, "-cp", classes, "PluginHost", jar("shaded")));
  }

  @Test
  void relocatedOnJava8WhichNeedsStackTracesToFindTheClass() throws Exception {
    Path java8 = Path.of(System.getenv("JAVA8_HOME"), "bin", "java");
    String classes = path(LIBRARY, jar("shaded"), Programs.compile(folder, "Relocated"));
    assertEquals(
        Kernel.preferred() + " null",
        run(folder, java8, "-Xcheck:jni", "-cp", classes, "Relocated"));
    String said =
        run(
            folder,
            java8,
            "-Xcheck:jni",
            "-XX:-StackTraceInThrowable",
            "-cp",
            classes,
            "Relocated");
    assertTrue(said.matches("java-bitslice .*Java 8 with stack traces turned off.*"), said);
  }

  @Test
  void afterStackOverflowsAtEveryStepOfLoading() throws Exception {
    Path program = Programs.compile(folder, "Overflow");
    Map<Path, String> copies =
        Map.of(LIBRARY, "io.github.groestl4j", jar("shaded"), "example.internal.groestl");
    for (String home :
        List.of(
            System.getenv("JAVA8_HOME"),
            System.getProperty("java.home"),
            System.getProperty("test.newestJava"))) {
      for (Map.Entry<Path, String> copy : copies.entrySet()) {
        String classes = path(copy.getKey(), program);
        Path launcher = Path.of(home, "bin", "java");
        assertEquals(
            Kernel.preferred() + " null",
            run(folder, launcher, "-cp", classes, "Overflow", copy.getKey(), copy.getValue()),
            launcher + " " + copy);
      }
    }
  }

  @Test
  void theDesktopJarBesideAModuleThatHasAndroidLibraries() throws Exception {
    Files.createDirectories(folder.resolve("other/lib/x86_64"));
    Files.writeString(folder.resolve("other/lib/x86_64/libother.so"), "");
    Files.writeString(folder.resolve("module-info.java"), "module other {}");
    run(folder, tool("javac"), "-d", "other", "module-info.java");
    run(folder, tool("jar"), "cf", "other.jar", "-C", "other", ".");
    String others = ":other.jar:" + jar("modular");
    String start = " --add-modules other -m " + MODULAR_MAIN;
    String refusal = run(folder, "sh", "-c", "! " + java + " -p \"$0\"" + start, LIBRARY + others);
    assertTrue(refusal.contains("lib.x86_64"), refusal);
    String desktop = LIBRARY.toString().replace(".jar", "-desktop.jar");
    assertEquals(
        expected + " module io.github.groestl4j",
        run(folder, "sh", "-c", java + " -p \"$0\"" + start, desktop + others));
  }

  @Test
  void relocatedOnTheModulePath() throws Exception {
    assertEquals(
        expected + " example.internal.groestl",
        run(folder, java, "-p", jar("shaded"), "-m", "consumer.shaded/example.Shaded"));
  }

  @Test
  void aRedeployedApplicationFindsTheDeadProviderUnlessItIsRemoved() throws Exception {
    Path program = Programs.compile(folder, "Redeployment");
    assertEquals(
        "left registered: dead\npassed as an object: 32 bytes\nremoved: 32 bytes",
        run(folder, java, "-cp", program, "Redeployment", LIBRARY));
  }

  @Test
  void inASpringBootJar() throws Exception {
    assertEquals(
        expected, run(folder, java, "-jar", jar("spring-boot"), "--spring.main.banner-mode=off"));
  }

  @Test
  void inAnOsgiFramework() throws Exception {
    String classes = path(locationOf(Bundle.class), locationOf(OsgiHost.class));
    String line = expected + ", a MAC of 32, 2 exports";
    assertEquals(
        line + "\n" + line, run(folder, java, "-cp", classes, "example.OsgiHost", LIBRARY.toUri()));
  }

  private static Path locationOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  @Test
  void onSparkExecutorsInJvmsOfTheirOwn() throws Exception {
    Path home = Programs.CONSUMERS.resolve("spark/target/spark-home");
    String output =
        run(
            folder,
            Map.of(
                "SPARK_HOME", home.toString(),
                "SPARK_SCALA_VERSION", "2.12",
                "SPARK_LOCAL_IP", "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME", "localhost"),
            java,
            "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
            "-cp",
            home.resolve("jars/*"),
            "org.apache.spark.deploy.SparkSubmit",
            "--master=local-cluster[2,1,1024]",
            "--conf=spark.ui.enabled=false",
            "--jars=" + LIBRARY,
            "--class=example.Job",
            jar("spark"));
    List<String> digests =
        IntStream.range(0, 3000)
            .mapToObj(i -> String.valueOf(i).getBytes(StandardCharsets.US_ASCII))
            .map(message -> HexFormat.of().formatHex(new Groestl256().digest(message)))
            .toList();
    assertEquals(
        Stream.of("sql ", "executor " + Kernel.preferred() + " ")
            .flatMap(prefix -> digests.stream().map(prefix::concat))
            .toList(),
        output.lines().toList());
  }
}
