package io.github.groestl4j.packaged;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import io.github.groestl4j.internal.loader.UnpackedLibraryTest;
import io.github.groestl4j.jca.GroestlProvider;
import io.github.groestl4j.support.Jvm;
import io.github.groestl4j.support.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.Security;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks what loading the native library does to the file system. */
class UnpackingIT extends OnNativeHost {
  private static final FileTime LONG_AGO = FileTime.fromMillis(0);

  static final class Registration {
    public static void main(String[] arguments) throws Exception {
      Security.addProvider(new GroestlProvider());
      if (arguments.length > 0) {
        MessageDigest.getInstance("Groestl-256").digest();
      }
      System.out.println(Files.readString(Path.of("/proc/self/maps")).contains("libgroestl4j"));
    }
  }

  private Jvm jvm() {
    return new Jvm().options("-Dgroestl4j.tmpdir=" + folder);
  }

  @Test
  void nothingIsTouchedUntilNativeCodeIsNeededAndNothingIsLeft() throws Exception {
    Files.setLastModifiedTime(folder, LONG_AGO);
    assertEquals("false", jvm().run(Registration.class).cleanOutput());
    Jvm inJava = jvm().options("-Dgroestl4j.kernel=java");
    assertEquals("false", inJava.run(Registration.class, "hash").cleanOutput());
    assertEquals(LONG_AGO, Files.getLastModifiedTime(folder));
    assertEquals("true", jvm().run(Registration.class, "hash").cleanOutput());
    assertNotEquals(LONG_AGO, Files.getLastModifiedTime(folder));
    assertEquals(List.of(), names(folder));
  }

  @Test
  void theFolderIsPrivateWhateverTheUmask() throws Exception {
    Jvm jvm = new Jvm().through("sh", "-c", "umask 000 && exec \"$@\"", "sh");
    assertEquals(
        "rwx------",
        jvm.run(UnpackedLibraryTest.Permissions.class, folder.toString()).cleanOutput());
  }

  /** Returns a JVM that runs as a user who is not root, and who has no passwd entry. */
  private static Jvm asAStranger() throws Exception {
    String[] wrapper = {"unshare", "--map-user=54321", "--map-group=54321"};
    Project.need(
        Jvm.execute(List.of("sh", "-c", String.join(" ", wrapper) + " true")).status() == 0,
        "this user may not take another id");
    return new Jvm().through(wrapper);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0177", "0277", "0777"})
  void aUmaskThatTakesTheOwnersPermissionsDoesNoHarm(String umask) throws Exception {
    Jvm jvm = asAStranger().through("sh", "-c", "umask " + umask + " && exec \"$@\"", "sh");
    assertEquals(
        Probe.expected(),
        jvm.options("-Dgroestl4j.tmpdir=" + folder).run(Probe.class).cleanOutput());
    assertEquals(List.of(), names(folder));
  }

  @ParameterizedTest
  @ValueSource(strings = {"TMPDIR", "XDG_RUNTIME_DIR", "HOME"})
  void aFolderInTheEnvironmentServesWhenThePropertiesNameNone(String variable) throws Exception {
    Jvm jvm = asAStranger().through("env", variable + "=" + folder);
    assertEquals(
        Probe.expected() + "\nnull",
        jvm.run(Probe.class, "java", "java.io.tmpdir", folder + "/absent").cleanOutput());
    assertEquals(List.of(), names(folder));
  }

  @Test
  void filesOfOthersAreNeitherLoadedNorChanged() throws Exception {
    Path inner = Files.createDirectory(folder.resolve("groestl4j-123456789abc"));
    List<Path> planted =
        List.of(folder.resolve("libgroestl4j.so"), inner.resolve("libgroestl4j.so"));
    for (Path file : planted) {
      Files.writeString(file, "planted");
    }
    Jvm jvm = jvm().options("-Djava.library.path=" + folder);
    assertEquals(Probe.expected(), jvm.run(Probe.class).cleanOutput());
    for (Path file : planted) {
      assertEquals("planted", Files.readString(file));
    }
  }
}
