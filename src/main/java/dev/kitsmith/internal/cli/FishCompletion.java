package dev.kitsmith.internal.cli;

import java.util.List;

/** Completion for fish. */
final class FishCompletion {
  private static final String HEAD =
      """
      function __kitsmith_after
          set -l typed (commandline -opc)
          set -e typed[1]
          string match -q -- $argv[1] "$typed "
      end
      complete -c kitsmith -f
      """;

  private FishCompletion() {}

  static String script(List<Completion> completions) {
    StringBuilder script = new StringBuilder(HEAD);
    for (Completion completion : completions) {
      // Words are offered only right after the command; options and paths anywhere after it.
      String next = when(completion.after() + " ");
      String later = completion.after().isEmpty() ? next : when(completion.after() + " *");
      completion
          .words()
          .forEach((word, help) -> script.append(next + " -a " + word + described(help)));
      for (Option option : completion.options()) {
        String value =
            option.takesValue() ? " -r" + paths(Completion.PathKind.of(option.value())) : "";
        script.append(later + " -l " + option.name().substring(2) + value);
        if (!option.choices().isEmpty()) {
          script.append(" -a " + quote(String.join(" ", option.choices())));
        }
        script.append(described(option.help()));
      }
      if (completion.operands() != Completion.PathKind.NONE) {
        script.append(later + paths(completion.operands()) + "\n");
      }
    }
    return script.toString();
  }

  private static String when(String pattern) {
    return "complete -c kitsmith -n " + quote("__kitsmith_after \"" + pattern + "\"");
  }

  private static String described(String help) {
    return help.isEmpty() ? "\n" : " -d " + quote(help) + "\n";
  }

  private static String paths(Completion.PathKind paths) {
    return switch (paths) {
      case NONE -> " -f";
      case FOLDERS -> " -f -a '(__fish_complete_directories)'";
      case FILES -> " -F";
    };
  }

  private static String quote(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }
}
