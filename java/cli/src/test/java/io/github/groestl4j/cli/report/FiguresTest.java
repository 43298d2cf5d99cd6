package io.github.groestl4j.cli.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.groestl4j.Kernel;
import io.github.groestl4j.cli.Shell;
import io.github.groestl4j.cli.report.Figures.Row;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checks what the text and the JSON of a benchmark say about made-up figures. */
class FiguresTest {
  private static final Machine MACHINE = new Machine("cpu", "system", "jvm", "1");
  private static final Row JAVA = row("java", "", 8, true);

  /** Returns a row that takes the same time for each byte of every kind of work. */
  private static Row row(String name, String features, double nanosPerByte, boolean isConfirmed) {
    Map<Work, Figure> figures = new EnumMap<>(Work.class);
    for (Work work : Work.values()) {
      figures.put(work, new Figure(work, nanosPerByte * work.messageBytes, isConfirmed));
    }
    return new Row(
        name,
        features.isEmpty() ? List.of() : List.of(features.split(" ")),
        name.equals("neon-sha3") ? "it is slow here" : null,
        figures);
  }

  private static Figures figures(String cpuFeatures, OptionalDouble clock, Row... kernels) {
    return new Figures(
        Stream.of(kernels).filter(row -> row.objection() == null).findFirst().orElseThrow(),
        new AllThreads(8, 4410, 14.6e6),
        List.of(kernels),
        JAVA,
        row(Figures.SHA_256, "", 1, true),
        Rung.ladder(List.of(cpuFeatures.split(" ")), List.of(kernels)),
        clock,
        Optional.of(1.0),
        null);
  }

  private static List<String> lines(Figures figures) {
    return SpeedTables.of(MACHINE, figures)
        .lines()
        .map(line -> line.replaceAll("[^!-~]+|#+", " ").replaceAll(" +", " ").strip())
        .toList();
  }

  @Test
  void eachRungHasTheFirstKernelThatItsFeaturesAllowAndItsGainOverTheRungAbove() {
    Figures figures =
        figures(
            "SSSE3 AES-NI AVX AVX2 VAES GFNI AVX-512F AVX-512BW",
            OptionalDouble.empty(),
            row("avx512-gfni", "AVX AVX2 GFNI AVX-512F AVX-512BW", 0.5, true),
            row("avx2-gfni", "AVX AVX2 GFNI", 1, true),
            row("avx2-aes", "AES-NI AVX AVX2", 2.5, true),
            row("avx", "AES-NI AVX", 1.96, true),
            row("aesni", "SSSE3 AES-NI", 2, true),
            row("ssse3", "SSSE3", 4, true),
            row("java-bitslice", "", 10, true),
            JAVA,
            row("table", "", 6, true));
    assertEquals(
        List.of(
            "no native code java-bitslice 100 800 800",
            "SSSE3 ssse3 250 2.50 320 2.50 320 2.50",
            "+ AES-NI aesni 500 2.00 160 2.00 160 2.00",
            "+ AVX avx 510 none 157 none 157 none",
            "+ AVX2 avx2-aes 400 0.78 200 0.78 200 0.78",
            "+ VAES avx2-aes 400 none 200 none 200 none",
            "+ GFNI avx2-gfni 1000 2.50 80 2.50 80 2.50",
            "+ AVX-512 avx512-gfni 2000 2.00 40 2.00 40 2.00",
            ""),
        lines(figures).subList(5, 14));
    assertEquals(List.of(2.5, 2.0, 1.0, 0.78, 1.0, 2.5, 2.0), gains(figures, "groestl256OwnGain"));
    assertEquals(List.of(20.0, 8.0, 4.0, 3.92, 5.0, 5.0, 2.0), gains(figures, "groestl256Gain"));
  }

  private static List<Double> gains(Figures figures, String field) {
    return json(figures).getAsJsonArray("featureGains").asList().stream()
        .map(rung -> rung.getAsJsonObject().get(field).getAsDouble())
        .toList();
  }

