package io.github.groestl4j.bench.plain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What --against or --runtimes has measured.
 *
 * @param starts the number of JVMs behind each side of a ratio of warm code
 * @param rows the ratios in each cell, by the name of its row and then by that of its column
 */
public record RatioTable(int starts, Map<String, Map<String, List<Ratio>>> rows) {
  void add(String row, List<String> columns, List<Ratio> ratios) {
    Map<String, List<Ratio>> cells = rows.computeIfAbsent(row, key -> new LinkedHashMap<>());
    for (int i = 0; i < columns.size(); i++) {
      cells.computeIfAbsent(columns.get(i), key -> new ArrayList<>()).add(ratios.get(i));
    }
  }
}
