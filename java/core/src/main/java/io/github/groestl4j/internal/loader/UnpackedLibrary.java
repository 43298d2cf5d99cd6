package io.github.groestl4j.internal.loader;

import static java.nio.file.attribute.PosixFilePermission.OWNER_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** A temporary copy of the native library, in a new folder that only this user can enter. */
@NotOnAndroid
final class UnpackedLibrary {
  static final String PREFIX = "groestl4j-";
  private static final int NAME_ATTEMPTS = 100;

  /**
   * The size of each write. The JVM copies the bytes of a write to native memory first, so small
   * writes touch less fresh memory than one large write.
   */
  private static final int PIECE_BYTES = 32 * 1024;

  private final Path parent;
  private final Path folder;
  private final String name;
  final Path file;

  private UnpackedLibrary(Path parent, Path folder, String name) {
    this.parent = parent;
    this.folder = folder;
    this.name = name;
    this.file = folder.resolve(name);
  }

  static UnpackedLibrary write(Path parent, String name, byte[] library) throws IOException {
    UnpackedLibrary unpacked = new UnpackedLibrary(parent, createFolder(parent), name);
    try {
      // Write through java.io, which in a new JVM is ready 3 ms sooner than an NIO channel.
      File file = unpacked.file.toFile();
      undoUmask(unpacked.folder.toFile());
      if (!file.createNewFile()) {
        throw new FileAlreadyExistsException(file.getPath());
      }
      undoUmask(file);
      try (OutputStream out = new FileOutputStream(file)) {
        for (int at = 0; at < library.length; at += PIECE_BYTES) {
          out.write(library, at, Math.min(PIECE_BYTES, library.length - at));
        }
      }
      return unpacked;
    } catch (IOException | RuntimeException e) {
      unpacked.discard();
      throw e;
    }
  }

  /**
   * Gives the owner every permission, since a umask such as 0177 takes some even from the owner. A
   * failure is ignored: some file systems have no permissions, and elsewhere the next step fails.
   */
  private static void undoUmask(File file) {
    file.setReadable(true);
    file.setWritable(true);
    file.setExecutable(true);
  }

  /**
   * Creates a private folder with a new name. Creation fails if the name is taken, even by a
   * symbolic link, so the name need not be unpredictable. That avoids Files.createTempDirectory,
   * whose SecureRandom is slow to start.
   */
  private static Path createFolder(Path parent) throws IOException {
    // PosixFilePermissions.fromString would make an EnumSet, which needs slow reflection.
    Set<PosixFilePermission> owner =
        new HashSet<>(Arrays.asList(OWNER_READ, OWNER_WRITE, OWNER_EXECUTE));
    FileAttribute<?>[] ownerOnly =
        parent.getFileSystem().supportedFileAttributeViews().contains("posix")
            ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(owner)}
            : new FileAttribute<?>[0];
    for (int attempt = 1; ; attempt++) {
      long unique = System.nanoTime() ^ ((long) System.identityHashCode(new Object()) << 32);
      try {
        return Files.createDirectory(parent.resolve(PREFIX + Long.toHexString(unique)), ownerOnly);
      } catch (FileAlreadyExistsException e) {
        if (attempt == NAME_ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  /**
   * Deletes this copy. That fails for a loaded library on Windows, and this method then deletes the
   * copies that earlier JVMs have left behind.
   */
  void discard() {
    if (!delete(folder, name)) {
      AbandonedCopies.delete(parent, folder, name);
    }
  }

  /** Deletes a folder and the library in it, and returns whether that worked. */
  static boolean delete(Path folder, String name) {
    try {
      // The file may not exist, so only the folder's deletion tells whether anything is left.
      folder.resolve(name).toFile().delete();
      return folder.toFile().delete();
    } catch (SecurityException e) {
      return false;
    }
  }
}