  /** The library passes over some kernels, so the ladder here is made of the others. */
  @Test
  void onThisCpuTheLadderEndsWithTheLibrarysOwnChoice() {
    Shell.need(Kernel.preferred().isNative(), "no native kernel");
    List<Row> rows =
        Kernel.all().stream()
            .filter(kernel -> kernel.isAvailable() && KernelFacts.objectionTo(kernel) == null)
            .map(kernel -> new Row(kernel.name(), KernelFacts.featuresOf(kernel), null, Map.of()))
            .toList();
    List<Rung> ladder = Rung.ladder(Kernel.cpuFeatures(), rows);
    assertEquals(Kernel.preferred().name(), ladder.get(ladder.size() - 1).kernel().name());
  }

  @Test
  void theLadderSaysWhereThisHostPassesAKernelOver() {
    List<String> lines =
        lines(
            figures(
                "NEON ARMv8-SHA3",
                OptionalDouble.empty(),
                row("neon-sha3", "NEON ARMv8-SHA3", 4, true),
                row("neon", "NEON", 2, true),
                JAVA));
    assertTrue(
        lines.contains("+ ARMv8-SHA3 neon-sha3 250 0.50 320 0.50 320 0.50"), lines::toString);
    assertTrue(
        lines.contains("This host passes over neon-sha3 and gets neon: it is slow here."),
        lines::toString);
  }

  private static JsonObject json(Figures figures) {
    return JsonParser.parseString(SpeedJson.of(MACHINE, figures)).getAsJsonObject();
  }

  @Test
  void anUnconfirmedFigureIsMarkedWhereverItCounts() throws Exception {
    Figures figures = figures("NEON", OptionalDouble.empty(), row("neon", "NEON", 2, false), JAVA);
    List<String> lines = lines(figures);
    assertTrue(lines.contains("NEON neon 500? 4.00? 160? 4.00? 160? 4.00?"), lines::toString);
    assertTrue(lines.contains("* neon 500? 4.00? 500? 4.00?"), lines::toString);
    assertTrue(lines.contains("java 125 1.00 125 1.00"), lines::toString);
    assertTrue(lines.contains(Figure.MARK_EXPLAINED));
    assertEquals(
        List.of("warning: the machine was noisy; rows with unconfirmed figures: 1"),
        Benchmark.warnings(figures));
    byte[] saved = SpeedJson.of(MACHINE, figures).getBytes(StandardCharsets.ISO_8859_1);
    SavedReport report = SavedReport.read(new ByteArrayInputStream(saved));
    assertEquals(figures.kernels().get(0).figures(), report.kernels().get("neon"));
    assertEquals(JAVA.figures(), report.kernels().get("java"));
  }

  /** The chosen kernel's best turns are 1,000 MB/s, and 12.5 million headers a second. */
  @Test
  void allThreadsAreSetAgainstTheChosenKernelsBestTurn() {
    Figures figures = figures("NEON", OptionalDouble.empty(), row("neon", "NEON", 1, true), JAVA);
    assertEquals(
        List.of(
            "All 8 threads, sustained for 2 s x one thread's best turn",
            "Groestl-256, 32 KiB 4410 MB/s 4.41",
            "Groestlcoin, header batch 14.6 million/s 1.17"),
        lines(figures).subList(8, 11));
    assertEquals(
        JsonParser.parseString(
            "{threads: 8, groestl256MBps: 4410, groestlcoinHeadersPerSecond: 14600000}"),
        json(figures).get("allThreads"));
  }

  @Test
  void cyclesAreGivenOnlyWithAClock() {
    Figures clocked = figures("NEON", OptionalDouble.of(3), JAVA);
    assertTrue(lines(clocked).contains("* java 125 24.0 1.00 125 24.0 1.00"));
    assertTrue(lines(clocked).contains("Clock 3.00 GHz, measured"));
    assertEquals(3, json(clocked).get("jdkSha256CyclesPerByte").getAsDouble());
    assertEquals(List.of(), Benchmark.warnings(clocked));

    Figures interpreted = figures("NEON", OptionalDouble.empty(), JAVA);
    String all = lines(interpreted) + json(interpreted).toString();
    assertFalse(all.matches(".*(Clock|c/B|gigahertz|Cycles|\\?).*"), all);
  }

  @Test
  void theFiguresOfAnInterpreterFitEightyColumns() {
    Figures slow = figures("NEON", OptionalDouble.empty(), row("java32", "", 90_000, false), JAVA);
    assertEquals(
        List.of(),
        SpeedTables.of(MACHINE, slow)
            .replace("\u00e2\u0096\u0088", "#")
            .lines()
            .filter(line -> line.length() > 80)
            .toList());
  }
}
