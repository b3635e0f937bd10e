package dev.kitsmith.internal.tokens.sets;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A choice between contexts: a DTCG resolver's modifier, a group of Tokens Studio's themes, or
 * modes.
 *
 * @param themes the theme name of each context, keyed by the name that {@code --input} takes
 * @param stated the default context; null if the file states none
 * @param modes whether its contexts are Figma's modes, which {@code --input mode=} also picks
 */
record Modifier(
    String name, Map<String, String> themes, @Nullable String stated, Span span, boolean modes) {
  static final String MODE = "mode";

  Modifier(String name, Map<String, String> themes, @Nullable String stated, Span span) {
    this(name, themes, stated, span, false);
  }

  boolean answersTo(String input) {
    return input.equalsIgnoreCase(name) || (modes && input.equalsIgnoreCase(MODE));
  }

  /** The context that goes into {@code styles.css}: the stated default, or else the first. */
  String defaultContext() {
    return stated == null ? themes.keySet().iterator().next() : stated;
  }

  /** The context that an input names, in any letter case if none matches exactly. */
  @Nullable String context(String input) {
    if (themes.containsKey(input)) {
      return input;
    }
    return themes.keySet().stream().filter(input::equalsIgnoreCase).findFirst().orElse(null);
  }

  /** The first context that gives one of some themes, or null. */
  @Nullable String contextOf(Collection<String> themeNames) {
    for (Map.Entry<String, String> theme : themes.entrySet()) {
      if (themeNames.contains(theme.getValue())) {
        return theme.getKey();
      }
    }
    return null;
  }

  Diagnostic noDefault() {
    return Code.NO_DEFAULT
        .warning("'" + name + "' has no default, so '" + defaultContext() + "' is taken")
        .at(span)
        .withNote(
            (modes
                    ? "list the other modes' files under themes.NAME.tokens"
                    : "give it a \"default\"")
                + ", or run tokens with --input "
                + name
                + "=CONTEXT");
  }

  /**
   * Makes text safe for a file name: each run of characters other than letters, digits and _
   * becomes a dash.
   */
  static String themeName(String text) {
    StringBuilder name = new StringBuilder();
    boolean gap = false;
    for (int letter : text.codePoints().toArray()) {
      boolean kept = Character.isLetterOrDigit(letter) || letter == '_';
      if (kept) {
        name.append(gap && !name.isEmpty() ? "-" : "").appendCodePoint(letter);
      }
      gap = !kept;
    }
    return name.isEmpty() ? "_" : name.toString();
  }
}
