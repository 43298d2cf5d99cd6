import io.github.groestl4j.Groestl;
import io.github.groestl4j.Kernel;
import io.github.groestl4j.jca.GroestlProvider;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigInteger;
import java.security.MessageDigest;
import java.security.Provider;
import java.util.Arrays;
import javax.crypto.Mac;

/**
 * `write FILE` serializes a Groestl and a GroestlProvider, and `read FILE` reads them back and uses
 * them.
 */
public final class Stored {
  public static void main(String[] arguments) throws Exception {
    if (arguments[0].equals("write")) {
      try (ObjectOutputStream out = new ObjectOutputStream(new FileOutputStream(arguments[1]))) {
        Provider provider = new GroestlProvider();
        provider.put("Owner", "a user");
        out.writeObject(Groestl.GROESTL_256);
        out.writeObject(provider);
      }
      return;
    }
    try (ObjectInputStream in = new ObjectInputStream(new FileInputStream(arguments[1]))) {
      Groestl function = (Groestl) in.readObject();
      Provider provider = (Provider) in.readObject();
      byte[] digest = function.hash(new byte[0]);
      if (function != Groestl.GROESTL_256
          || !Arrays.equals(digest, MessageDigest.getInstance("Groestl256", provider).digest())
          || Mac.getInstance("HmacGroestl384", provider).getMacLength() != 48
          || !"a user".equals(provider.get("Owner"))) {
        throw new AssertionError("something was lost");
      }
      System.out.printf("%064x %s%n", new BigInteger(1, digest), Kernel.preferred());
    }
  }
}
