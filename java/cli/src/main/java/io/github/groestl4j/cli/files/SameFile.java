package io.github.groestl4j.cli.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;

/**
 * Tells, with no /proc, whether a standard stream leads to a certain file. Java does not show an
 * open file's identity, but it knows it: it refuses a second lock on the same part of one file.
 */
final class SameFile {
  /** Beyond any content, so that the locks hinder no one. */
  private static final long FAR = Long.MAX_VALUE - 1;

  private SameFile() {}

  static boolean hasSize(FileChannel stream, long size) {
    try {
      return stream.size() == size;
    } catch (IOException e) {
      return false;
    }
  }

  static synchronized boolean test(FileChannel stream, Path path) {
    try (FileChannel file = FileChannel.open(path)) {
      lock(file); // until it is closed
      FileLock second = lock(stream);
      if (second != null) {
        second.release();
      }
      return false;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** A channel that writes takes only exclusive locks, and one that reads only shared ones. */
  private static FileLock lock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock(FAR, 1, false);
    } catch (NonWritableChannelException e) {
      return channel.tryLock(FAR, 1, true);
    }
  }
}
