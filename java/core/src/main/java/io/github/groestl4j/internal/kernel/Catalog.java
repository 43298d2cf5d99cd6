package io.github.groestl4j.internal.kernel;

import io.github.groestl4j.internal.loader.BuildInfo;
import io.github.groestl4j.internal.loader.NativeBridge;
import io.github.groestl4j.internal.loader.NativeLibrary;
import io.github.groestl4j.internal.loader.Settings;
import io.github.groestl4j.internal.loader.UnavailableException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jetbrains.annotations.Nullable;

/** Every kernel: the rows of native/src/kernels.def, and those written in Java. */
public final class Catalog {
  /** The kernel that the system property names. It is read once, when kernels are first needed. */
  public static final @Nullable String FORCED = Settings.get(Settings.KERNEL);

  /** The kernels, best first. Listing them loads nothing. */
  public static final List<KernelSource> ALL = Collections.unmodifiableList(sources());

  private Catalog() {}

  static List<KernelSource> sources() {
    List<KernelSource> sources = new ArrayList<>();
    List<KernelSource> byNameOnly = new ArrayList<>();
    for (String row : BuildInfo.nativeKernels()) {
      KernelSource source = new NativeSource(row.split(" ", -1));
      (source.isAutomatic ? sources : byNameOnly).add(source);
    }
    sources.addAll(JavaSource.all());
    sources.addAll(byNameOnly);
    return sources;
  }

  /** Returns the CPU's features, or none if there is no library to ask. */
  public static List<String> cpuFeatures() {
    try {
      return Collections.unmodifiableList(library().cpuFeatures());
    } catch (UnavailableException e) {
      return Collections.emptyList();
    }
  }

  private static NativeLibrary library() throws UnavailableException {
    for (KernelSource source : JavaSource.all()) {
      if (source.name.equals(FORCED)) {
        throw new UnavailableException(
            Settings.KERNEL + "=" + FORCED + " turns native code off", "unset that property");
      }
    }
    return NativeLibrary.require();
  }

  private static final class NativeSource extends KernelSource {
    private final String architecture;

    NativeSource(String[] row) {
      super(row[0], true, row[2].equals("CONSTANT_TIME"), row[3].equals("AUTOMATIC"));
      architecture = row[1].toLowerCase(Locale.ROOT);
    }

    @Override
    protected boolean suitsThisCpu() {
      try {
        return NativeBridge.suitsCpu(library().find(name, architecture));
      } catch (UnavailableException e) {
        return false;
      }
    }

    @Override
    protected Engine create(Width width) throws UnavailableException {
      int index = library().find(name, architecture);
      return new NativeEngine(width, NativeBridge.function(index, width == Width.WIDE));
    }
  }
}
