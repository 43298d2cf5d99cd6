package io.github.groestl4j.bench;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * All that a report is made from. It is saved in the output folder, for {@code --report-only}.
 *
 * @param host the machine
 * @param method how JMH was set up
 * @param results what was measured
 */
record Run(Host host, String method, Results results) {
  private static final String FILE = "run.json";
  private static final Gson GSON = new GsonBuilder().enableComplexMapKeySerialization().create();

  void saveIn(Path folder) throws IOException {
    Files.writeString(folder.resolve(FILE), GSON.toJson(this));
  }

  static Run savedIn(Path folder) throws IOException {
    if (!Files.exists(folder.resolve(FILE))) {
      throw new IllegalArgumentException(
          "there is no earlier run in "
              + folder
              + ": run scripts/bench without --report-only first");
    }
    return GSON.fromJson(Files.readString(folder.resolve(FILE)), Run.class);
  }
}
