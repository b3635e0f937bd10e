package dev.kitsmith.internal.migrate;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.css.ComponentValue;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.TextEdits;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.report.Limits;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The custom properties that a stylesheet sets for one theme, or for none.
 *
 * @param selector empty if only a media query switches it on
 * @param media empty for none
 * @param declared by the name of the property, without escapes
 * @param below the scope whose properties hold where this one sets none
 */
record Scope(
    String selector,
    String media,
    Path file,
    Map<String, Declaration> declared,
    @Nullable Scope below) {
  private static final int LONGEST_VALUE = 100_000;

  /** The custom properties among some rules, at any depth. */
  static Map<String, Declaration> propertiesIn(List<? extends CssNode> nodes) {
    Map<String, Declaration> found = new LinkedHashMap<>();
    for (CssNode node : nodes) {
      if (node instanceof Declaration declaration && declaration.property().startsWith("--")) {
        found.put(Css.unescape(declaration.property()), declaration);
      } else if (node instanceof CssNode.Rule rule) {
        found.putAll(propertiesIn(rule.children()));
      } else if (node instanceof CssNode.AtRule rule) {
        found.putAll(propertiesIn(rule.body()));
      }
    }
    return found;
  }

  Scope over(Scope base) {
    return new Scope(selector, media, file, declared, base);
  }

  /** Whether the media query of another scope is one of several conditions in this one's. */
  boolean implies(Scope other) {
    List<String> conditions = List.of(media.split(" and ", -1));
    List<String> others = List.of(other.media.split(" and ", -1));
    return conditions.size() > others.size() && conditions.containsAll(others);
  }

  /** How messages name it. */
  String describe() {
    return media.isEmpty() ? selector.replaceAll("\\s+", " ") : "@media " + media;
  }

  /** The value of every property that holds in this scope, with each {@code var()} replaced. */
  Map<String, String> values() {
    Map<String, Declaration> all = new LinkedHashMap<>(below == null ? Map.of() : below.declared);
    all.putAll(declared);
    Map<String, String> resolved = new HashMap<>();
    Map<String, String> values = new LinkedHashMap<>();
    all.keySet().forEach(name -> values.put(name, requireNonNull(resolve(name, all, resolved, 0))));
    return values;
  }

  /** A property that is unknown or in a cycle stays a {@code var()}. */
  private static @Nullable String resolve(
      String name, Map<String, Declaration> all, Map<String, String> resolved, int depth) {
    Declaration declaration = all.get(name);
    if (declaration == null || depth > Limits.NESTING || resolved.containsKey(name)) {
      return resolved.get(name);
    }
    resolved.put(name, "var(" + name + ")");
    String value =
        substitute(
            CssValue.parse(declaration.value()).withoutImportant().text(),
            all,
            resolved,
            depth + 1);
    resolved.put(name, value.length() > LONGEST_VALUE ? declaration.value() : value);
    return resolved.get(name);
  }

  private static String substitute(
      String css, Map<String, Declaration> all, Map<String, String> resolved, int depth) {
    TextEdits edits = new TextEdits(css);
    int done = 0;
    for (ComponentValue part : CssValue.parse(css).descendants()) {
      if (part.start() >= done
          && part instanceof ComponentValue.Block call
          && call.is(TokenKind.FUNCTION, "var")
          && !call.content().isEmpty()) {
        String value = resolve(call.content().get(0).value(), all, resolved, depth);
        if (value == null && call.content().size() > 1 && depth < Limits.NESTING) {
          value =
              substitute(call.content().after(TokenKind.COMMA).text(), all, resolved, depth + 1);
        }
        edits.replace(call, value == null ? call.text() : value);
        done = call.end();
      }
    }
    return edits.apply();
  }
}
