package io.github.groestl4j.internal.kernel;

import java.util.Arrays;

/** The test that an engine passes before its first use. */
final class KnownAnswer {
  // The state after BLOCKS blocks and the output transformation, from the tests' reference.
  private static final String NARROW_STATE =
      "10d74b813709faf7c1472ea74e8c1aba49abf86910397bb38c11c75ceecf9d6d"
          + "673853bb94be85687d65f60e294c24d59fb138da13762cb021df68ec4a852944";
  private static final String WIDE_STATE =
      "6a6e0e7ad8d7864e668256b43829514f2936bd31408def7dab5209ce37ce9903"
          + "dbc3d4ff4505ab6b4392aa5245637cada8b544e668280fdbfb6ddedba064de4e"
          + "d91b9ffbce5c89307cb42aa0a861e79cd5b728d49f3cf8d8121cbc4e2580627d"
          + "d3570534fc919c3ed0a106db72286a2af59cc15c161f8c193ba41a06a187d831";

  // Of one block, by saphir: Grøstl-256, and Groestlcoin's hash.
  private static final String NARROW_DIGEST =
      "aa3f0b70ae7e022644ed5bd29af4f66e2e9ebd10ef98bf50cd4680ac5ef1aaf4";
  private static final String WIDE_DIGEST =
      "07eac3b6aba7ef147b2dc6bd383745cd5b751dfff6c2c85d66112be5f2f8ba30";

  private static final int BLOCKS = 2;

  private KnownAnswer() {}

  static boolean passes(Engine engine) {
    return passesAlone(engine) && (engine.lanes == 1 || lanesAgree(engine)) && passesPacked(engine);
  }

  private static boolean passesAlone(Engine engine) {
    int size = engine.width.bytes;
    byte[] work = pattern((1 + BLOCKS) * size);
    engine.absorb(work, work, size, 1);
    System.arraycopy(work, 2 * size, work, size, size);
    engine.compress(work, 1, 1, Engine.FINISH);
    return holds(work, 0, engine.width == Width.NARROW ? NARROW_STATE : WIDE_STATE);
  }

  /** Reaches the other endings: a full set of lanes, and one message more, which goes alone. */
  private static boolean passesPacked(Engine engine) {
    int size = engine.width.bytes;
    boolean isNarrow = engine.width == Width.NARROW;
    int messages = engine.lanes + 1;
    byte[] in = new byte[messages * size];
    byte[] out = new byte[messages * 32];
    System.arraycopy(pattern(size), 0, in, 0, size);
    System.arraycopy(in, 0, in, engine.lanes * size, size);
    int ending = isNarrow ? Engine.FINISH : Engine.FINISH_TWICE;
    String expected = isNarrow ? NARROW_DIGEST : WIDE_DIGEST;
    return !engine.tryHashPacked(4 * size, ending, in, 0, size, messages, out, 0)
        || (holds(out, 0, expected) && holds(out, engine.lanes * 32, expected));
  }

  private static boolean holds(byte[] bytes, int offset, String hex) {
    for (int i = 0; i < hex.length() / 2; i++) {
      if (bytes[offset + i] != (byte) Integer.parseInt(hex.substring(2 * i, 2 * i + 2), 16)) {
        return false;
      }
    }
    return true;
  }

  /** Each lane gets another message, and must give what that message gives alone. */
  private static boolean lanesAgree(Engine engine) {
    int size = engine.width.bytes;
    byte[] together = pattern(engine.lanes * (1 + BLOCKS) * size);
    byte[] expected = together.clone();
    byte[] alone = new byte[(1 + BLOCKS) * size];
    for (int lane = 0; lane < engine.lanes; lane++) {
      System.arraycopy(together, lane * size, alone, 0, size);
      System.arraycopy(together, (engine.lanes + lane * BLOCKS) * size, alone, size, BLOCKS * size);
      engine.compress(alone, 1, BLOCKS, Engine.FINISH);
      System.arraycopy(alone, 0, expected, lane * size, size);
    }
    engine.compress(together, engine.lanes, BLOCKS, Engine.FINISH);
    return Arrays.equals(together, expected);
  }

  /** A prime period, so that no two blocks are alike. */
  private static byte[] pattern(int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) (i % 251);
    }
    return bytes;
  }
}
