package io.github.groestl4j.internal.loader;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jetbrains.annotations.Nullable;

/**
 * The loaded native library, which reports this CPU's features and the kernels that can run on it.
 * Loading is tried only once, when the library is first needed.
 */
public final class NativeLibrary {
  private static volatile @Nullable NativeLibrary loaded;
  private static @Nullable UnavailableException failure;
  private static volatile @Nullable Thread loadingThread;

  private final String platform;

  private NativeLibrary(String platform) {
    this.platform = platform;
  }

  /** Returns the library, or throws the reason why it did not load. */
  public static NativeLibrary require() throws UnavailableException {
    NativeLibrary known = loaded;
    if (known != null) {
      return known;
    }
    // An NIO channel closes when an interrupted thread uses it, and a class loader may read the jar
    // through such a channel. So clear the interrupt flag now, and restore it afterwards. That is
    // done outside our lock, because a subclass of Thread may take its own lock in interrupt().
    boolean interrupted = Thread.interrupted();
    try {
      return loadOnce();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @SuppressWarnings("StaticAssignmentOfThrowable") // The exception has no stack trace.
  private static synchronized NativeLibrary loadOnce() throws UnavailableException {
    if (failure != null) {
      throw failure;
    }
    if (isLoadingOnThisThread()) {
      throw new UnavailableException("this thread is loading the native library", "ask later");
    }
    if (loaded == null) {
      loadingThread = Thread.currentThread();
      try {
        loaded = Settings.hasSecurityManager() ? Privileged.loadLibrary() : load();
      } catch (UnavailableException e) {
        failure = e;
        throw e;
      } finally {
        loadingThread = null;
      }
    }
    return loaded;
  }

  /**
   * Returns whether this thread is in the middle of loading the library. A Java agent can ask for a
   * hash at that time, since loading the library also loads classes.
   */
  @SuppressWarnings("ReferenceEquality") // A subclass of Thread could override equals.
  public static boolean isLoadingOnThisThread() {
    return loadingThread == Thread.currentThread();
  }

  static NativeLibrary load() throws UnavailableException {
    try {
      String platform;
      if (Settings.isAndroid()) {
        platform = "Android on " + System.getProperty("os.arch");
        loadFromApp();
      } else {
        Platform desktop = Platform.current();
        platform = desktop.toString();
        LibraryLoader.load(desktop);
      }
      checkBinding();
      return new NativeLibrary(platform);
    } catch (SecurityException e) {
      throw new UnavailableException(
          "a security manager forbids loading native code: " + e.getMessage(),
          "grant RuntimePermission loadLibrary.* and access to the temporary folder");
    } catch (RuntimeException | LinkageError e) {
      // The exception's class is compared by name, since Java 8 does not have that class.
      if (e.getClass().getName().equals("java.lang.IllegalCallerException")) {
        throw new UnavailableException(
            "the JVM denies native access",
            "pass --enable-native-access=ALL-UNNAMED, or on the module path"
                + " --enable-native-access=io.github.groestl4j");
      }
      throw new UnavailableException(
          "loading " + libraryName() + " failed with " + e,
          "try -D" + Settings.LIBRARY + " with a copy taken from the jar");
    }
  }

  /** Names the library for a message, with its file if the user has chosen one. */
  private static String libraryName() {
    String file = Settings.isAndroid() ? null : Settings.get(Settings.LIBRARY);
    return "the native library" + (file == null ? "" : " " + file);
  }

  /**
   * Loads the library that was installed with an Android app. Android's build tools take it from
   * the folder lib/ABI in our jar, where ABI is a name such as arm64-v8a. Nothing is unpacked,
   * since an app may not run code from a folder that the app can write to.
   */
  private static void loadFromApp() throws UnavailableException {
    try {
      NativeBridge.load(null);
    } catch (UnsatisfiedLinkError e) {
      throw new UnavailableException(
          "the app has no usable libgroestl4j.so for this device: " + e.getMessage(),
          "depend on the full jar, keep its lib/ folder in the app, and let abiFilters admit"
              + " arm64-v8a, armeabi-v7a or x86_64");
    }
  }

  /**
   * Throws unless the library is of this release and has bound all its methods. The library binds
   * version() first, so that a library of another release can report its version.
   */
  private static void checkBinding() throws UnavailableException {
    try {
      String version = NativeBridge.version();
      if (!version.equals(LibraryVersion.VERSION)) {
        throw new UnavailableException(
            "the native library is of another version, " + version,
            LibraryVersion.KEEP_ONE_VERSION);
      }
      NativeBridge.checkBound();
    } catch (UnsatisfiedLinkError e) {
      throw new UnavailableException(
          libraryName()
              + " could not bind its methods, as happens when it is of another version,"
              + " when a minifier has renamed or removed them, or when they are relocated on a Java"
              + " 8 with stack traces turned off",
          LibraryVersion.KEEP_ONE_VERSION
              + ", do not load that library yourself, give the minifier the rules in the jar's"
              + " META-INF/proguard, and leave stack traces on");
    }
  }

  /**
   * Returns the index of a kernel in the library's table. Throws if the library lacks the kernel or
   * this CPU cannot run it. {@code builtFor} is the kernel's architecture, for the error message.
   */
  public int find(String kernel, String builtFor) throws UnavailableException {
    String name;
    for (int index = 0; (name = NativeBridge.kernelName(index)) != null; index++) {
      if (name.equals(kernel)) {
        int missing = NativeBridge.missingFeatures(index);
        if (missing != 0) {
          String list = names(missing).toString();
          throw new UnavailableException(
              "this CPU or its operating system lacks " + list.substring(1, list.length() - 1),
              "use another kernel, or have the hypervisor pass the features on");
        }
        return index;
      }
    }
    throw new UnavailableException(
        "it is for " + builtFor.toLowerCase(Locale.ROOT) + ", and this is " + platform,
        "use another kernel");
  }

  /** Returns the names of the usable CPU features that at least one kernel needs. */
  public List<String> cpuFeatures() {
    return names(NativeBridge.cpuFeatures());
  }

  /** Returns the names of the CPU features that a kernel uses, for groestlsum's benchmark. */
  public List<String> featuresOf(String kernel) throws UnavailableException {
    return names(NativeBridge.neededFeatures(find(kernel, "another architecture")));
  }

  /** Returns why an available kernel is passed over on this CPU, or null if it is not. */
  public @Nullable String objectionTo(String kernel) throws UnavailableException {
    return NativeBridge.objection(find(kernel, "another architecture"));
  }

  private static List<String> names(int features) {
    List<String> names = new ArrayList<>();
    for (int rest = features; rest != 0; rest &= rest - 1) {
      names.add(NativeBridge.featureName(Integer.numberOfTrailingZeros(rest)));
    }
    return names;
  }
}
