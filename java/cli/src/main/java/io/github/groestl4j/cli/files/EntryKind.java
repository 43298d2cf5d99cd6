package io.github.groestl4j.cli.files;

import java.nio.file.attribute.BasicFileAttributes;

/** What a name in a folder stands for, once a symbolic link is followed. */
enum EntryKind {
  FILE,
  FOLDER,
  /** A folder of Windows that is either a junction or OneDrive's. */
  REPARSED_FOLDER,
  SPECIAL;

  /** The JDK calls every reparse point "other". Deduplicated and OneDrive files are such. */
  static EntryKind of(BasicFileAttributes attributes, boolean isWindows) {
    if (attributes.isDirectory()) {
      return attributes.isOther() ? REPARSED_FOLDER : FOLDER;
    }
    return attributes.isRegularFile() || isWindows ? FILE : SPECIAL;
  }
}
