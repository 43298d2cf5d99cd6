package io.github.groestl4j.cli.files;

import io.github.groestl4j.cli.terminal.Host;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Visits the files in a folder, by the bytes of their names. It enters no link, so cannot loop. */
public final class FolderWalk {
  /** Is told of each entry that is not a folder. */
  public interface Visitor {
    void file(FileName name);

    default void skipped(FileName name, String what) {}

    default void failed(FileName name, IOException failure) {}
  }

  private record Entry(FileName name, Path path) {}

  private final @Nullable Object outputFile = Host.outputFileKey();
  private final Visitor visitor;

  public FolderWalk(Visitor visitor) {
    this.visitor = visitor;
  }

  /** What the user names is taken whatever it is, and may be a link. */
  public void start(FileName name) {
    try {
      if (!name.isStandardInput() && Files.isDirectory(name.path())) {
        enter(name, name.path());
      } else {
        visitor.file(name);
      }
    } catch (IOException e) {
      visitor.failed(name, e);
    }
  }

  private void enter(FileName folder, Path path) throws IOException {
    List<Entry> entries = new ArrayList<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(path)) {
      for (Path entry : listing) {
        entries.add(new Entry(folder.child(entry), entry));
      }
    } catch (DirectoryIteratorException e) {
      visitor.failed(folder, Objects.requireNonNull(e.getCause()));
    }
    entries.sort(Comparator.comparing(entry -> entry.name.bytes()));
    for (Entry entry : entries) {
      try {
        visit(entry.name, entry.path);
      } catch (IOException e) {
        visitor.failed(entry.name, e);
      }
    }
  }

  private void visit(FileName name, Path path) throws IOException {
    BasicFileAttributes own =
        Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    BasicFileAttributes target =
        own.isSymbolicLink() ? Files.readAttributes(path, BasicFileAttributes.class) : own;
    if (own.isDirectory() && !own.isOther()) { // a Windows junction is both
      enter(name, path);
    } else if (target.isDirectory()) {
      visitor.skipped(name, "a link to a folder");
    } else if (!target.isRegularFile()) {
      visitor.skipped(name, "not a regular file");
    } else if (outputFile != null && outputFile.equals(target.fileKey())) {
      visitor.skipped(name, "the output goes to it");
    } else {
      visitor.file(name);
    }
  }
}
