package io.github.groestl4j.cli.options;

import io.github.groestl4j.Groestl;
import io.github.groestl4j.Kernel;
import io.github.groestl4j.cli.files.FileName;
import io.github.groestl4j.cli.terminal.Host;
import io.github.groestl4j.cli.terminal.Quoting;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.cli.AmbiguousOptionException;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.apache.commons.lang3.math.NumberUtils;

/** A parsed and validated command line. Its error messages follow those of GNU coreutils. */
public final class Request {
  private static final int MAX_THREADS = 256;
  private static final List<Flag> VERBOSITY = List.of(Flag.QUIET, Flag.STATUS, Flag.WARN);

  private final Map<Flag, String> given = new EnumMap<>(Flag.class);
  private final List<FileName> files = new ArrayList<>();

  /** The value of each --kernel. Only --benchmark uses more than the last. */
  private final Set<String> kernelNames = new LinkedHashSet<>();

  private Request() {}

  public static Request parse(String[] arguments) throws UsageException {
    CommandLine line = split(arguments);
    Request request = new Request();
    for (Option option : line.getOptions()) {
      request.add(Flag.of(option), option.getValue(""));
    }
    for (String name : line.getArgList()) {
      request.files.add(new FileName(Host.IS_WINDOWS ? withSlashes(name) : name));
    }
    if (!request.has(Flag.HELP) && !request.has(Flag.VERSION)) {
      request.checkValues();
      request.checkModes();
      request.checkReports();
    }
    return request;
  }

  /**
   * Turns backslashes into slashes, so that a list written on Windows can be checked on any system.
   * A Windows device path needs its backslashes, and is left as it is.
   */
  private static String withSlashes(String name) {
    boolean isDevice = name.startsWith("\\\\?\\") || name.startsWith("\\\\.\\");
    return isDevice ? name : name.replace('\\', '/');
  }

  private static CommandLine split(String[] arguments) throws UsageException {
    try {
      return DefaultParser.builder()
          .setStripLeadingAndTrailingQuotes(false)
          .get()
          .parse(Flag.options(), arguments);
    } catch (AmbiguousOptionException e) {
      throw new UsageException(
          "option "
              + quoted(e.getOption())
              + " is ambiguous; possibilities: '--"
              + String.join("' '--", e.getMatchingOptions())
              + "'");
    } catch (UnrecognizedOptionException e) {
      String option = e.getOption();
      throw new UsageException(
          option.startsWith("--")
              ? "unrecognized option " + quoted(option)
              : "invalid option -- " + quoted(option.replaceFirst("^-", "")));
    } catch (MissingArgumentException e) {
      throw new UsageException("option '" + Flag.of(e.getOption()) + "' requires an argument");
    } catch (ParseException e) {
      throw new UsageException(Quoting.printable(String.valueOf(e.getMessage())));
    }
  }

  private static String quoted(String value) {
    return Quoting.isPrintable(value) ? "'" + value + "'" : Quoting.forShell(value);
  }

  /** Of options that contradict each other, the last wins. */
  private void add(Flag flag, String value) {
    if (VERBOSITY.contains(flag)) {
      given.keySet().removeAll(VERBOSITY);
    } else if (flag == Flag.TEXT) {
      given.remove(Flag.BINARY);
    } else if (flag == Flag.BINARY || flag == Flag.TAG) {
      given.remove(Flag.TEXT);
    } else if (flag == Flag.KERNEL) {
      kernelNames.add(value);
    }
    given.put(flag, value);
  }

  private void checkValues() throws UsageException {
    if (bits() < 0 || bits() > 512 || bits() % 8 != 0) {
      throw new UsageException(
          "invalid length: "
              + quoted(value(Flag.LENGTH))
              + ": a digest has 8 to 512 bits, in steps of 8");
    }
    if (threads() < 1 || threads() > MAX_THREADS) {
      throw new UsageException(
          "invalid number of threads: "
              + quoted(value(Flag.THREADS))
              + ": use 1 to "
              + MAX_THREADS);
    }
    for (String name : kernelNames) {
      boolean isUsed = has(Flag.BENCHMARK) || name.equals(value(Flag.KERNEL));
      if (isUsed && !Kernel.all().stream().map(Kernel::name).toList().contains(name)) {
        throw new UsageException(
            "no kernel is named " + quoted(name) + "; there are " + Kernel.all());
      }
    }
  }

