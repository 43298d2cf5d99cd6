package io.github.groestl4j;

import static io.github.groestl4j.support.Failures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.github.groestl4j.support.Saphir;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

/** Pins the serialized form of {@link Groestl}. Users store it, so every release must read it. */
class SerializationTest {
  /**
   * Returns version 1 of the serialized form, written out by the grammar of the Java Object
   * Serialization Specification. Never change these bytes.
   */
  private static byte[] stored(int bits) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.write(HexFormat.of().parseHex("aced00057372"));
    out.writeUTF("io.github.groestl4j.Groestl");
    out.writeLong(1);
    out.write(HexFormat.of().parseHex("02000149"));
    out.writeUTF("bits");
    out.write(HexFormat.of().parseHex("7870"));
    out.writeInt(bits);
    return bytes.toByteArray();
  }

  private static Groestl read(byte[] bytes) throws IOException, ClassNotFoundException {
    return (Groestl) new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }

  @Test
  void versionOneOpens() throws Exception {
    assertSame(Groestl.GROESTL_384, read(stored(384)));
    assertArrayEquals(Saphir.hash(384, new byte[3]), read(stored(384)).hash(new byte[3]));
    assertSame(Kernel.preferred(), read(stored(160)).kernel());
  }

  private static byte[] written(Groestl function) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(function.using(Kernel.named("java")));
    }
    return bytes.toByteArray();
  }

  @Test
  void theKernelIsNotWritten() throws IOException {
    assertArrayEquals(stored(160), written(Groestl.ofBits(160)));
  }

  /** With 256 in that field, a release without this function would take it for Grøstl-256. */
  @Test
  void groestlcoinIsStoredWithZeroBits() throws Exception {
    assertArrayEquals(stored(0), written(Groestl.GROESTLCOIN));
    assertSame(Groestl.GROESTLCOIN, read(stored(0)));
  }

  @Test
  void aSizeThatDoesNotExistIsRefused() {
    assertRefused(InvalidObjectException.class, "not 1024", () -> read(stored(1024)));
  }
}
