package io.github.groestl4j.internal.loader;

/**
 * Loads the library that was installed with an app. Android's build tools take it from lib/ABI in
 * our jar. Nothing is unpacked, since an app may not run code from a folder that it can write.
 */
final class AndroidLoader {
  /** What an app can do about a library that does not belong to this jar. */
  static final String USE_OWN_LIBRARY =
      "keep one version of groestl4j in the app, with no other libgroestl4j.so in jniLibs, and"
          + " give a minifier the rules in the jar's META-INF/proguard";

  private AndroidLoader() {}

  /** Its os.name is Linux, but its runtime has kept this name through every release. */
  static boolean isAndroid() {
    return "Dalvik".equals(System.getProperty("java.vm.name"));
  }

  static void load() throws UnavailableException {
    try {
      NativeBridge.loadInstalled();
    } catch (UnsatisfiedLinkError e) {
      throw new UnavailableException(
          "the app has no usable libgroestl4j.so for this device: " + e.getMessage(),
          "depend on the full jar, keep its lib/ folder in the app, and let abiFilters admit"
              + " arm64-v8a, armeabi-v7a or x86_64");
    }
  }
}
