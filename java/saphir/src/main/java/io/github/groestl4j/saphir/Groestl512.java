package io.github.groestl4j.saphir;

import fr.cryptohash.Digest;
import io.github.groestl4j.Groestl;

/** Takes the place of {@link fr.cryptohash.Groestl512}. */
public class Groestl512 extends HasherDigest {
  /** Starts an empty message. */
  public Groestl512() {
    super(Groestl.GROESTL_512);
  }

  @Override
  public Digest copy() {
    return copyInto(new Groestl512());
  }
}
