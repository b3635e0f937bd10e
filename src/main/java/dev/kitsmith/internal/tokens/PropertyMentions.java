package dev.kitsmith.internal.tokens;

import dev.kitsmith.internal.css.CssTokenizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Gathers the custom properties that stylesheets, scripts and templates name. It keeps too many
 * rather than too few: {@code --color-${role}} mentions every property that starts that way.
 */
public final class PropertyMentions {
  private final Set<String> names = new HashSet<>();

  public void scan(String text) {
    scan(text, names::add);
  }

  /** Gives {@code found} each name in the text that could be that of a custom property. */
  public static void scan(String text, Consumer<String> found) {
    for (int start = text.indexOf("--"); start >= 0; ) {
      int end = CssTokenizer.endOfName(text, start);
      if (!text.substring(start, end).replace("-", "").isEmpty()) {
        found.accept(text.substring(start, end));
      }
      start = text.indexOf("--", end);
    }
  }

  /** The mentioned keys of {@code values}, with those that their values mention in turn. */
  public Set<String> among(Map<String, List<String>> values) {
    NavigableMap<String, List<String>> sorted = new TreeMap<>(values);
    Set<String> used = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(names);
    while (!pending.isEmpty()) {
      String name = pending.pop();
      String last = name.endsWith("-") ? name + Character.MAX_VALUE : name;
      sorted
          .subMap(name, true, last, true)
          .forEach(
              (match, texts) -> {
                if (used.add(match)) {
                  texts.forEach(text -> scan(text, pending::push));
                }
              });
    }
    return used;
  }
}
