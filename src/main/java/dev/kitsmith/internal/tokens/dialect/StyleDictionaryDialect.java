package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Definition;
import dev.kitsmith.internal.tokens.dialect.ValueMaps.RawToken;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.TokenType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the tokens of Style Dictionary 3 and 4. */
final class StyleDictionaryDialect {
  /** {@code {a.b.value}}, or {@code {a.b.value.x}} for a member of an object. */
  private static final Pattern OLD_REFERENCE = Pattern.compile("\\{([^{}]+)\\.value(\\.[^{}]+)?}");

  /**
   * The member names of composite types. An untyped object with any other key is not a composite,
   * even if it has a {@code width}.
   */
  private static final Set<String> MEMBERS =
      Set.of(
          """
          fontFamily fontSize fontWeight fontStyle lineHeight letterSpacing offsetX offsetY blur \
          spread inset color width style duration delay timingFunction value unit colorSpace \
          components alpha hex"""
              .split(" "));

  private final List<Definition> definitions = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final TypedValues values;
  private final Diagnostics diagnostics;

  private StyleDictionaryDialect(Diagnostics diagnostics) {
    this.values = new TypedValues(diagnostics);
    this.diagnostics = diagnostics;
  }

  static List<Definition> read(Document document, Diagnostics diagnostics) {
    StyleDictionaryDialect reader = new StyleDictionaryDialect(diagnostics);
    List<RawToken> tokens = ValueMaps.find(document, diagnostics);
    tokens.forEach(token -> reader.names.add(token.path().name()));
    for (RawToken token : tokens) {
      RawToken normal = token.with(channels(ValueMaps.rewrite(token.value(), reader::normalize)));
      FigmaPluginTokens.standardize(normal).forEach(reader::token);
    }
    return reader.definitions;
  }

  private void token(RawToken token) {
    TokenType type = typeOf(token);
    if (type == null
        && token.value() instanceof Node.Mapping object
        && !object.entries().isEmpty()) {
      object.entries().forEach(entry -> token(token.member(entry, "")));
    } else {
      definitions.add(token.define(type, () -> value(token, type), diagnostics));
    }
  }

  private Expr value(RawToken token, @Nullable TokenType type) {
    Node value = withHash(token, type);
    // Exports from Figma call any variable without a unit a number, even an alias of a keyword.
    boolean inherits =
        TypedValues.isAlias(value) && (!token.metadata().typeIsOwn() || type == TokenType.NUMBER);
    return switch (token.type()) {
      case "content" -> QuotedValues.string(value);
      case "asset" -> QuotedValues.url(value);
      default ->
          values.read(
              inherits ? null : type, TypedValues.withoutSemicolon(value), token.path().name());
    };
  }

  /** The colour library of Style Dictionary needs no {@code #} before a colour's digits. */
  private static Node withHash(RawToken token, @Nullable TokenType type) {
    boolean color = type == TokenType.COLOR || (type == null && token.path().isWithin("color"));
    return color
            && token.value() instanceof Node.Scalar digits
            && digits.kind() == Node.Scalar.Kind.STRING
            && digits.text().matches("\\p{XDigit}{6}(\\p{XDigit}{2})?")
        ? new Node.Scalar("#" + digits.text(), digits.kind(), digits.span())
        : token.value();
  }

  private static @Nullable TokenType typeOf(RawToken token) {
    TokenType stated =
        switch (token.type()) {
          case "size", "fontSize" -> TokenType.DIMENSION;
          case "time" -> TokenType.DURATION;
          default -> TokenType.named(token.type());
        };
    boolean foreign =
        token.value() instanceof Node.Mapping object
            && !object.entries().stream().allMatch(entry -> MEMBERS.contains(entry.key()));
    return stated != null || foreign ? stated : TypedValues.guessType(token.value());
  }

  /** A colour may be an object of {@code r}, {@code g} and {@code b}, or of h, s and l. */
  private static Node channels(Node value) {
    if (!(value instanceof Node.Mapping object)) {
      return value;
    }
    for (String model : List.of("rgb", "hsl")) {
      List<String> parts = new ArrayList<>();
      for (String key : model.chars().mapToObj(Character::toString).toList()) {
        if (object.get(key) instanceof Node.Scalar part) {
          parts.add("sl".contains(key) ? percent(part.text()) : part.text());
        }
      }
      String alpha = object.get("a") instanceof Node.Scalar part ? " / " + part.text() : "";
      if (parts.size() == 3 && object.entries().size() == (alpha.isEmpty() ? 3 : 4)) {
        String css = model + "(" + String.join(" ", parts) + alpha + ")";
        return new Node.Scalar(css, Node.Scalar.Kind.STRING, value.span());
      }
    }
    return value;
  }

  /**
   * A saturation or lightness as a percentage. As in Style Dictionary, a number up to 1 is a
   * fraction.
   */
  private static String percent(String text) {
    Quantity amount = Quantity.parse(text);
    return amount == null || !amount.isUnitless()
        ? text
        : Css.number(amount.number() * (amount.number() <= 1 ? 100 : 1)) + "%";
  }

  private String normalize(Node.Scalar scalar) {
    String text = scalar.text();
    if (text.startsWith("color(") && text.endsWith(") })")) {
      diagnostics.add(
          Code.STRAY_BRACE
              .warning("the last } closes nothing, and is passed over")
              .at(scalar.span()));
      text = text.substring(0, text.length() - " })".length()) + ")";
    }
    return text.contains(".value")
        ? OLD_REFERENCE.matcher(text).replaceAll(this::withoutValue)
        : text;
  }

  private String withoutValue(MatchResult reference) {
    String written = reference.group();
    boolean isName = names.contains(written.substring(1, written.length() - 1));
    return isName ? "$0" : "{$1$2}";
  }
}
