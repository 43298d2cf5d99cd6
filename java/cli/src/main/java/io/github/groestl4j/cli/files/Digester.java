package io.github.groestl4j.cli.files;

import io.github.groestl4j.Groestl;
import io.github.groestl4j.Hasher;
import io.github.groestl4j.Kernel;
import io.github.groestl4j.cli.terminal.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;

/**
 * Reads files to their end and hashes them. Each thread has its own instance. It never seeks or
 * maps a file into memory, so pipes and the files in /proc work too.
 */
final class Digester {
  private static final int BUFFER_BYTES = 64 * 1024;

  /**
   * A file's first read asks for only this many bytes. For a larger read FileInputStream calls
   * malloc, whose cost is noticeable when files are small.
   */
  private static final int FIRST_READ_BYTES = 8 * 1024;

  private static final int LONG_FILE_BYTES = 4 << 20;

  private final byte[] buffer = new byte[BUFFER_BYTES];

  private final Map<Groestl, Hasher> hashers = new HashMap<>();
  private final Kernel kernel;
  private final Progress progress;
  private final ReadAhead readAhead;

  Digester(Kernel kernel, Progress progress, ReadAhead readAhead) {
    this.kernel = kernel;
    this.progress = progress;
    this.readAhead = readAhead;
  }

  byte[] digest(FileName name, Groestl function) throws IOException {
    Hasher hasher = hasher(function);
    try (InputStream in = name.open()) {
      long total = 0;
      for (int length;
          (length = in.read(buffer, 0, total < FIRST_READ_BYTES ? FIRST_READ_BYTES : BUFFER_BYTES))
              >= 0; ) {
        hasher.update(buffer, 0, length);
        progress.add(length);
        total += length;
        if (total > LONG_FILE_BYTES && readAhead.tryToFinish(in, hasher, progress)) {
          break;
        }
      }
    } catch (IOException e) {
      hasher.reset();
      throw e;
    }
    return hasher.digest();
  }

  private Hasher hasher(Groestl function) {
    if (!hashers.containsKey(function)) {
      hashers.put(function, function.using(kernel).newHasher());
    }
    return hashers.get(function);
  }
}
