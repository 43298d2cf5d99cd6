package io.github.groestl4j.cli.terminal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecordBufferTest {
  @Test
  void aWriteHoldsWholeRecordsAndFitsTheLimitUnlessOneRecordIsLonger() throws IOException {
    List<String> writes = new ArrayList<>();
    RecordBuffer buffer =
        new RecordBuffer(
            new ByteArrayOutputStream() {
              @Override
              public synchronized void write(byte[] bytes, int offset, int length) {
                writes.add(new String(bytes, offset, length, US_ASCII));
              }
            },
            8);
    for (String record : List.of("aaa;", "bbb;", "c;", "dddddd;", "eeeeeeeeeeee;", "f;", "g;")) {
      buffer.write(record.getBytes(US_ASCII));
    }
    buffer.flush();
    buffer.flush();
    assertEquals(List.of("aaa;bbb;", "c;", "dddddd;", "eeeeeeeeeeee;", "f;g;"), writes);
  }
}
