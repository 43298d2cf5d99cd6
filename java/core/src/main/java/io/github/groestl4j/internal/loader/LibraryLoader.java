package io.github.groestl4j.internal.loader;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jetbrains.annotations.Nullable;

/**
 * Finds the native library, in the file that {@code groestl4j.library} names or else in the jar,
 * and has the JVM load it.
 */
@NotOnAndroid
final class LibraryLoader {
  private static final int MAX_LIBRARY_BYTES = 16 << 20;

  private static final String CHOOSE_A_FOLDER =
      "set -D" + Settings.TMPDIR + " to a writable folder that has room and is not mounted noexec";

  private final Platform platform;
  private final byte[] library;

  /** Each folder that was tried in vain, with the cause. */
  private final Map<String, String> failures = new LinkedHashMap<>();

  /** Whether the system refused to load a copy that was written whole. */
  private boolean wasRefused;

  private LibraryLoader(Platform platform) throws UnavailableException {
    this.platform = platform;
    library = BundledLibrary.read(platform);
    LibraryHeader.check(library, platform, "the library in the jar");
  }

  static void load(Platform platform) throws UnavailableException {
    String file = Settings.get(Settings.LIBRARY);
    if (file == null) {
      platform.requireKnown();
      new LibraryLoader(platform).loadFromJar();
    } else {
      loadFile(new File(file).getAbsoluteFile(), platform);
    }
  }

  private static void loadFile(File file, Platform platform) throws UnavailableException {
    String origin = file + " (" + Settings.LIBRARY + ")";
    String cure = "name this version's library for " + platform + ", or unset the property";
    if (!file.isFile() || file.length() > MAX_LIBRARY_BYTES) {
      throw new UnavailableException(origin + " is missing or is no library", cure);
    }
    try (InputStream in = new FileInputStream(file)) {
      LibraryHeader.check(BundledLibrary.readAll(in), platform, origin);
      NativeBridge.load(file.getPath());
    } catch (IOException | UnsatisfiedLinkError e) {
      throw new UnavailableException(
          "cannot load " + origin + ": " + describe(e),
          e instanceof LinkageError && platform.mayDemandSignature()
              ? howToSign(platform) + "; otherwise " + cure
              : cure);
    }
  }

  private void loadFromJar() throws UnavailableException {
    String chosen = Settings.get(Settings.TMPDIR);
    // The JVM ignores TMPDIR on Linux. It takes user.home from the passwd entry, which a
    // container's user may lack, and older JVMs then ignore HOME too.
    boolean isLoaded =
        chosen != null
            ? loadIn(chosen)
            : loadIn(System.getProperty("java.io.tmpdir"))
                || loadIn(System.getenv("TMPDIR"))
                || loadIn(System.getenv("XDG_RUNTIME_DIR"))
                || loadIn(System.getProperty("user.home"))
                || loadIn(System.getenv("HOME"));
    if (isLoaded) {
      return;
    }
    StringBuilder places = new StringBuilder();
    for (Map.Entry<String, String> failure : failures.entrySet()) {
      places.append(places.length() == 0 ? "" : " or ");
      places.append(failure.getKey()).append(" (").append(failure.getValue()).append(')');
    }
    throw new UnavailableException(
        "cannot unpack and load the native library in " + places,
        wasRefused && platform.mayDemandSignature()
            ? howToSign(platform) + "; otherwise try another folder in -D" + Settings.TMPDIR
            : CHOOSE_A_FOLDER);
  }

  /**
   * Unpacks the library under the folder {@code place}, loads it, and returns whether it loaded.
   */
  private boolean loadIn(@Nullable String place) {
    if (place == null || place.isEmpty() || failures.containsKey(place)) {
      return false;
    }
    try {
      Path parent = Paths.get(place).toAbsolutePath();
      UnpackedLibrary unpacked = UnpackedLibrary.write(parent, platform.libraryName(), library);
      try {
        NativeBridge.load(unpacked.file.toString());
        return true;
      } finally {
        unpacked.discard();
      }
    } catch (IOException | InvalidPathException | UnsatisfiedLinkError e) {
      wasRefused |= e instanceof LinkageError;
      failures.put(place, describe(e));
      return false;
    }
  }

  private static String howToSign(Platform platform) {
    return platform.signatureRule()
        + ", and name that copy in -D"
        + Settings.LIBRARY
        + ", or use the java-only jar";
  }

  private static String describe(Throwable failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such folder";
    }
    return failure instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(failure.getMessage());
  }
}
