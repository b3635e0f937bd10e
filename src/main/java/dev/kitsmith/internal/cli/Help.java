package dev.kitsmith.internal.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The texts of {@code --help}. */
final class Help {
  private Help() {}

  static String overview(List<Command> commands) {
    Map<String, String> rows = new LinkedHashMap<>();
    commands.forEach(command -> rows.put(command.syntax().name(), command.syntax().summary()));
    return "Compiles one UI kit of tokens, icons and blocks into each project's CSS.\n\n"
        + "Usage: kitsmith COMMAND [OPTIONS]\n\nCommands:\n"
        + table(rows)
        + "\nkitsmith COMMAND --help lists a command's options; kitsmith --version prints the version.\n";
  }

  static String of(Syntax syntax) {
    Map<String, String> rows = new LinkedHashMap<>();
    for (Option option : syntax.publicOptions()) {
      rows.put((option.name() + " " + option.value()).strip(), option.help());
    }
    rows.put(Option.HELP.name(), Option.HELP.help());
    return syntax.summary()
        + ".\n\nUsage: "
        + syntax.usage()
        + " [OPTIONS]\n\nOptions:\n"
        + table(rows);
  }

  private static String table(Map<String, String> rows) {
    int width = rows.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
    StringBuilder table = new StringBuilder();
    rows.forEach(
        (term, text) ->
            table.append("  " + term + " ".repeat(width - term.length()) + text + "\n"));
    return table.toString();
  }
}
