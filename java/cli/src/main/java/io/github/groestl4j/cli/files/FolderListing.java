package io.github.groestl4j.cli.files;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A folder's names in byte order, in bounded memory. If they do not fit, it keeps the first that
 * do, and reads the folder again for the next.
 */
final class FolderListing {
  /** What a string costs besides its characters. */
  private static final int NAME_BYTES = 56;

  private static final int LEAST_BUDGET = 64 * 1024;

  private final FileName folder;

  /** The bytes that this and the listings below it may hold. It takes half at most. */
  private final long room;

  private final List<String> batch = new ArrayList<>();
  private long heldBytes;
  private int position;

  /** The first name that the next batch will have: none if this is the last. */
  private @Nullable String nextStart = "";

  FolderListing(FileName folder, long room) {
    this.folder = folder;
    this.room = room;
  }

  FileName folder() {
    return folder;
  }

  FolderListing below(FileName subfolder) {
    return new FolderListing(subfolder, room - heldBytes);
  }

  /** Returns null at the end. After an exception, it goes on with the names that it could read. */
  @Nullable FileName next() throws IOException {
    if (position == batch.size() && nextStart != null) {
      readFrom(nextStart);
    }
    return position < batch.size() ? folder.child(batch.get(position++)) : null;
  }

  private void readFrom(String start) throws IOException {
    batch.clear();
    position = 0;
    heldBytes = 0;
    nextStart = null;
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder.path())) {
      for (Path entry : entries) {
        String name = FileName.lastPartOf(entry);
        if (name.compareTo(start) >= 0 && (nextStart == null || name.compareTo(nextStart) < 0)) {
          add(name);
        }
      }
    } catch (DirectoryIteratorException e) {
      throw Objects.requireNonNull(e.getCause());
    } finally {
      batch.sort(Comparator.naturalOrder());
    }
  }

  private void add(String name) {
    batch.add(name);
    heldBytes += NAME_BYTES + name.length();
    long budget = Math.max(LEAST_BUDGET, room / 2);
    if (heldBytes > budget) {
      batch.sort(Comparator.naturalOrder());
      while (heldBytes > budget * 3 / 4) {
        nextStart = batch.remove(batch.size() - 1);
        heldBytes -= NAME_BYTES + nextStart.length();
      }
    }
  }
}
