package io.github.groestl4j.bench.plain;

import java.io.File;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.SystemUtils;

/**
 * The Java runtimes on which users may run the library. scripts/bench fetches them, and passes
 * their folders in environment variables.
 */
public enum JavaRuntime {
  JAVA25("HotSpot 25", "JAVA_25_HOME", "--enable-native-access=ALL-UNNAMED"),
  OWN("HotSpot %d", "", "--enable-native-access=ALL-UNNAMED"),
  JAVA11("HotSpot 11", "JAVA11_HOME", "-Xshare:auto"),
  JAVA8("HotSpot 8", "JAVA8_HOME", "-Xshare:auto"),
  C1("HotSpot %d, C1 only", "", "-XX:TieredStopAtLevel=1"),
  INTERPRETER("HotSpot %d, `-Xint`", "", "-Xint"),
  ZERO("Zero %d", "", "-zero"),
  ART("ART 10, JIT", "ART_HOME", "-Xusejit:true"),
  ART_INTERPRETER("ART 10, interpreted", "ART_HOME", "-Xusejit:false");

  private final String label;

  /**
   * The environment variable that names the runtime's folder. It is empty if the runtime is the
   * Java installation that runs this program.
   */
  private final String homeVariable;

  private final String option;

  JavaRuntime(String label, String homeVariable, String option) {
    this.label = label;
    this.homeVariable = homeVariable;
    this.option = option;
  }

  /** Returns the path of this build's library jar, which has none of the benchmarks in it. */
  static String ownJar() {
    return variable("GROESTL_JAR");
  }

  public String label() {
    return label.replace("%d", String.valueOf(Runtime.version().feature()));
  }

  /**
   * Returns the command that starts this runtime, up to but not including the main class.
   *
   * @param jar a groestl4j jar to use in place of the copy of the library in the benchmarks' jar,
   *     or an empty string to use this build
   */
  List<String> command(String jar) {
    String home = homeVariable.isEmpty() ? System.getProperty("java.home") : variable(homeVariable);
    if (this == ART || this == ART_INTERPRETER) {
      String folder = (jar.isEmpty() ? ownJar() : jar) + ".android";
      return List.of("env", "LIBS=" + folder, home + "/art", option, "-cp", folder + "/dex.jar");
    }
    String classes = (jar.isEmpty() ? "" : jar + File.pathSeparator) + SystemUtils.JAVA_CLASS_PATH;
    // With its hsperfdata file, the JVM could print a warning among the figures.
    return List.of(home + "/bin/java", option, "-XX:-UsePerfData", "-cp", classes);
  }

  private static String variable(String name) {
    return Objects.requireNonNull(System.getenv(name), name + " is not set: use scripts/bench");
  }
}
