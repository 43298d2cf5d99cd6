package io.github.groestl4j.packaged;

import io.github.groestl4j.Kernel;
import io.github.groestl4j.support.Jvm;
import io.github.groestl4j.support.Project;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The base class of tests that load the native library. They need Linux, and mean nothing on a host
 * where no native kernel would run anyway.
 */
abstract class OnNativeHost {
  static final String LIBRARY =
      "io/github/groestl4j/native/" + System.getProperty("test.platform") + "/libgroestl4j.so";

  @TempDir Path folder;

  @BeforeEach
  void needANativeKernelOnLinux() {
    Project.need(OS.LINUX.isCurrentOs(), "they need Linux");
    Project.need(Kernel.preferred().isNative(), "no native kernel runs here");
  }

  static byte[] library() throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Jvm.packagedJar())) {
      return Files.readAllBytes(jar.getPath(LIBRARY));
    }
  }

  /** Returns a copy of the jar that has this library in place of its own. */
  Path jarWith(byte[] library) throws IOException {
    return jarWith(LIBRARY, library);
  }

  Path jarWith(String path, byte[] library) throws IOException {
    Path copy = Files.copy(Jvm.packagedJar(), folder.resolve("altered.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(copy)) {
      Files.createDirectories(jar.getPath(path).getParent());
      Files.write(jar.getPath(path), library);
    }
    return copy;
  }

  static List<String> names(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
