package dev.kitsmith.internal.tokens;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.concurrent.Lazy;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.FluidSize;
import java.util.regex.Pattern;

/** Warns of a fluid font size that browser zoom cannot double, as WCAG 1.4.4 asks. */
final class ZoomCheck {
  /** A token has no type for a font size, so it is known by its name, in kebab case. */
  private static final Lazy<Pattern> FONT_SIZE =
      Lazy.pattern("(^|-)(fonts?|text|type|typography|fs|heading|title|headline)(-|$)");

  private static final Lazy<Pattern> OTHER_LENGTH =
      Lazy.pattern("height|leading|spac|tracking|indent|margin|padding|gap|width|offset|radius");

  private ZoomCheck() {}

  static void check(Tokens tokens, Diagnostics diagnostics) {
    for (Token token : tokens.all()) {
      FluidSize size = FluidSize.of(token.value());
      if (size != null && isFontSize(token)) {
        size.widthThatDefeatsZoom()
            .ifPresent(width -> diagnostics.add(warning(origin(token, tokens), width)));
      }
    }
  }

  private static boolean isFontSize(Token token) {
    if (token.structural()) {
      return Names.kebab(token.path().key()).equals("font-size");
    }
    String name = Names.kebab(token.name());
    return FONT_SIZE.get().matcher(name).find() && !OTHER_LENGTH.get().matcher(name).find();
  }

  /** The end of a chain of aliases, so that a size is reported once, where it is written. */
  private static Token origin(Token token, Tokens tokens) {
    Token origin = token;
    for (Token next = token; next != null; ) {
      origin = next;
      Expr.Reference alias = origin.definition().alias();
      next = alias == null ? null : tokens.find(alias.name());
    }
    return origin;
  }

  private static Diagnostic warning(Token token, double width) {
    return Code.FLUID_ZOOM
        .warning(
            "browser zoom cannot double this font size in a window "
                + Math.round(width)
                + "px wide, as WCAG 1.4.4 asks")
        .at(token.span())
        .withNote("a size always passes if its largest is at most 2.5 times its smallest");
  }
}