  private void checkModes() throws UsageException {
    boolean checks = has(Flag.CHECK);
    refuse(has(Flag.TAG) && has(Flag.TEXT), "--tag does not support --text mode");
    for (Flag flag : List.of(Flag.TAG, Flag.RECURSIVE)) {
      refuse(
          checks && has(flag), "the " + flag + " option is meaningless when verifying checksums");
    }
    refuse(
        checks && (has(Flag.BINARY) || has(Flag.TEXT)),
        "the --binary and --text options are meaningless when verifying checksums");
    for (Flag flag :
        List.of(Flag.IGNORE_MISSING, Flag.STATUS, Flag.WARN, Flag.QUIET, Flag.STRICT)) {
      refuse(
          !checks && has(flag),
          "the " + flag + " option is meaningful only when verifying checksums");
    }
    refuse(
        has(Flag.GROESTLCOIN) && bits() != 256, "--groestlcoin has 256 bits, and no other length");
  }

  private void checkReports() throws UsageException {
    boolean reports = has(Flag.KERNELS) || has(Flag.BENCHMARK);
    if (has(Flag.COMPARE)) {
      refuse(given.size() > 1, "--compare takes no other option");
      refuse(files.isEmpty(), "--compare needs the files of saved reports");
    }
    refuse(has(Flag.JSON) && !reports, "--json needs --kernels or --benchmark");
    refuse(
        reports && (has(Flag.CHECK) || !files.isEmpty()),
        "--kernels and --benchmark read no files");
    Flag report = has(Flag.KERNELS) ? Flag.KERNELS : Flag.BENCHMARK;
    for (Flag flag : given.keySet()) {
      boolean isUsed = flag == report || flag == Flag.JSON || flag == Flag.KERNEL;
      refuse(reports && !isUsed, "the " + flag + " option is meaningless with " + report);
    }
  }

  private static void refuse(boolean wrong, String message) throws UsageException {
    if (wrong) {
      throw new UsageException(message);
    }
  }

  public boolean has(Flag flag) {
    return given.containsKey(flag);
  }

  private String value(Flag flag) {
    return given.getOrDefault(flag, "");
  }

  public List<FileName> files() {
    return files.isEmpty() ? List.of(new FileName("-")) : files;
  }

  public boolean readsStandardInput() {
    for (FileName file : files()) {
      if (file.isStandardInput()) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether any name, on the command line or in a list, may be a relative path. */
  public boolean needsWorkingFolder() {
    for (FileName file : files()) {
      if (has(Flag.CHECK) || !(file.isStandardInput() || file.bytes().startsWith("/"))) {
        return true;
      }
    }
    return false;
  }

  /** As in b2sum, 0 means the default. */
  private int bits() {
    int bits = has(Flag.LENGTH) ? NumberUtils.toInt(value(Flag.LENGTH), -1) : 0;
    return bits == 0 ? 256 : bits;
  }

  public Groestl function() {
    return has(Flag.GROESTLCOIN) ? Groestl.GROESTLCOIN : Groestl.ofBits(bits());
  }

  public int threads() {
    return has(Flag.THREADS)
        ? NumberUtils.toInt(value(Flag.THREADS), -1)
        : Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
  }

  /** Returns a kernel that runs here, or throws an IllegalStateException that says why not. */
  public Kernel kernel() {
    return available(has(Flag.KERNEL) ? Kernel.named(value(Flag.KERNEL)) : Kernel.preferred());
  }

  /** Returns the kernel of each --kernel, once. Throws as {@link #kernel} does. */
  public List<Kernel> namedKernels() {
    return kernelNames.stream().map(Kernel::named).map(Request::available).toList();
  }

  private static Kernel available(Kernel kernel) {
    if (!kernel.isAvailable()) {
      throw new IllegalStateException(
          "kernel " + kernel + " cannot run: " + kernel.unavailableReason());
    }
    return kernel;
  }
}
