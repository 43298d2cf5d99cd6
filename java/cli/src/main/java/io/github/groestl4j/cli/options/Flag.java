package io.github.groestl4j.cli.options;

import java.util.Locale;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;

/** The options, in the order of the help. The man page and the completions come from here too. */
public enum Flag {
  BINARY("b", "", "mark each name with '*'; the digest is the same"),
  CHECK("c", "", "read checksums from the FILEs and check them"),
  LENGTH("l", "BITS", "digest size: 8 to 512 in steps of 8; 256 by default"),
  TAG("", "", "write 'Groestl-256 (name) = digest'"),
  TEXT("t", "", "mark each name with ' ' (the default)"),
  ZERO("z", "", "end lines with NUL and do not escape names"),
  RECURSIVE("r", "", "hash the files in folders, each folder sorted by name"),
  GROESTLCOIN("", "", "the first 32 bytes of double Groestl-512"),
  THREADS("", "N", "hash N files at once; by default, one to a core"),
  KERNEL("", "NAME", "use this kernel, not the best; --benchmark takes several"),
  IGNORE_MISSING("", "", "don't fail or report status for missing files"),
  QUIET("", "", "don't print OK for each file that matches"),
  STATUS("", "", "print no results: the exit status tells"),
  STRICT("", "", "fail if a line is improper, or a name is not exact"),
  WARN("w", "", "warn of each improperly formatted or respelled line"),
  KERNELS("", "", "list the kernels, and why some cannot run here"),
  BENCHMARK("", "", "time each kernel, in about 15 seconds"),
  JSON("", "", "give either of those as JSON"),
  COMPARE("", "", "set FILEs saved from --benchmark --json side by side"),
  HELP("", "", "show this help"),
  VERSION("", "", "show the version");

  /** The letter of the short option, or an empty string if there is no short option. */
  final String letter;

  /** The name of the option's value in the help, or an empty string if it takes no value. */
  final String argument;

  final String description;

  Flag(String letter, String argument, String description) {
    this.letter = letter;
    this.argument = argument;
    this.description = description;
  }

  String longName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static Flag of(Option option) {
    return valueOf(option.getLongOpt().toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  static Options options() {
    Options options = new Options();
    for (Flag flag : values()) {
      String letter = flag.letter.isEmpty() ? null : flag.letter;
      options.addOption(letter, flag.longName(), !flag.argument.isEmpty(), flag.description);
    }
    return options;
  }

  /** Returns the heading that comes before this option in the help, or an empty string. */
  String heading() {
    return this == IGNORE_MISSING ? "With --check" : this == KERNELS ? "Instead of hashing" : "";
  }

  @Override
  public String toString() {
    return "--" + longName();
  }
}
