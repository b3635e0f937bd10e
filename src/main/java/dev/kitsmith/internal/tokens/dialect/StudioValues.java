package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.value.Coercion;
import dev.kitsmith.internal.tokens.value.ColorModifier;
import dev.kitsmith.internal.tokens.value.Composites;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.FontWeights;
import dev.kitsmith.internal.tokens.value.Keywords;
import dev.kitsmith.internal.tokens.value.SizeAndLeading;
import dev.kitsmith.internal.tokens.value.StudioFormulas;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.tokens.value.Value;
import dev.kitsmith.internal.tokens.value.ValueParser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values of Tokens Studio's types. Where that tool does not differ from DTCG, {@link
 * TypedValues} reads them.
 */
final class StudioValues {
  static final String EXTENSION = "studio.tokens";

  private final TypedValues dtcg;
  private final Diagnostics diagnostics;

  StudioValues(Diagnostics diagnostics) {
    this.dtcg = new TypedValues(diagnostics);
    this.diagnostics = diagnostics;
  }

  /** The colour with the modifier that a token's extensions hold, if any. */
  static Expr modified(Expr color, @Nullable Node extensions) {
    if (!(extensions instanceof Node.Mapping all
        && all.get(EXTENSION) instanceof Node.Mapping own
        && own.get("modify") instanceof Node.Mapping modify
        && !modify.entries().isEmpty())) {
      return color;
    }
    ColorModifier.Kind kind = modify.require("type").asChoice(ColorModifier.Kind.values());
    ColorModifier.Space space =
        modify.read(
            "space", name -> name.asChoice(ColorModifier.Space.values()), ColorModifier.Space.SRGB);
    List<Expr> arguments = new ArrayList<>(List.of(color, formula(modify.require("value"))));
    if (kind == ColorModifier.Kind.MIX) {
      arguments.add(formula(modify.require("color")));
    }
    return new Expr.Call(new ColorModifier(kind, space), arguments, modify.span());
  }

  Expr read(String typeName, Node value, String subject) {
    StudioType type = StudioType.named(typeName);
    if (type == null || value.isNull()) {
      return dtcg.read(TokenType.named(typeName), value, subject);
    }
    if (!(value instanceof Node.Scalar scalar)) {
      return structured(type, value, subject);
    }
    return switch (type) {
      case SIZE -> Expr.coerced(Coercion.SIZES, formula(scalar), subject, value.span());
      case LETTER_SPACING ->
          Expr.coerced(Coercion.LETTER_SPACING, formula(scalar), subject, value.span());
      case LINE_HEIGHT ->
          Expr.coerced(Coercion.LINE_HEIGHT, formula(scalar), subject, value.span());
      case OPACITY -> Expr.coerced(Coercion.OPACITY, formula(scalar), subject, value.span());
      case NUMBER -> Expr.coerced(Coercion.NUMBER, formula(scalar), subject, value.span());
      case FONT_WEIGHT -> weight(scalar, subject);
      case TEXT -> QuotedValues.string(scalar);
      case ASSET -> QuotedValues.url(scalar);
      case KEYWORD -> keyword(scalar);
      case OTHER -> SizeAndLeading.keepIn(formula(scalar));
      default -> dtcg.read(type.dtcg(), scalar, subject);
    };
  }

  private static Expr formula(Node value) {
    if (value instanceof Node.Scalar scalar && !scalar.isNull()) {
      return StudioFormulas.parse(scalar);
    }
    throw value.expected("a value");
  }

  /**
   * Keeps a weight's name unconverted for now, since a name such as {@code Bold Italic} also gives
   * a font style.
   */
  Expr weight(Node.Scalar value, String subject) {
    String weight = value.text().contains("{") ? null : FontWeights.approximation(value.text());
    if (weight != null) {
      diagnostics.add(
          Code.WRONG_TYPE
              .warning(
                  subject
                      + ": of the font style "
                      + value.describe()
                      + ", only the weight "
                      + weight
                      + " is written")
              .at(value.span()));
    }
    Expr name = value.text().contains("{") ? formula(value) : Expr.text(value.text().strip());
    return new Expr.Coerced(Coercion.NAMED_WEIGHT, name, subject, value.span());
  }

  private static Expr keyword(Node.Scalar value) {
    String css = Keywords.fromFigma(value.text());
    return css.equals(value.text()) ? ValueParser.parse(value) : Expr.text(css);
  }

  private Expr structured(StudioType type, Node value, String subject) {
    TokenType known = type.dtcg();
    boolean composite =
        type == StudioType.SHADOW || type == StudioType.BORDER || type == StudioType.TYPOGRAPHY;
    if (composite && known != null && value instanceof Node.Mapping object) {
      return composite(known, object, subject);
    }
    if (type != StudioType.SHADOW || value.asList().isEmpty()) {
      return dtcg.read(known, value, subject);
    }
    List<Expr> shadows = new ArrayList<>();
    value.asList().forEach(shadow -> shadows.add(read("shadow", shadow, subject)));
    return Expr.series(Value.Separator.COMMA, shadows);
  }

  private Expr composite(TokenType type, Node.Mapping object, String subject) {
    Map<String, Expr> members = new LinkedHashMap<>();
    for (Node.Entry entry : object.entries()) {
      boolean blank =
          entry.value() instanceof Node.Scalar text && (text.isNull() || text.text().isEmpty());
      if (!blank) {
        addMember(type, entry, subject + "." + entry.key(), members);
      }
    }
    if (members.isEmpty()) {
      throw TypedValues.expected(subject, type.expectation(), object);
    }
    if (type == TokenType.BORDER) {
      // Figma's default border style is solid, but the default of CSS is none.
      members.putIfAbsent("style", Expr.text("solid"));
    }
    return Composites.of(type, members);
  }

  private void addMember(
      TokenType type, Node.Entry entry, String subject, Map<String, Expr> members) {
    String key = CompositeValues.memberName(entry.key());
    Node value = entry.value();
    switch (type.word() + "." + key) {
      case "shadow.offsetX", "shadow.offsetY", "shadow.blur", "shadow.spread", "border.width" ->
          members.put(key, read("dimension", value, subject));
      case "shadow.color", "border.color" -> members.put(key, read("color", value, subject));
      case "border.style" -> members.put(key, read("strokeStyle", value, subject));
      case "shadow.inset" -> members.put(key, dtcg.coerced(Coercion.INSET, value, subject));
      case "shadow.type" -> {
        if (isInner(value, subject)) {
          members.put("inset", Expr.text("inset"));
        }
      }
      default -> {
        if (type == TokenType.TYPOGRAPHY) {
          members.put(key, read(key, value, subject));
        } else if (!(value instanceof Node.Scalar mode && mode.text().equalsIgnoreCase("normal"))) {
          diagnostics.add(
              Code.UNKNOWN_KEY
                  .warning(
                      subject + " has no place in a CSS " + type.word() + ", so it is passed over")
                  .at(entry.keySpan()));
        }
      }
    }
  }

  private static boolean isInner(Node kind, String subject) {
    return switch (kind.asText()) {
      case "innerShadow", "INNER_SHADOW", "inset" -> true;
      case "dropShadow", "DROP_SHADOW" -> false;
      default -> throw TypedValues.expected(subject, "dropShadow or innerShadow", kind);
    };
  }
}
