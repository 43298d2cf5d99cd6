package io.github.groestl4j.saphir;

import fr.cryptohash.Digest;
import io.github.groestl4j.Groestl;

/** Takes the place of {@link fr.cryptohash.Groestl384}. */
public class Groestl384 extends HasherDigest {
  /** Starts an empty message. */
  public Groestl384() {
    super(Groestl.GROESTL_384);
  }

  @Override
  public Digest copy() {
    return copyInto(new Groestl384());
  }
}
