package io.github.groestl4j.bench.work;

/** The ways in which messages reach a hash function. */
public enum Way {
  ARRAY("one `byte[]`", false),
  DIRECT("a direct buffer", false),
  JCA("`MessageDigest`", false),
  HMAC("`Hmac`", false),
  BYTEWISE("a byte at a time", false),
  PACKED("packed `hashEach`", true),
  EACH("`hashEach` of arrays", true),
  /** A batch whose message lengths are drawn uniformly between 0 and twice the work's length. */
  MIXED("`hashEach` of mixed lengths", true);

  public final String label;
  public final boolean isBatch;

  Way(String label, boolean isBatch) {
    this.label = label;
    this.isBatch = isBatch;
  }
}
