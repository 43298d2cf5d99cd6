package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs each Java code block of the pages named below, with assertions enabled. */
class DocumentedExamplesIT {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```java\n((?:import [^\n]*\n)*)(.*?)^```");
  private static final String PROGRAM =
      """
      %s
      class Example {
        public static void main(String[] arguments) throws Exception {
          %s
          System.out.println("ran");
        }
      }
      """;

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/migrating.md", "docs/api.md", "docs/security.md"})
  void everyExampleHolds(String page, @TempDir Path folder) throws Exception {
    String text = Files.readString(Programs.CONSUMERS.resolve("../..").resolve(page));
    List<String> programs =
        BLOCK
            .matcher(text)
            .results()
            .map(block -> PROGRAM.formatted(block.group(1), block.group(2)))
            .toList();
    assertFalse(programs.isEmpty());
    Files.writeString(folder.resolve("README.md"), "Some examples read a file of this name.");
    String classes = System.getProperty("java.class.path");
    for (String program : programs) {
      Path source = Files.writeString(folder.resolve("Example.java"), program);
      assertEquals(
          "ran", Programs.run(folder, Programs.tool("java"), "-ea", "-cp", classes, source));
    }
  }
}
