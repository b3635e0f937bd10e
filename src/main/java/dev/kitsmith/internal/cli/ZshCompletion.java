package dev.kitsmith.internal.cli;

import java.util.List;

/** Completion for zsh, which works both as a file on {@code fpath} and when sourced. */
final class ZshCompletion {
  private static final String SCRIPT =
      """
      #compdef kitsmith
      _kitsmith() {
        local typed='' word
        local -a _kitsmith_next
        for word in "${(@)words[2,CURRENT-1]}"; do typed+="$word "; done
        case $typed in
      @CASES@  esac
      }
      if [[ $funcstack[1] == _kitsmith ]]; then _kitsmith "$@"; else compdef _kitsmith kitsmith; fi
      """;

  private ZshCompletion() {}

  static String script(List<Completion> completions) {
    StringBuilder cases = new StringBuilder();
    for (Completion completion : completions) {
      cases.append("    " + completion.pattern() + ")\n      _kitsmith_next=(");
      completion
          .words()
          .forEach((word, help) -> cases.append("\n        " + Shell.quote(entry(word, help))));
      cases.append(")\n      _arguments -S");
      for (Option option : completion.options()) {
        cases.append(" \\\n        " + Shell.quote(spec(option)));
      }
      String operands =
          completion.words().isEmpty()
              ? action(completion.operands())
              : "{_describe word _kitsmith_next}";
      cases.append(" \\\n        " + Shell.quote("*: :" + operands) + "\n      ;;\n");
    }
    return SCRIPT.replace("@CASES@", cases);
  }

  private static String entry(String word, String help) {
    return help.isEmpty() ? word : word + ":" + help;
  }

  /** The parser takes any option more than once, which the star says. */
  private static String spec(Option option) {
    String help = "[" + escape(option.help()) + "]";
    if (!option.takesValue()) {
      return option.name() + help;
    }
    String offer =
        option.choices().isEmpty()
            ? action(Completion.PathKind.of(option.value()))
            : "(" + String.join(" ", option.choices()) + ")";
    return "*" + option.name() + "=" + help + ":" + escape(option.value()) + ":" + offer;
  }

  private static String escape(String text) {
    return text.replaceAll("[\\\\\\[\\]:]", "\\\\$0");
  }

  private static String action(Completion.PathKind paths) {
    return switch (paths) {
      case NONE -> " ";
      case FOLDERS -> "_files -/";
      case FILES -> "_files";
    };
  }
}
