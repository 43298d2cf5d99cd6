package io.github.groestl4j.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import io.github.groestl4j.cli.files.ByteOrderMarks;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A report that {@code --benchmark --json} wrote, in this or another release. A field that is
 * missing or null is left out, and a field that is unknown is ignored.
 *
 * @param facts what the report says of its machine, by label
 * @param warnings why the report may mislead
 * @param chosen the name of the kernel that the machine chose, or an empty string
 * @param kernels the figures of each kernel, by its name
 * @param sha256 the figures of the JDK's SHA-256
 * @param allThreads what the whole machine sustained, or null in a report from before 0.7.0
 */
record SavedReport(
    Map<String, String> facts,
    List<String> warnings,
    String chosen,
    Map<String, Map<Work, Figure>> kernels,
    Map<Work, Figure> sha256,
    @Nullable AllThreads allThreads) {
  private static final int MAX_BYTES = 1 << 20;
  private static final int MAX_DEPTH = 255;
  private static final double LEAST = 0.01;
  private static final double MAX_NUMBER = 1e12;
  private static final Pattern PLACE = Pattern.compile("at line \\d+ column \\d+");
  private static final Pattern OPENING_LINE = Pattern.compile("(?m)^([\\h\ufeff]*+)\\{\\s*+\"");
  private static final Pattern KERNELS_FIELD = Pattern.compile("\"kernels\"\\s*+:");

  /** Says why a file is no report. The message holds no text from the file. */
  static final class NoReportException extends Exception {
    private static final long serialVersionUID = 1;

    NoReportException(String cause) {
      super(cause);
    }
  }

  static SavedReport read(InputStream in) throws IOException, NoReportException {
    // FileInputStream's own readNBytes seeks, and so fails on a pipe.
    byte[] bytes = new BufferedInputStream(in).readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new NoReportException("it is larger than 1 MiB");
    }
    JsonObject report = parse(new String(bytes, ByteOrderMarks.encodingOf(bytes, UTF_8)));
    return new SavedReport(
        facts(report),
        warnings(report),
        text(report, "chosen").orElse(""),
        kernels(report),
        figures(report, work -> work.sha256Field),
        allThreads(report));
  }

  private static JsonObject parse(String text) throws NoReportException {
    if (text.replace("\ufeff", "").isBlank()) {
      throw new NoReportException("it is empty");
    }
    if (KERNELS_FIELD.matcher(text).results().count() > 1) {
      throw new NoReportException("it holds more than one report");
    }
    // A report that was saved with 2>&1 has warnings before or after it. The lines before it are
    // emptied and not removed, so that an error's line number is still right.
    Matcher opening = OPENING_LINE.matcher(text);
    int start = opening.find() ? opening.end(1) : 0;
    String json = text.substring(0, start).replaceAll("[^\\n]", "") + text.substring(start);
    JsonReader reader = new JsonReader(new StringReader(json));
    reader.setStrictness(Strictness.STRICT);
    reader.setNestingLimit(MAX_DEPTH);
    JsonElement all;
    try {
      all = JsonParser.parseReader(reader);
    } catch (JsonParseException e) {
      Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
      boolean isTooDeep = String.valueOf(e.getMessage()).contains("Exception: Nesting limit");
      String fault = isTooDeep ? "nests deeper than " + MAX_DEPTH + " levels" : "is not valid JSON";
      throw new NoReportException("it " + fault + (place.find() ? " " + place.group() : ""));
    }
    return all instanceof JsonObject object ? object : new JsonObject();
  }

  private static Map<String, String> facts(JsonObject report) throws NoReportException {
    Map<String, String> facts = new LinkedHashMap<>();
    text(report, "cpu").ifPresent(cpu -> facts.put("CPU", cpu));
    List<String> features = new ArrayList<>();
    for (JsonElement feature : list(report, "cpuFeatures")) {
      features.add(feature instanceof JsonPrimitive name ? name.getAsString() : Figure.MARK);
    }
    facts.put("CPU features", String.join(" ", features));
    number(report, "gigahertz", LEAST)
        .ifPresent(clock -> facts.put("Clock", Figure.threeDigits(clock) + " GHz"));
    text(report, "system").ifPresent(system -> facts.put("System", system));
    text(report, "jvm").ifPresent(jvm -> facts.put("JVM", jvm));
    text(report, "version").ifPresent(version -> facts.put("groestl4j", version));
    return facts;
  }

  private static List<String> warnings(JsonObject report) throws NoReportException {
    String failure = text(report, "nativeUnavailableReason").orElse(null);
    // Before 0.6.0 a report did not give the reason, but it listed no feature of the CPU.
    if (!report.has("nativeUnavailableReason")
        && new JsonArray().equals(report.get("cpuFeatures"))) {
      failure = "the native library did not load, or the CPU has no feature that it uses";
    }
    return Warnings.of(failure, number(report, "cpuShare", 0));
  }

  private static @Nullable AllThreads allThreads(JsonObject report) throws NoReportException {
    JsonObject all = report.get("allThreads") instanceof JsonObject it ? it : new JsonObject();
    double threads = number(all, "threads", 1).orElse(0.0);
    double megabytes = number(all, "groestl256MBps", 0).orElse(0.0);
    double headers = number(all, "groestlcoinHeadersPerSecond", 0).orElse(0.0);
    return threads * megabytes * headers > 0
        ? new AllThreads((int) threads, megabytes, headers)
        : null;
  }

  private static Map<String, Map<Work, Figure>> kernels(JsonObject report)
      throws NoReportException {
    Map<String, Map<Work, Figure>> kernels = new LinkedHashMap<>();
    for (JsonElement element : list(report, "kernels")) {
      JsonObject kernel = element instanceof JsonObject object ? object : new JsonObject();
      String name =
          text(kernel, "name").orElseThrow(() -> new NoReportException("a kernel has no name"));
      if (kernels.put(name, figures(kernel, work -> work.field)) != null) {
        throw new NoReportException("two kernels have the same name");
      }
    }
    if (kernels.values().stream().allMatch(Map::isEmpty)) {
      throw new NoReportException("it has no kernel's speed");
    }
    return kernels;
  }

  private static Map<Work, Figure> figures(JsonObject row, Function<Work, String> fieldOf)
      throws NoReportException {
    Map<Work, Figure> figures = new EnumMap<>(Work.class);
    for (Work work : Work.values()) {
      String field = fieldOf.apply(work);
      Optional<Double> nanos = number(row, field + "NanosPerMessage", LEAST);
      // The time for a message of another size cannot stand in this work's column.
      double bytes = number(row, field + "MessageBytes", LEAST).orElse((double) work.messageBytes);
      // 0.4.0 did not say which figures it trusted, so its figures get no mark.
      boolean isConfirmed =
          value(row, field + "Confirmed", JsonPrimitive::isBoolean, "true or false")
              .map(JsonPrimitive::getAsBoolean)
              .orElse(true);
      if (nanos.isPresent() && bytes == work.messageBytes) {
        figures.put(work, new Figure(work, nanos.get(), isConfirmed));
      }
    }
    return figures;
  }

  private static Iterable<JsonElement> list(JsonObject object, String field)
      throws NoReportException {
    JsonElement list = object.get(field);
    if (list != null && !list.isJsonNull() && !list.isJsonArray()) {
      throw new NoReportException(field + " is not a list");
    }
    return list instanceof JsonArray array ? array : List.of();
  }

  private static Optional<String> text(JsonObject object, String field) throws NoReportException {
    return value(object, field, JsonPrimitive::isString, "text").map(JsonPrimitive::getAsString);
  }

  private static Optional<Double> number(JsonObject object, String field, double least)
      throws NoReportException {
    Predicate<JsonPrimitive> isSensible =
        value ->
            value.isNumber() && value.getAsDouble() >= least && value.getAsDouble() < MAX_NUMBER;
    return value(object, field, isSensible, "a positive number of a likely size")
        .map(JsonPrimitive::getAsDouble);
  }

  private static Optional<JsonPrimitive> value(
      JsonObject object, String field, Predicate<JsonPrimitive> isRight, String kind)
      throws NoReportException {
    JsonElement element = object.get(field);
    if (element == null || element.isJsonNull()) {
      return Optional.empty();
    }
    if (element instanceof JsonPrimitive value && isRight.test(value)) {
      return Optional.of(value);
    }
    throw new NoReportException(field + " is not " + kind);
  }
}
