package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.Value;
import dev.kitsmith.internal.tokens.value.ValueParser;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads values that are plain text or URLs instead of CSS, and which therefore need quotes. */
final class QuotedValues {
  private static final Pattern REFERENCE = Pattern.compile("\\{([^{}\\n]+)}");

  private QuotedValues() {}

  /** {@code Don't go} gives {@code "Don't go"}. Braces that name no token stay. */
  static Expr string(Node value) {
    String text = value.asText();
    if (TypedValues.isAlias(value) || text.matches("\"[^\"]*\"|'[^']*'")) {
      return ValueParser.parse((Node.Scalar) value);
    }
    List<Expr> parts = new ArrayList<>(List.of(Expr.text("\"")));
    Matcher reference = REFERENCE.matcher(text);
    int at = 0;
    for (; reference.find(); at = reference.end()) {
      parts.add(escaped(text.substring(at, reference.start())));
      parts.add(new Expr.Reference(reference.group(1), value.span(), true));
    }
    if (at == 0) {
      // An icon font's code point, such as \e900, is already a CSS escape.
      String css = text.matches("\\\\\\p{XDigit}{2,6}") ? '"' + text + '"' : Css.string(text);
      return new Expr.Literal(new Value.Text(css, Value.Text.Kind.STRING));
    }
    parts.add(escaped(text.substring(at)));
    parts.add(Expr.text("\""));
    return new Expr.Template(Expr.Template.Shape.STRING, parts, value.span());
  }

  /** {@code img/a.png} gives {@code url("img/a.png")}. */
  static Expr url(Node value) {
    if (TypedValues.isAlias(value) || value.asText().startsWith("url(")) {
      return ValueParser.parse((Node.Scalar) value);
    }
    List<Expr> parts = List.of(Expr.text("url("), string(value), Expr.text(")"));
    return new Expr.Template(Expr.Template.Shape.URL, parts, value.span());
  }

  private static Expr escaped(String text) {
    String quoted = Css.string(text);
    return Expr.text(quoted.substring(1, quoted.length() - 1));
  }
}
