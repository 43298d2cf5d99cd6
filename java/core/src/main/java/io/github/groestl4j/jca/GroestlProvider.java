package io.github.groestl4j.jca;

import io.github.groestl4j.Groestl;
import io.github.groestl4j.internal.loader.BuildInfo;
import java.security.InvalidParameterException;
import java.security.Provider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jetbrains.annotations.Nullable;

/**
 * The JCA provider {@code groestl4j}. For each size n of 224, 256, 384 and 512, it offers the
 * {@code MessageDigest} {@code Groestl-n}, and the {@code Mac} and the {@code KeyGenerator} {@code
 * HmacGroestln}. The {@code MessageDigest} {@code Groestlcoin} gives the coin's hash, in wire
 * order. Every name may have {@code ø} for {@code oe}, and works with or without a hyphen before n.
 *
 * <pre>{@code
 * Security.addProvider(new GroestlProvider());
 * MessageDigest digest = MessageDigest.getInstance("Groestl-256");
 * }</pre>
 *
 * <p>Creating and registering the provider loads no native code and touches no file, but takes as
 * long as a hundred short hashes, so make one and keep it. Oracle's JDK accepts a {@code Mac} or a
 * {@code KeyGenerator} only from a signed provider, and this provider is not signed; {@link
 * io.github.groestl4j.Hmac} works everywhere.
 */
public final class GroestlProvider extends Provider {
  /** The name under which the provider is registered. */
  public static final String NAME = "groestl4j";

  private static final String DIGEST = "MessageDigest";
  private static final String MAC = "Mac";
  private static final String KEY_GENERATOR = "KeyGenerator";
  private static final long serialVersionUID = 1;

  /** Creates the provider. */
  public GroestlProvider() {
    super(NAME, majorAndMinor(BuildInfo.OSGI_VERSION), "Groestl, groestl4j " + BuildInfo.VERSION);
    for (int bits : new int[] {224, 256, 384, 512}) {
      Groestl function = Groestl.ofBits(bits);
      String mac = "HmacGroestl";
      add(DIGEST, GroestlDigest.class, function, function.toString(), "Groestl" + bits);
      add(MAC, GroestlMac.class, function, mac + bits, mac + "-" + bits);
      add(KEY_GENERATOR, GroestlKeyGenerator.class, function, mac + bits, mac + "-" + bits);
    }
    add(DIGEST, GroestlDigest.class, Groestl.GROESTLCOIN, Groestl.GROESTLCOIN.toString());
  }

  /** Adds a service under the first name. The others, and each with an ø, are its aliases. */
  private void add(String type, Class<?> implementation, Groestl function, String... names) {
    List<String> aliases = new ArrayList<>(Arrays.asList(names).subList(1, names.length));
    for (String name : names) {
      aliases.add(name.replace("oe", "ø"));
    }
    putService(new FunctionService(this, type, names[0], implementation, aliases, function));
  }

  /**
   * A provider's services are not part of its serialized form. So a deserialized provider is
   * replaced with a new one, which also receives any extra properties.
   */
  private Object readResolve() {
    GroestlProvider fresh = new GroestlProvider();
    for (Map.Entry<Object, Object> entry : entrySet()) {
      if (!fresh.containsKey(entry.getKey())) {
        fresh.put(entry.getKey(), entry.getValue());
      }
    }
    return fresh;
  }

  private static double majorAndMinor(String version) {
    return Double.parseDouble(version.substring(0, version.indexOf('.', version.indexOf('.') + 1)));
  }

  /**
   * A service that creates its object without reflection, so that neither shading nor the module
   * system can prevent that.
   */
  private static final class FunctionService extends Service {
    private final Groestl function;

    FunctionService(
        Provider provider,
        String type,
        String name,
        Class<?> implementation,
        List<String> aliases,
        Groestl function) {
      super(provider, type, name, implementation.getName(), aliases, null);
      this.function = function;
    }

    @Override
    public Object newInstance(@Nullable Object parameter) {
      if (parameter != null) {
        throw new InvalidParameterException(getAlgorithm() + " takes no parameter");
      }
      if (getType().equals(KEY_GENERATOR)) {
        return new GroestlKeyGenerator(getAlgorithm(), function.bits());
      }
      return getType().equals(MAC)
          ? new GroestlMac(function)
          : new GroestlDigest(function.newHasher());
    }
  }
}
