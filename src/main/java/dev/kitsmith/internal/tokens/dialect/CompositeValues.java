package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.value.Coercion;
import dev.kitsmith.internal.tokens.value.Composites;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the members of borders, transitions, shadows, gradients, line styles and typography. */
final class CompositeValues {
  private final TypedValues values;
  private final Diagnostics diagnostics;

  CompositeValues(TypedValues values, Diagnostics diagnostics) {
    this.values = values;
    this.diagnostics = diagnostics;
  }

  /**
   * DTCG's name for a member. Penpot writes those of typography in the plural, and Figma's offsets
   * are x and y.
   */
  static String memberName(String key) {
    return switch (key) {
      case "timing-function" -> "timingFunction";
      case "x" -> "offsetX";
      case "y" -> "offsetY";
      case "fontFamilies" -> "fontFamily";
      case "fontSizes" -> "fontSize";
      case "fontWeights" -> "fontWeight";
      case "lineHeights" -> "lineHeight";
      default -> key;
    };
  }

  /** The type that the members imply. A bare x or y implies none. */
  static @Nullable TokenType guessType(Node.Mapping value) {
    for (Node.Entry member : value.entries()) {
      TokenType type =
          switch (member.key().length() > 1 ? memberName(member.key()) : "") {
            case "fontFamily", "fontSize", "fontWeight", "lineHeight" -> TokenType.TYPOGRAPHY;
            case "offsetX", "offsetY", "blur" -> TokenType.SHADOW;
            case "duration", "timingFunction" -> TokenType.TRANSITION;
            case "width", "style" -> TokenType.BORDER;
            case "position" -> TokenType.GRADIENT;
            case "dashArray" -> TokenType.STROKE_STYLE;
            default -> null;
          };
      if (type != null) {
        return type;
      }
    }
    return null;
  }

  /** An object, or a list of objects and aliases where CSS takes several. */
  Expr read(TokenType type, Node value, String subject) {
    boolean repeats =
        type == TokenType.SHADOW || type == TokenType.GRADIENT || type == TokenType.TRANSITION;
    if (value instanceof Node.Mapping members) {
      return composite(type, members, subject);
    }
    if (!repeats || (type == TokenType.GRADIENT && value.asList().isEmpty())) {
      throw TypedValues.expected(subject, type.expectation(), value);
    }
    List<Expr> items = new ArrayList<>();
    for (Node item : value.asList()) {
      items.add(values.read(type, item, subject));
    }
    return items.isEmpty() ? Expr.text("none") : Expr.series(Value.Separator.COMMA, items);
  }

  private Expr composite(TokenType type, Node.Mapping object, String subject) {
    Map<String, Expr> members = new LinkedHashMap<>();
    List<Node.Entry> unknown = new ArrayList<>();
    for (Node.Entry entry : object.entries()) {
      String name = memberName(entry.key());
      if (type == TokenType.SHADOW
          && name.equals("type")
          && TokenTrees.textAt(entry.value()).matches("(drop|inner)Shadow")) {
        if (entry.value().asText().equals("innerShadow")) {
          members.put("inset", Expr.text("inset"));
        }
      } else if (!isAbsent(entry)) {
        Expr member = member(type, name, object, entry.value(), subject + "." + entry.key());
        if (member == null) {
          unknown.add(entry);
        } else {
          members.put(name, member);
        }
      }
    }
    if (members.isEmpty()) {
      throw TypedValues.expected(subject, type.expectation(), object);
    }
    for (Node.Entry entry : unknown) {
      diagnostics.add(
          Code.UNKNOWN_KEY
              .warning(
                  subject
                      + ": a "
                      + type.word()
                      + " has no '"
                      + entry.key()
                      + "', so it is passed over")
              .at(entry.keySpan()));
    }
    return Composites.of(type, members);
  }

  /**
   * Whether to skip a member: it is empty, it is {@code alpha}, which is read with the colour, or
   * it is {@code inset: false}, which adds nothing to the CSS.
   */
  private static boolean isAbsent(Node.Entry member) {
    String text = member.value() instanceof Node.Scalar scalar ? scalar.text() : "?";
    return member.value().isNull()
        || text.isEmpty()
        || member.key().equals("alpha")
        || (member.key().equals("inset") && text.equals("false"));
  }

  /** Reads one member; null if the type has no member of that name. */
  private @Nullable Expr member(
      TokenType type, String name, Node.Mapping object, Node value, String subject) {
    return switch (type.word() + "." + name) {
      case "border.color", "shadow.color", "gradient.color" ->
          values.withAlpha(values.read(TokenType.COLOR, value, subject), object);
      case "border.width",
          "shadow.offsetX",
          "shadow.offsetY",
          "shadow.blur",
          "shadow.spread",
          "typography.fontSize",
          "typography.letterSpacing" ->
          values.coerced(Coercion.PIXELS, value, subject);
      case "border.style" -> values.read(TokenType.STROKE_STYLE, value, subject);
      case "shadow.inset" -> values.coerced(Coercion.INSET, value, subject);
      case "gradient.position" -> values.coerced(Coercion.POSITION, value, subject);
      case "transition.duration", "transition.delay" ->
          values.read(TokenType.DURATION, value, subject);
      case "transition.timingFunction" -> values.read(TokenType.CUBIC_BEZIER, value, subject);
      case "transition.property", "transition.behavior", "strokeStyle.lineCap" ->
          values.read(null, value, subject);
      case "strokeStyle.dashArray" -> dashes(value, subject);
      case "typography.fontFamily" -> values.read(TokenType.FONT_FAMILY, value, subject);
      case "typography.fontWeight" -> values.read(TokenType.FONT_WEIGHT, value, subject);
      case "typography.lineHeight" -> values.read(TokenType.NUMBER, value, subject);
      default -> type == TokenType.TYPOGRAPHY ? values.read(null, value, subject) : null;
    };
  }

  private Expr dashes(Node list, String subject) {
    List<Expr> lengths = new ArrayList<>();
    list.asList().forEach(length -> lengths.add(values.coerced(Coercion.PIXELS, length, subject)));
    return Expr.series(Value.Separator.SPACE, lengths);
  }
}
