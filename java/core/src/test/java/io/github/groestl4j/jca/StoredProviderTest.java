package io.github.groestl4j.jca;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.github.groestl4j.Groestl;
import io.github.groestl4j.support.Saphir;
import java.io.ByteArrayInputStream;
import java.io.ObjectInputStream;
import java.security.MessageDigest;
import java.security.Provider;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import javax.crypto.Mac;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Opens what released jars serialized, so never change these literals. Each is a stream, gzipped
 * and in Base64, with GROESTL_256 and then a provider to which its user has added the property
 * "Owner".
 */
class StoredProviderTest {
  /** The provider of 0.1.0 to 0.4.0 had only digests. */
  private static final String BY_0_1_0 =
      """
      H4sIAAAAAAACA41TT08TQRR/lKJQjH+oRYyJFpV40SlUIBoShYQgmFZJvHkwme4O22mG3TrztlQPfgaP6t2biVeM
      R/0AfAivfgffzG5pBZrtJDuZt+/9fu+935v59hcmjIYbMmKBxGbcYIGOhEG13GLPkhMkaywHYzuQb0g03TaZQLB7
      Z8FaHu9Bd3XUkb7QfQroapht8Q5nRnixlviO9YJ+v47qH998/5qD/Cac7whtZBTWIC/DvQhhpmZRFcXDoPIKtQyD
      NfKFfF+8hQ+Qr0EhRZDT/aFEV12iGKWySdpCoxTm8czR+/bqk0/UTg0mfbHHY4UGYTZJYKMr/eg1oin2aba5aSJv
      KFH8eWlh/vmfw3HIbUFBRdzf4h5GegemsKmFaUbK77afrru+rx1M0n6LvhLC9bowhgdiUwYkUU+pBytLVYSFDD0T
      DMKdDRWwDSW5YSfZfh1atoePlhGme9zOysRUV1YHMM66PRzjoojYan1hFPbqYEXOKvUmz6Rf9hQ35gWNE0e+VSNk
      dapO/6dxVk/UuO3pIl25OvfY9j73Uk8CzyiOMCPkqDrdrmRHUk4bWTpdTcoxd4Yn6YA8lwcVDp24U8dVnwam4zwJ
      TB7gXBp0v3zMUF5kS2xx6JVO6QoIxUG69J0ijBN8KDhtgsATLw9CO+xzvBwbexiGSAQp0LP78dmuL9act9tNu939
      BxM+BLvsBAAA
      """;

  private static final String BY_0_6_0 =
      """
      H4sIAAAAAAACA41Wy27TQBS9bVNoU1SihFaFUhGoWiQgTnEfUFU8KlV9QAJI7FggTZ2pM5Vrh5lJHyz4Bpb8ADsk
      tpVYwgfwD7DlH5ixJxk3sj22FMszc5/nnnsn3/7BKKMwSwLLJbzd3bdcGmDGvZVDayf6gugZGoahPSjsE85OO2IJ
      Qu1uktqhg3qqb2hwTFqYahNwSmH6EB0ji2GnSwk/s3pCv94Fzc/vv38dhsIWXD7GlJHAb0CB+AcBh3JDatU95Lv1
      t5wS390QZz46wh/gExQaUFQa4jDcEY6uhY66nHjSSQdTTjBbL//+2Fl7+kWk04CxFj5AXY8zDtORAyld19IbwkxF
      m9lFrM3RvocrP64u3H7x93wEhreh6AWotY0cHtA9GOdtilk78FqnnWfPw7zXT8bEuyl+jzjMvsRnO9jHFAlxa/cI
      OQqs1Yc2h/sGROPKHG5ueq616RHErCZylLGf50LOXl3jMBmzHm4saPmEKDIUy9q8jvWOIVahI4RiIWLGkIu3iCtO
      rbilCbWohau51KxqIhhZ3CscSj3aWKRVlTTgMN6PgsNiZqaRM2VsMsWjErJXBvCQGxkKy48HFMKNDBjCzETiMpYy
      h+uJMNWi+hkQj3Q4zBu8RdYmLtieigPqeIixVyGqeXs8H7sS0Vw0K8aKlcNNcg3ycEIISjeL2Sy0Q6GZARZGg2pG
      mXpQ7cNVXbLWrKVsmvWJbaqdExBf1y5apc+BsKEmBzs3hWMq+TkOlXhearByGBF5ZAKjDNxIZ7Hd85AioPpgztwx
      YUknLnSdkfYqvqwprApRzMWzZHTN3WfHQ8/fAhF48zmnW1/aNIJVyrfyRaE7ZPBSUHZKmRRRBa5nXl79/jKRQIee
      zCfZHopP6e40a9NZEUVUzAeRynEjX6G0tKlQmr5Giun7JDUnZa2YgyBR9k8SSh6dlDJnmy75oLoKoZSj0P0QRl+f
      +PK2uYSqXYap+JP1Zzl85Pk9+ZqSL/s/QZ7GNNoKAAA=
      """;

  @ParameterizedTest(name = "{index}")
  @ValueSource(strings = {BY_0_1_0, BY_0_6_0})
  void aStoredProviderHasEveryServiceAndItsUsersProperty(String stored) throws Exception {
    byte[] gzipped = Base64.getMimeDecoder().decode(stored);
    ObjectInputStream in =
        new ObjectInputStream(new GZIPInputStream(new ByteArrayInputStream(gzipped)));
    assertSame(Groestl.GROESTL_256, in.readObject());
    Provider provider = (Provider) in.readObject();
    assertArrayEquals(
        Saphir.hash(256, new byte[0]), MessageDigest.getInstance("Groestl256", provider).digest());
    assertEquals(48, Mac.getInstance("HmacGroestl384", provider).getMacLength());
    assertEquals("a user", provider.get("Owner"));
  }
}
