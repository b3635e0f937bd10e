package dev.kitsmith.internal.cli;

import java.util.List;

/**
 * How a command is called. The parser and the help are both made from this.
 *
 * @param operands as the help shows them: {@code [DIR]} is optional and {@code FILE...} repeats
 */
record Syntax(String name, List<String> operands, String summary, List<Option> options) {
  List<String> words() {
    return List.of(name.split(" "));
  }

  /** The options that are not {@link Option#internal}. */
  List<Option> publicOptions() {
    return options.stream().filter(option -> !option.help().isEmpty()).toList();
  }

  String usage() {
    return ("kitsmith " + name + " " + String.join(" ", operands)).strip();
  }
}
