package io.github.groestl4j.packaged;

import static io.github.groestl4j.support.Failures.assertMentions;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.github.groestl4j.Groestl;
import io.github.groestl4j.Hmac;
import io.github.groestl4j.Kernel;
import io.github.groestl4j.internal.choice.Catalog;
import io.github.groestl4j.internal.engine.Width;
import io.github.groestl4j.support.Jvm;
import io.github.groestl4j.support.MadeUpLibraries;
import io.github.groestl4j.support.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Checks the fallback to Java. Whatever keeps the native library from running, the digest must be
 * right, nothing may be printed, and {@link Kernel#unavailableReason} must say why.
 */
class FallbackIT extends OnNativeHost {
  /**
   * Runs {@link Probe} with the given system properties (name, value, name, value), checks that it
   * fell back to java-bitslice, and returns why the best kernel did not run.
   */
  private static String reason(Jvm jvm, String... properties) throws Exception {
    List<String> arguments = new ArrayList<>(List.of(properties));
    arguments.add(0, Kernel.preferred().name());
    return afterFallback(jvm.run(Probe.class, arguments.toArray(String[]::new)).cleanOutput());
  }

  /** Checks that the probe's output shows java-bitslice, and returns the reason that follows. */
  private static String afterFallback(String output) {
    List<String> lines = output.strip().lines().toList();
    assertEquals(List.of(Probe.DIGEST + " java-bitslice"), lines.subList(0, lines.size() - 1));
    return lines.get(1);
  }

  @ParameterizedTest
  @CsvSource({"os.name, Plan 9", "os.arch, riscv64"})
  void anUnknownHost(String property, String value) throws Exception {
    assertMentions(reason(new Jvm(), property, value), "no native library", value, "need Linux");
  }

  @ParameterizedTest
  @CsvSource({"os.name, FreeBSD", "os.arch, riscv64"})
  void anUnknownHostLoadsTheNamedFileOrNamesItInTheReason(String property, String value)
      throws Exception {
    Path file = Files.write(folder.resolve("own.so"), library());
    Jvm jvm = new Jvm().options("-Dgroestl4j.library=" + file);
    assertEquals(
        Probe.expected() + "\nnull", jvm.run(Probe.class, "java", property, value).cleanOutput());
    Files.write(file, Arrays.copyOf(library(), library().length / 2));
    assertMentions(reason(jvm, property, value), file.toString(), "is truncated");
    byte[] foreign = library();
    foreign[16] = 1; // e_type: an object file, which no system loads
    Files.write(file, foreign);
    assertMentions(reason(jvm, property, value), "cannot load " + file);
  }

  @Test
  void aJarWithoutLibraries() throws Exception {
    Jvm jvm = new Jvm().jars(Jvm.packagedJar("java-only"));
    assertMentions(reason(jvm), "the jar has no " + LIBRARY, "use the full jar");
  }

  @Test
  void aMissingFolder() throws Exception {
    assertUnusable(folder.resolve("absent"), "no such folder");
  }

  @ParameterizedTest
  @CsvSource({"ro, Read-only", "size=4k, No space", "noexec, failed to map"})
  void aFolderThatIsMounted(String options, String cause) throws Exception {
    Project.need(
        Jvm.execute(List.of("sh", "-c", "unshare -rm mount -t tmpfs none /tmp")).status() == 0,
        "this user may not mount");
    Project.need(
        Jvm.execute(List.of("sh", "-c", "getconf GNU_LIBC_VERSION")).status() == 0,
        "they expect glibc's messages");
    Path place = Files.createDirectory(folder.resolve("mounted"));
    String mount = "mount -t tmpfs -o " + options + " none \"$0\" && exec \"$@\"";
    assertUnusable(place, cause, "unshare", "-rm", "sh", "-c", mount, place.toString());
  }

  private void assertUnusable(Path place, String cause, String... wrapper) throws Exception {
    String bad = place.toString();
    String good = Files.createDirectory(folder.resolve("home")).toString();
    assertMentions(
        reason(new Jvm().through(wrapper), "java.io.tmpdir", bad, "user.home", bad),
        bad,
        cause,
        "set -Dgroestl4j.tmpdir");
    assertMentions(
        reason(new Jvm().through(wrapper), "groestl4j.tmpdir", bad, "user.home", good), bad, cause);
    Jvm.Result second =
        new Jvm()
            .through(wrapper)
            .run(Probe.class, "java", "java.io.tmpdir", bad, "user.home", good);
    assertEquals(Probe.expected() + "\nnull", second.cleanOutput());
    assertEquals(List.of(), names(Path.of(good)));
  }

  /** Linux stands in for the refusing system: it cannot load the other systems' files either. */
  @ParameterizedTest
  @CsvSource({
    "Windows 11, windows-x86_64/groestl4j.dll",
    "Mac OS X, macos-x86_64/libgroestl4j.dylib"
  })
  void aSystemThatRefusesAnUnsignedLibrary(String system, String path) throws Exception {
    byte[] library =
        path.endsWith(".dll")
            ? MadeUpLibraries.forWindowsOnX86()
            : MadeUpLibraries.forMacos(MadeUpLibraries.X86_64);
    Jvm jvm = new Jvm().jars(jarWith("io/github/groestl4j/native/" + path, library));
    jvm.options("-XX:-PrintWarnings");
    Path file = Files.write(folder.resolve("unsigned"), library);
    for (String setting : List.of("groestl4j.tmpdir=" + folder, "groestl4j.library=" + file)) {
      String[] nameAndValue = setting.split("=");
      String reason =
          reason(jvm, "os.name", system, "os.arch", "amd64", nameAndValue[0], nameAndValue[1]);
      String rule = path.endsWith(".dll") ? "an RSA certificate" : "the app's own Team ID";
      assertMentions(reason, rule, "-Dgroestl4j.library", "java-only");
      assertFalse(reason.contains("noexec"), reason);
    }
    assertMentions(
        reason(jvm, "os.name", system, "os.arch", "amd64", "groestl4j.tmpdir", file + "/absent"),
        "set -Dgroestl4j.tmpdir");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.0003, 0.01, 0.5, 0.9999})
  void aTruncatedLibrary(double kept) throws Exception {
    byte[] whole = library();
    assertRefusedInJarAndAsFile(Arrays.copyOf(whole, (int) (kept * whole.length)), "is truncated");
  }

  @Test
  void aLibraryOfAnotherArchitecture() throws Exception {
    byte[] library = library();
    library[18] = 22; // e_machine: s390
    assertRefusedInJarAndAsFile(library, "is not a library for linux-");
  }

  @Test
  void aLibraryOfAnotherVersion() throws Exception {
    String text = new String(library(), ISO_8859_1).replaceFirst("groestl4j \\d", "groestl4j X");
    assertRefusedInJarAndAsFile(text.getBytes(ISO_8859_1), "another version, groestl4j X");
  }

  @ParameterizedTest
  @ValueSource(strings = {"CRLF", "LF", "Cp1252", "US-ASCII", "UTF-8"})
  void aLibraryThatWasConvertedAsText(String conversion) throws Exception {
    String bytes = new String(library(), ISO_8859_1);
    byte[] converted =
        switch (conversion) {
          case "CRLF" -> bytes.replaceAll("(?<!\r)\n", "\r\n").getBytes(ISO_8859_1);
          case "LF" -> bytes.replace("\r\n", "\n").getBytes(ISO_8859_1);
          default -> new String(library(), conversion).getBytes(conversion);
        };
    assertRefusedInJarAndAsFile(converted, "was converted as if it were text; have the build copy");
  }

  @Test
  void aLibraryWhoseMethodsTheClassLacks() throws Exception {
    String text = new String(library(), ISO_8859_1).replace("featureName", "featureNamX");
    assertRefusedInJarAndAsFile(text.getBytes(ISO_8859_1), "could not bind its methods");
  }

  private void assertRefusedInJarAndAsFile(byte[] library, String cause) throws Exception {
    assertMentions(reason(new Jvm().jars(jarWith(library))), cause, "; ");
    Path file = Files.write(folder.resolve("damaged.so"), library);
    assertMentions(reason(new Jvm(), "groestl4j.library", file.toString()), cause, file.toString());
  }

  /**
   * Loads a library whose best kernel gets one bit wrong on one code path.
   * native/test/faulty_table.c builds that library, and defines the names of the paths.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "narrow one go-on", "narrow one finish", "narrow one finish padded",
        "narrow one go-on long", "narrow one finish long", "narrow one finish padded long",
        "narrow many go-on", "narrow many finish", "narrow many finish padded",
        "wide one go-on", "wide one finish", "wide one finish padded",
        "wide one twice", "wide one twice padded", "wide one go-on long",
        "wide many go-on", "wide many finish", "wide many finish padded",
        "wide many twice", "wide many twice padded"
      })
  void aKernelThatIsWrongOnOnePathGivesWayToTheNextBest(String path) throws Exception {
    assertGivesWay(path);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "narrow set finish",
        "narrow set finish padded",
        "wide set finish",
        "wide set finish padded",
        "wide set twice",
        "wide set twice padded"
      })
  @EnabledIf("theBestKernelHasSets")
  void aKernelThatIsWrongOnOneKindOfSetGivesWayToTheNextBest(String path) throws Exception {
    assertGivesWay(path);
  }

  static boolean theBestKernelHasSets() {
    return Catalog.preferred().engine(Width.WIDE).messagesPerSet() > 0;
  }

  private static void assertGivesWay(String path) throws Exception {
    List<Kernel> available = Kernel.all().stream().filter(Kernel::isAvailable).toList();
    Kernel next = available.get(available.indexOf(Kernel.preferred()) + 1);
    Path faulty = Project.file("native/target/host/test/libfaulty.so");
    Jvm jvm = new Jvm().through("env", "FAULTY_PATH=" + path);
    assertMentions(
        jvm.options("-Dgroestl4j.library=" + faulty)
            .run(Probe.class, Kernel.preferred().name())
            .cleanOutput(),
        Probe.DIGEST + " " + next + "\nit failed its known-answer test; replace the jar");
  }

  static final class Macs {
    public static void main(String[] arguments) {
      Groestl named = Groestl.GROESTL_256.using(Kernel.named("java32"));
      System.out.println(
          new Hmac(Groestl.GROESTL_256, new byte[1]).kernel()
              + " "
              + new Hmac(named, new byte[1]).kernel());
    }
  }

  @ParameterizedTest
  @CsvSource({"java, java-bitslice", "java32, java-bitslice", "table,"})
  void aMacStaysConstantTimeUnlessUsingSaysOtherwise(String forced, String left) throws Exception {
    assertEquals(
        (left != null ? left : Kernel.preferred()) + " java32",
        new Jvm().options("-Dgroestl4j.kernel=" + forced).run(Macs.class).cleanOutput());
  }

  @Test
  @EnabledForJreRange(minVersion = 24)
  void nativeAccessIsDenied() throws Exception {
    Jvm jvm = new Jvm().withoutNativeAccess().options("--illegal-native-access=deny");
    assertMentions(reason(jvm), "denies native access", "--enable-native-access=ALL-UNNAMED");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "permission java.util.PropertyPermission \"*\", \"read\";",
        "permission java.util.PropertyPermission \"*\", \"read\";"
            + "permission java.io.FilePermission \"<<ALL FILES>>\", \"read,write,delete\";"
      })
  @EnabledForJreRange(maxVersion = 23)
  void aSecurityManager(String granted) throws Exception {
    Path policy = Files.writeString(folder.resolve("policy"), "grant {" + granted + "};");
    Jvm.Result result =
        new Jvm()
            .options("-Djava.security.manager", "-Djava.security.policy=" + policy)
            .options("-Djava.io.tmpdir=" + folder)
            .run(Probe.class, Kernel.preferred().name());
    assertEquals("", result.err().replaceAll("WARNING: .* Security Manager.*\n", ""));
    assertMentions(afterFallback(result.out()), "security manager", "grant ");
    assertEquals(List.of("policy"), names(folder));
  }

  @Test
  void aNamedKernelThatCannotRunIsAnErrorNotAFallback() throws Exception {
    String name = Kernel.preferred().name();
    Jvm jvm = new Jvm().jars(Jvm.packagedJar("java-only")).options("-Dgroestl4j.kernel=" + name);
    assertMentions(
        jvm.run(Probe.class).err(),
        "IllegalStateException: groestl4j.kernel=" + name,
        "Available kernels: [java");
  }
}
