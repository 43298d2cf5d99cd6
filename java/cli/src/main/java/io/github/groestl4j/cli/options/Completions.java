package io.github.groestl4j.cli.options;

import io.github.groestl4j.Kernel;
import java.util.ArrayList;
import java.util.List;

/** The completion scripts for bash and zsh. */
final class Completions {
  private static final String BASH =
      """
      # Completes groestlsum's options and their values. The shell completes file names.
      _groestlsum() {
        local word=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]} choices
        # Bash makes a word of the = in --length=512.
        if [ "$word" = = ]; then word=; elif [ "$option" = = ]; then option=${COMP_WORDS[COMP_CWORD - 2]}; fi
        case $option in
      %s    *) [[ $word == -* ]] && choices='%s' ;;
        esac
        # shellcheck disable=SC2207 # macOS's bash has no mapfile
        COMPREPLY=($(compgen -W "${choices:-}" -- "$word"))
      }
      complete -o default -F _groestlsum groestlsum
      """;

  private Completions() {}

  static String forBash() {
    StringBuilder cases = new StringBuilder();
    List<String> all = new ArrayList<>();
    for (Flag flag : Flag.values()) {
      all.add(flag.toString());
      if (!flag.argument.isEmpty()) {
        cases.append(
            "    %s) choices='%s' ;;\n".formatted(String.join(" | ", names(flag)), values(flag)));
      }
    }
    return BASH.formatted(cases, String.join(" ", all));
  }

  static String forZsh() {
    StringBuilder script = new StringBuilder("#compdef groestlsum\n\n_arguments -s -S \\\n");
    for (Flag flag : Flag.values()) {
      boolean takesValue = !flag.argument.isEmpty();
      for (String name : names(flag)) {
        String joint = !takesValue ? "" : name.startsWith("--") ? "=" : "+";
        String value = takesValue ? ":" + flag.argument + ":(" + values(flag) + ")" : "";
        String option = name + joint + "[" + flag.description + "]" + value;
        script.append("  '").append(option.replace("'", "'\\''")).append("' \\\n");
      }
    }
    return script.append("  '*:file:_files'\n").toString();
  }

  private static List<String> names(Flag flag) {
    return flag.letter.isEmpty()
        ? List.of(flag.toString())
        : List.of("-" + flag.letter, flag.toString());
  }

  private static String values(Flag flag) {
    return switch (flag) {
      case LENGTH -> "224 256 384 512";
      case THREADS -> "1 2 4 8";
      case KERNEL -> String.join(" ", Kernel.all().stream().map(Kernel::name).toList());
      default -> "";
    };
  }
}
