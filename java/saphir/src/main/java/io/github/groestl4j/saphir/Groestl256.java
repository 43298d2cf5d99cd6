package io.github.groestl4j.saphir;

import fr.cryptohash.Digest;
import io.github.groestl4j.Groestl;

/** Takes the place of {@link fr.cryptohash.Groestl256}. */
public class Groestl256 extends HasherDigest {
  /** Starts an empty message. */
  public Groestl256() {
    super(Groestl.GROESTL_256);
  }

  @Override
  public Digest copy() {
    return copyInto(new Groestl256());
  }
}
