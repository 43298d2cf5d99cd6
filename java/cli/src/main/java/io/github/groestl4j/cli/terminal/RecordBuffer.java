package io.github.groestl4j.cli.terminal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Collects records into writes of a limited size, each of which ends at the end of a record. A
 * record that is longer than the limit gets a write of its own. BufferedOutputStream does not
 * promise that.
 */
final class RecordBuffer {
  private final OutputStream out;
  private final int limit;
  private final ByteArrayOutputStream waiting = new ByteArrayOutputStream();

  RecordBuffer(OutputStream out, int limit) {
    this.out = out;
    this.limit = limit;
  }

  void write(byte[] record) throws IOException {
    if (waiting.size() + record.length > limit) {
      flush();
    }
    waiting.writeBytes(record);
  }

  void flush() throws IOException {
    if (waiting.size() > 0) {
      waiting.writeTo(out);
      waiting.reset();
    }
  }
}
