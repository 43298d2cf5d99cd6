package io.github.groestl4j.saphir;

import fr.cryptohash.Digest;
import io.github.groestl4j.Groestl;

/** Takes the place of {@link fr.cryptohash.Groestl224}. */
public class Groestl224 extends HasherDigest {
  /** Starts an empty message. */
  public Groestl224() {
    super(Groestl.GROESTL_224);
  }

  @Override
  public Digest copy() {
    return copyInto(new Groestl224());
  }
}
