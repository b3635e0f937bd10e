package dev.kitsmith.internal.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What may follow some words of a command line, whatever the shell.
 *
 * @param after the words so far: none, {@code bem} or {@code bem parse}
 * @param words the words that may come next, each with its description, which may be empty
 * @param operands what else an operand may be
 */
record Completion(
    String after, Map<String, String> words, List<Option> options, PathKind operands) {
  /** The paths that fit a placeholder of the help. */
  enum PathKind {
    NONE,
    FOLDERS,
    FILES;

    static PathKind of(String placeholder) {
      if (placeholder.contains("FILE") || placeholder.contains("PAGE")) {
        return FILES;
      }
      return placeholder.contains("DIR") ? FOLDERS : NONE;
    }
  }

  /** A completion for each command and each start of one. Longer ones come before their starts. */
  static List<Completion> of(List<Syntax> commands) {
    List<Completion> all = new ArrayList<>();
    Map<String, String> firstWords = new LinkedHashMap<>();
    Map<String, Map<String, String>> groups = new LinkedHashMap<>();
    for (Syntax command : commands) {
      all.add(of(command));
      List<String> words = command.words();
      firstWords.merge(words.get(0), command.summary(), (one, other) -> one + "; " + other);
      if (words.size() > 1) {
        groups
            .computeIfAbsent(words.get(0), word -> new LinkedHashMap<>())
            .put(words.get(1), command.summary());
      }
    }
    groups.forEach((word, rest) -> all.add(new Completion(word, rest, List.of(), PathKind.NONE)));
    Option version = Option.flag("--version", "print the version");
    all.add(new Completion("", firstWords, List.of(Option.HELP, version), PathKind.NONE));
    return all;
  }

  /** An operand such as {@code bash|zsh} lists its own choices. */
  private static Completion of(Syntax command) {
    Map<String, String> choices = new LinkedHashMap<>();
    for (String operand : command.operands()) {
      if (operand.contains("|")) {
        List.of(operand.split("\\|")).forEach(choice -> choices.put(choice, ""));
      }
    }
    List<Option> options = new ArrayList<>(command.publicOptions());
    options.add(Option.HELP);
    return new Completion(
        command.name(), choices, options, PathKind.of(String.join(" ", command.operands())));
  }

  /** A {@code case} pattern for the typed words, each of which is followed by a space. */
  String pattern() {
    return after.isEmpty() ? "''" : Shell.quote(after + " ") + "*";
  }
}
