import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.FieldSerializer.FieldSerializerConfig;
import com.esotericsoftware.kryo.SerializerFactory.FieldSerializerFactory;
import com.esotericsoftware.kryo.util.DefaultInstantiatorStrategy;
import io.github.groestl4j.Groestl;
import io.github.groestl4j.Groestlcoin;
import io.github.groestl4j.Hasher;
import io.github.groestl4j.Hmac;
import io.github.groestl4j.Kernel;
import io.github.groestl4j.jca.GroestlProvider;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.math.BigInteger;
import java.security.MessageDigest;
import java.security.Provider;
import org.objenesis.strategy.StdInstantiatorStrategy;

/**
 * Passes objects, including hashers that are halfway through a message, from one JVM to another
 * through a file. It uses Kryo, set up as Spark sets it up. The arguments are `write` or `read`,
 * the file, and `true` or `false` for whether transient fields are copied too.
 */
public final class Copies {
  private static final byte[] HALF = new byte[333];

  public static void main(String[] arguments) throws Exception {
    FieldSerializerConfig fields = new FieldSerializerConfig();
    fields.setSerializeTransient(Boolean.parseBoolean(arguments[2]));
    Kryo kryo = new Kryo();
    kryo.setDefaultSerializer(new FieldSerializerFactory(fields));
    kryo.setRegistrationRequired(false);
    kryo.setReferences(true);
    kryo.setInstantiatorStrategy(new DefaultInstantiatorStrategy(new StdInstantiatorStrategy()));
    if (arguments[0].equals("write")) {
      Groestl named = Groestl.GROESTL_512.using(Kernel.preferred());
      Object[] objects = {
        Groestl.GROESTL_256.newHasher().update(HALF),
        named.newHasher().update(HALF),
        Groestlcoin.newHasher().update(HALF),
        new Hmac(Groestl.GROESTL_256, HALF).update(HALF),
        new Hmac(named, HALF).update(HALF),
        named,
        new GroestlProvider(),
        Kernel.preferred(),
        Groestl.GROESTL_256.using(Kernel.named("java-bitslice")),
        Groestl.GROESTL_256.using(Kernel.named("table"))
      };
      try (Output out = new Output(new FileOutputStream(arguments[1]))) {
        kryo.writeObject(out, objects);
      }
      return;
    }
    Object[] objects = kryo.readObject(new Input(new FileInputStream(arguments[1])), Object[].class);
    for (int i = 0; i < 3; i++) {
      print(((Hasher) objects[i]).update(HALF).copy().digest(), "");
    }
    for (int i = 3; i < 5; i++) {
      print(((Hmac) objects[i]).update(HALF).digest(), " " + ((Hmac) objects[i]).kernel());
    }
    print(((Groestl) objects[5]).hash(HALF), " " + ((Groestl) objects[5]).kernel());
    print(MessageDigest.getInstance("Groestl-256", (Provider) objects[6]).digest(HALF), "");
    Kernel kernel = (Kernel) objects[7];
    System.out.println(kernel.equals(Kernel.named(kernel.name())) + " " + kernel.isAvailable());
    for (int i = 8; i < 10; i++) {
      Groestl function = (Groestl) objects[i];
      print(function.hash(HALF), " " + function.kernel() + " " + new Hmac(function, HALF).kernel());
    }
  }

  private static void print(byte[] digest, String more) {
    System.out.printf("%0" + 2 * digest.length + "x%s%n", new BigInteger(1, digest), more);
  }
}
