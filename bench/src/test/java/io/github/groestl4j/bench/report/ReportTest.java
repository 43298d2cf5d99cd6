package io.github.groestl4j.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.groestl4j.bench.MadeUpRun;
import io.github.groestl4j.bench.plain.Ratio;
import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Tests the report's arithmetic and its charts, on made-up results. */
class ReportTest {
  @Test
  void figuresArePerMessageAndCountEveryThread() {
    String report = Report.of(MadeUpRun.of(false));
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
    assertFalse(Report.of(MadeUpRun.of(true)).contains("other lengths"));
    assertEquals(1 + 6 + 5, elements(BarChart.of(MadeUpRun.of(true)), "rect").getLength());
    String bySize = SizeChart.of(MadeUpRun.of(true));
    // The grid has lines at 100, 200, 500, 1,000 and 2,000 MB/s, and at nine sizes.
    assertEquals(5 + 9 + 5, elements(bySize, "path").getLength());
    // The curve of `fast` runs along the line for 1,000 MB/s, from the left edge to the right.
    assertTrue(bySize.contains("M64 125H620") && bySize.contains("L551 125 L620 125"), bySize);
  }

  @Test
  void aRatioGivesItsSpreadAndSaysWhenItIsWithinTheNoise() {
    assertEquals("0.97 (0.96–0.98)", RatioTables.withSpread(new Ratio(1, 0.97, 0.96, 0.98)));
    assertEquals(
        "1.02 (0.99–1.04), within the noise",
        RatioTables.withSpread(new Ratio(1, 1.02, 0.99, 1.04)));
    assertEquals(
        "1.23 / 0.60–1.26",
        RatioTables.brief(List.of(new Ratio(1, 1.23, 1.2, 1.3), new Ratio(1, 1.2, 0.6, 1.26))));
  }
}
