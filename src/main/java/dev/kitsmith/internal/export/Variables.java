package dev.kitsmith.internal.export;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.TokenPath;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * Writes tokens as the variables of a preprocessor. Numbers, simple colours, keywords and lists of
 * them become native values, which users can compute with. Everything else becomes an unquoted
 * string, or the preprocessor would evaluate values such as {@code 16 / 9}.
 */
final class Variables {
  private static final Pattern COLOR =
      Pattern.compile(
          "#\\p{XDigit}+|[a-z]+|rgba?\\(\\d{1,3}, ?\\d{1,3}, ?\\d{1,3}(, ?(0?\\.\\d+|0|1))?\\)");
  private static final Pattern WORD =
      Pattern.compile("(?!(null|not|and|or|when)$)[A-Za-z][A-Za-z0-9-]*|\"[\\p{L}\\d .,_-]*\"");

  /** What differs between Sass and Less. */
  interface Syntax {
    /** The token's variable, with its {@code $} or {@code @}. */
    String variable(String prefix, TokenPath path);

    String definition(String variable, String value);

    /** CSS as it is written inside {@link #opaque} text. */
    String escape(String css);

    /** A variable as it is written inside {@link #opaque} text. */
    String interpolation(String variable);

    /** An unquoted string, which the preprocessor outputs without evaluating it. */
    String opaque(String escaped);
  }

  private final Syntax syntax;
  private final ExportInput input;
  private final Map<String, String> variables;

  Variables(Syntax syntax, ExportInput input, Diagnostics diagnostics) {
    this.syntax = syntax;
    this.input = input;
    this.variables =
        Identifiers.distinct(
            input.exported(),
            token -> syntax.variable(input.options().prefix(), token.path()),
            diagnostics);
  }

  /**
   * All definitions in source order, except that each comes after those that it uses. The loop has
   * its own stack, since a chain of references may be too long for recursion.
   */
  String definitions() {
    StringBuilder out = new StringBuilder();
    Set<String> written = new HashSet<>();
    Deque<Token> waiting = new ArrayDeque<>(input.exported());
    while (!waiting.isEmpty()) {
      Token token = waiting.getFirst();
      LinkedValue linked = LinkedValue.of(token, input);
      List<Token> missing = new ArrayList<>(linked.targets());
      missing.removeIf(target -> written.contains(target.name()));
      Collections.reverse(missing);
      missing.forEach(waiting::addFirst);
      if (missing.isEmpty() && written.add(waiting.removeFirst().name())) {
        String comment = TokenComments.of(token);
        out.append(comment.isEmpty() ? "" : "// " + comment + "\n");
        out.append(syntax.definition(variable(token), value(linked.value(), linked))).append('\n');
      }
    }
    return out.toString();
  }

  /** The value of any token, even one without a variable. */
  String value(Token token) {
    LinkedValue linked = LinkedValue.of(token, input);
    return value(linked.value(), linked);
  }

  /** A token's value without references, which can also be a theme's. */
  String literal(Token token) {
    return value(token.value(), new LinkedValue(token.value(), List.of()));
  }

  /** A token's whole value as opaque text, without references. */
  String text(Token token) {
    return syntax.opaque(syntax.escape(token.value().css()));
  }

  private String value(Value value, LinkedValue linked) {
    String css = value.css();
    Token target = linked.target(css);
    if (target != null) {
      return variable(target);
    }
    if (value instanceof Quantity quantity) {
      return Css.exactNumber(quantity.number()) + quantity.unit();
    }
    if (value instanceof Value.Series series && isList(series)) {
      StringJoiner items =
          new StringJoiner(series.separator() == Value.Separator.COMMA ? ", " : " ");
      series.items().forEach(item -> items.add(value(item, linked)));
      return items.toString();
    }
    return (value instanceof Color ? COLOR : WORD).matcher(css).matches()
        ? css
        : syntax.opaque(linked.rewrite(css, syntax::escape, this::insideText));
  }

  private static boolean isList(Value.Series series) {
    return !series.items().isEmpty()
        && switch (series.separator()) {
          case COMMA -> true;
          case SPACE ->
              String.join(" ", series.items().stream().map(Value::css).toList())
                  .equals(series.css());
          case SLASH -> false;
        };
  }

  /**
   * A reference inside opaque text. Interpolation strips quotes and reads escapes again, so a value
   * with either is inlined instead.
   */
  private String insideText(Token target) {
    String css = target.value().css();
    return css.contains("\"") || css.contains("\\")
        ? syntax.escape(css)
        : syntax.interpolation(variable(target));
  }

  private String variable(Token token) {
    return requireNonNull(variables.get(token.name()));
  }
}
