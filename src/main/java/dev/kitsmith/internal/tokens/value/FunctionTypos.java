package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.internal.css.ComponentValue.Block;
import dev.kitsmith.internal.css.CssProblem;
import dev.kitsmith.internal.css.CssSpecs;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.report.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The part of {@link ValueTypos} that finds calls which neither Kitsmith nor a browser computes.
 */
final class FunctionTypos {
  private static final String RELATIVE_COLOR =
      "CSS derives a colour with from, as in hsl(from {color.brand} h calc(s / 2) l)";

  private FunctionTypos() {}

  /** {@code isCss} says that the value is known to be CSS, and cannot be text like "file(s)". */
  static @Nullable CssProblem problemWith(Block call, boolean isCss) {
    String name = call.value().toLowerCase(Locale.ROOT);
    CssValue arguments = call.content();
    if (Arithmetic.isMathFunction(name) || ColorParser.isColorFunction(name)) {
      return null;
    }
    if (CssSpecs.isFunction(name)) {
      boolean sassOnly =
          List.of("saturate", "grayscale", "invert").contains(name)
              && !arguments.isEmpty()
              && ColorParser.parse(arguments.get(0).text()) != null;
      return sassOnly
          ? new CssProblem(
              call.value(),
              "in CSS, " + name + "() is a filter and takes no colour",
              RELATIVE_COLOR)
          : null;
    }
    String advice = advice(name);
    boolean oneWord = arguments.size() == 1 && arguments.get(0).kind() == TokenKind.IDENT;
    return isCss || ValueCheck.holdsCss(arguments) || (!advice.isEmpty() && !oneWord)
        ? new CssProblem(
            call.value(), "neither CSS nor Kitsmith has a function " + call.value() + "()", advice)
        : null;
  }

  private static String advice(String name) {
    return switch (name) {
      case "darken" -> "use shade(colour, 20%), which mixes in black";
      case "lighten" -> "use tint(colour, 20%), which mixes in white";
      case "transparentize", "opacify", "fade-out", "fade-in", "fadeout", "fadein" ->
          "use fade(colour, 50%), which sets the alpha";
      case "mix" -> "use tint(), shade() or CSS's color-mix(in srgb, a 50%, b)";
      case "desaturate",
          "adjust",
          "adjust-hue",
          "adjust-color",
          "scale-color",
          "complement",
          "spin" ->
          RELATIVE_COLOR;
      case "token", "token-var", "map-get", "theme" -> "refer to a token as {a.b}";
      case "div" -> "divide in brackets, as in ({space.base} / 2)";
      default -> {
        List<String> known = new ArrayList<>(BuiltInFunctions.names());
        known.addAll(CssSpecs.functions());
        yield Spelling.nearest(name, known).map(near -> "did you mean " + near + "()?").orElse("");
      }
    };
  }
}
