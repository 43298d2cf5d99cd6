package example;

import static example.Programs.BRIEF_RUN;
import static example.Programs.LIBRARY;
import static example.Programs.path;
import static example.Programs.run;
import static example.Programs.tool;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Checks that users' build tools, such as the Kotlin compiler and ProGuard, need nothing from us
 * but the jar. Also checks that a build with any Maven version string gives a valid OSGi bundle.
 */
class BuildToolsIT {
  private static final String TOOLS = System.getProperty("java.class.path");

  private final Path java = tool("java");

  @TempDir Path folder;

  @Test
  void kotlinCompilesAndKnowsWhatMayBeNull() throws Exception {
    Files.writeString(
        folder.resolve("Why.kt"),
        """
        import io.github.groestl4j.Kernel

        fun why() = Kernel.preferred().unavailableReason()

        fun main() = println(why()?.length)
        """);
    String classes = path(LIBRARY, Programs.jars("kotlin-stdlib-2"));
    String compiler = "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler";
    run(
        folder,
        java,
        BRIEF_RUN,
        "-cp",
        TOOLS,
        compiler,
        "-Werror",
        "-no-stdlib",
        "-no-reflect",
        "-cp",
        classes,
        "Why.kt");
    assertEquals("null", run(folder, java, "-cp", path(classes, "."), "WhyKt"));
    Files.writeString(
        folder.resolve("Unsafe.kt"),
        "fun length() = io.github.groestl4j.Kernel.preferred().unavailableReason().length");
    String failing = "! \"$@\" 2>&1";
    String errors =
        run(
            folder,
            "sh",
            "-c",
            failing,
            "sh",
            java,
            BRIEF_RUN,
            "-cp",
            TOOLS,
            compiler,
            "-no-stdlib",
            "-no-reflect",
            "-cp",
            classes,
            "Unsafe.kt");
    assertTrue(errors.contains("nullable receiver"), errors);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-repackageclasses -allowaccessmodification -optimizationpasses 3"})
  void proGuardKeepsTheNativeKernelAndSerializedObjectsWorking(String options) throws Exception {
    Path program = Programs.compile(folder, "Stored");
    run(folder, tool("jar"), "xf", LIBRARY, "META-INF/proguard");
    Files.writeString(
        folder.resolve("app.pro"),
        """
        -injars %s
        -injars %s(!META-INF/versions/**)
        -libraryjars <java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)
        -outjars small.jar
        -include META-INF/proguard/groestl4j.pro
        -keep class Stored { public static void main(...); }
        %s
        """
            .formatted(program, LIBRARY, options));
    String said =
        run(folder, java, BRIEF_RUN, "-cp", TOOLS, "proguard.ProGuard", "@app.pro")
            + Programs.errors(folder);
    assertFalse(said.contains("Warning"), said);
    String whole = path(program, LIBRARY);
    for (String[] from :
        new String[][] {{whole, "small.jar"}, {"small.jar", whole}, {whole, whole}}) {
      run(folder, java, "-cp", from[0], "Stored", "write", "objects");
      assertEquals(
          Programs.digestAndKernel(),
          run(folder, java, "-cp", from[1], "Stored", "read", "objects"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1.0-SNAPSHOT, 1.0.0.SNAPSHOT",
    "2.10.3.4-rc.1+x, 2.10.3.4-rc_1_x",
    "next, 0.0.0.next"
  })
  void anyMavenVersionGivesAValidBundle(String version, String osgi) throws Exception {
    Path root = Programs.CONSUMERS.resolve("../..").normalize();
    String copy = "tar -C \"$0\" --exclude target --exclude .git --exclude test -c . | tar -x";
    run(folder, "sh", "-c", copy, root);
    String change =
        "s/<version>" + System.getProperty("test.version") + "</<version>" + version + "</";
    run(folder, "find", ".", "-name", "pom.xml", "-exec", "sed", "-i", change, "{}", "+");
    String repository = "-Dmaven.repo.local=" + System.getProperty("test.repository");
    run(
        folder,
        "mvn",
        "-B",
        repository,
        "package",
        "-pl",
        "java/core",
        "-am",
        "-Dnative.skip",
        "-Dmaven.javadoc.skip");
    Path jar = folder.resolve("java/core/target/groestl4j-" + version + ".jar");
    try (JarFile file = new JarFile(jar.toFile())) {
      Attributes manifest = file.getManifest().getMainAttributes();
      assertEquals(osgi, manifest.getValue("Bundle-Version"));
      assertTrue(manifest.getValue("Export-Package").endsWith(".jca;version=" + osgi));
    }
    String line = Programs.DIGEST + " java-bitslice, a MAC of 32, 2 exports";
    assertEquals(
        line + "\n" + line,
        run(
            folder,
            java,
            "-cp",
            path(
                Programs.jars("org.eclipse.osgi"), Path.of("target/test-classes").toAbsolutePath()),
            "example.OsgiHost",
            jar.toUri()));
  }
}
