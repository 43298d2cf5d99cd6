package io.github.groestl4j.internal.message;

/**
 * Reading a mapped file that has shrunk does not throw at once. HotSpot goes on with wrong bytes,
 * and throws an InternalError at its next call into its runtime, which may be after we have
 * returned a wrong digest.
 */
public final class MemoryFaults {
  // Not a constant, or the compiler would make the array itself.
  @SuppressWarnings("FieldCanBeFinal")
  private static int none = 0;

  private MemoryFaults() {}

  /** Throws that error if one is due. An array of two dimensions is made by the runtime. */
  public static Object raise() {
    return new byte[none][none];
  }
}
