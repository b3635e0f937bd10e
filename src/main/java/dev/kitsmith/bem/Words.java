package dev.kitsmith.bem;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What may stand between the delimiters of a name. */
final class Words {
  static final String HYPHENATED = "[a-zA-Z0-9]+(?:-[a-zA-Z0-9]+)*";
  static final String PLAIN = "[a-zA-Z0-9]+";

  /** Java matches a repeated group by recursion, so a longer word could overflow the stack. */
  private static final int LONGEST_CUSTOM = 500;

  private final String pattern;

  /** Null for the patterns of the presets, which are checked several times faster by hand. */
  private final @Nullable Pattern custom;

  Words(String pattern) {
    this.pattern = pattern;
    this.custom =
        pattern.equals(HYPHENATED) || pattern.equals(PLAIN) ? null : Pattern.compile(pattern);
  }

  String pattern() {
    return pattern;
  }

  boolean accept(String text) {
    if (custom != null) {
      return !text.isEmpty() && text.length() <= LONGEST_CUSTOM && custom.matcher(text).matches();
    }
    boolean afterLetter = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
      if (!letter && !(c == '-' && afterLetter && pattern.equals(HYPHENATED))) {
        return false;
      }
      afterLetter = letter;
    }
    return afterLetter;
  }

  /** A word that holds {@code delimiter}, if trying the usual sorts of letters finds one. */
  Optional<String> holding(String delimiter) {
    List<String> samples = List.of("a", "A", "1", "abc", "Abc", "ABC");
    for (String before : samples) {
      for (String after : samples) {
        if (accept(before + delimiter + after)) {
          return Optional.of(before + delimiter + after);
        }
      }
    }
    return Optional.empty();
  }
}
