package io.github.groestl4j.cli.files;

/**
 * Grøstl of some size, or Groestlcoin's double hash.
 *
 * @param bits of a digest
 * @param isGroestlcoin whether it is the latter
 */
public record Algorithm(int bits, boolean isGroestlcoin) {
  public String tag() {
    return isGroestlcoin ? "Groestlcoin" : "Groestl-" + bits;
  }
}
