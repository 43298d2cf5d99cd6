package io.github.groestl4j.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.groestl4j.Kernel;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/**
 * Tests the report's arithmetic on made-up results, and the check of digests that precedes each
 * timing.
 */
class ReportTest {
  private final Host host = new Host("R&D", List.of(), "", List.of("fast", "slow"), List.of());

  @TempDir Path folder;

  /**
   * Makes up a run on a 4 GHz CPU, in which the kernel `fast` takes 1 ns per byte and every other
   * contender takes 8 ns.
   */
  private Run run(boolean quick) {
    Results results = new Results();
    results.addClock(4);
    for (Case c : Plan.cases(host.kernels(), quick)) {
      long nanos = (c.contender().equals("fast") ? 1L : 8L) * c.length() * c.messages();
      results.add(c, new Timing(nanos * 1.02, 1));
      results.add(c, new Timing(nanos, 1));
    }
    return new Run(host, "made up", results);
  }

  @Test
  void figuresArePerMessageAndCountEveryThread() {
    String report = Report.of(run(false));
    for (String row :
        List.of(
            "| `fast` | 1,000 | 8.00 | 4.00 |",
            "| Grøstl-256, packed `hashEach`, 64 B | 64.0 | 1,000 | 8.00 |",
            "1 MiB, 2 threads | 524,288 | 2,000 | 16.0 |",
            "| JDK SHA3-256 | 8.00 | 512 | 8,192 | 134,217,728 |",
            "| `slow` | 512 | 8,192 | 640 | 640 |")) {
      assertTrue(report.contains(row), row);
    }
  }

  private static NodeList elements(String chart, String tag) throws Exception {
    InputSource source = new InputSource(new StringReader(chart));
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(source)
        .getElementsByTagName(tag);
  }

  @Test
  void aQuickRunHasFewerTablesAndWholeCharts() throws Exception {
    assertFalse(Report.of(run(true)).contains("other lengths"));
    assertEquals(1 + 6 + 5, elements(BarChart.of(host, run(true).results()), "rect").getLength());
    String bySize = SizeChart.of(host, run(true).results());
    // The grid has lines at 100, 200, 500, 1,000 and 2,000 MB/s, and at nine sizes.
    assertEquals(5 + 9 + 5, elements(bySize, "path").getLength());
    // The curve of `fast` runs along the line for 1,000 MB/s, from the left edge to the right.
    assertTrue(bySize.contains("M64 125H620") && bySize.contains("L551 125 L620 125"), bySize);
  }

  /** Runs the command, and returns its status followed by its error messages. */
  private String bench(String... arguments) {
    StringWriter errors = new StringWriter();
    int status = Main.command().setErr(new PrintWriter(errors, true)).execute(arguments);
    return status + " " + errors.toString().strip();
  }

  @Test
  void aSavedRunIsPublishedOnlyIfEveryRowIsConfirmed() throws Exception {
    String start = "top\n<!-- report: written by scripts/bench --publish -->\n";
    String end = "<!-- end of report -->\nbottom\n";
    Path page = Files.createDirectory(folder.resolve("docs")).resolve("page.md");
    Files.writeString(page, start + "old\n" + end);
    String[] publish = {"--report-only", "--out", folder.toString(), "--publish", page.toString()};
    assertTrue(bench(publish).startsWith("1 bench: there is no earlier run in " + folder));

    Run noisy = run(true);
    noisy.results().add(new Case(Work.ARRAY, 512, Plan.MIB).by("slow"), new Timing(1, 1));
    noisy.saveIn(folder);
    assertEquals(
        "1 bench: nothing was published, since these rows are unconfirmed:\n"
            + "  slow: Grøstl-512, one `byte[]`, 1 MiB",
        bench(publish));
    assertEquals(start + "old\n" + end, Files.readString(page));
    assertFalse(Files.exists(page.resolveSibling(BarChart.FILE)));
    assertTrue(Files.readString(folder.resolve("report.md")).contains("\n- slow: Grøstl-512"));

    run(true).saveIn(folder);
    assertEquals("0 ", bench(publish));
    assertEquals(start + Report.of(run(true)) + end, Files.readString(page));
    assertTrue(Files.exists(page.resolveSibling(SizeChart.FILE)));
  }

  @Test
  void theScriptsHelpNamesEveryOptionAndValue() throws Exception {
    String help = new String(new ProcessBuilder("bash", "../scripts/bench", "--help").start().getInputStream().readAllBytes(), java.nio.charset.StandardCharsets.UTF_8);
    Main.command()
        .getCommandSpec()
        .optionsMap()
        .keySet()
        .forEach(name -> assertTrue(help.contains("\n  " + name + " "), name));
    Stream.of(Work.values()).forEach(work -> assertTrue(help.contains(work.name()), work::name));
    Stream.of(JavaRuntime.values())
        .map(runtime -> runtime.name().toLowerCase(Locale.ROOT))
        .forEach(name -> assertTrue(help.contains(" " + name), name));
  }

  @Test
  void startsThatReallyDifferGiveARange() {
    double[] saphir = {120, 123, 126};
    assertEquals("1.23", Runtimes.ratio(saphir, new double[] {100, 97, 105}));
    assertEquals("0.60–1.26", Runtimes.ratio(saphir, new double[] {100, 200, 101}));
    assertEquals("1.00–1.30", Runtimes.ratio(new double[] {100, 130, 129}, new double[] {100}));
  }

  @Test
  void aForkAndAPlainJvmTimeARealHash() throws Exception {
    Timing timing = JmhFork.run(new Case(Work.ARRAY, 256, 64).by("java32"));
    assertTrue(timing.nanos() > 0 && timing.yardstick() > 0 && Double.isFinite(timing.yardstick()));
    try (PlainJvm jvm = new PlainJvm(JavaRuntime.OWN, "ARRAY,256,64,1", "java32")) {
      jvm.hashFor(10);
      assertTrue(jvm.awaitNanos() > 0);
    }
    assertThrows(IOException.class, () -> new PlainJvm(JavaRuntime.OWN, "ARRAY,384,64,1", "java"));
  }

  @Test
  void everyKindOfWorkPassesItsCheckButNotOnTheWrongKernel() throws Exception {
    for (Case c : Plan.cases(List.of(Kernel.preferred().name()), true)) {
      if (!c.contender().equals("java")) { // The size chart's `java` needs a JVM of its own.
        assertTrue(new Task(c).checked().get().getClass().isArray());
      }
    }
    assertThrows(IllegalStateException.class, new Task(Plan.BATCHES.get(0).by("other"))::checked);
  }

  @Test
  void aWrongDigestIsNotTimed() {
    Case notWhatSaphirComputes = new Case(Kernel.preferred().name(), Work.ARRAY, 384, 1, 1);
    assertThrows(IllegalStateException.class, new Task(notWhatSaphirComputes)::checked);
  }
}
