package io.github.groestl4j.cli;

import io.github.groestl4j.cli.files.FileName;
import io.github.groestl4j.cli.files.Pipeline;
import java.util.function.Consumer;

/** Printing checksums, or checking them. */
interface Task {
  /** Returns whether all went well. */
  boolean run(Pipeline pipeline);

  /**
   * Names the files that {@link #run} reads, for the progress bar. It runs beside that and prints
   * nothing. Returns false if they cannot be known in advance.
   */
  boolean foresee(Consumer<FileName> files);
}
