package dev.kitsmith.internal.fonts;

import dev.kitsmith.internal.css.ComponentValue;
import dev.kitsmith.internal.css.CssProblem;
import dev.kitsmith.internal.css.CssSpecs;
import dev.kitsmith.internal.css.CssToken;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.css.ValueGrammar;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.value.FontWeights;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Warns of the declarations of font styles that a browser would drop. */
final class FontPropertyCheck {
  private final List<Theme> themes;
  private final Diagnostics diagnostics;
  private final Set<String> checked = new HashSet<>();

  FontPropertyCheck(List<Theme> themes, Diagnostics diagnostics) {
    this.themes = themes;
    this.diagnostics = diagnostics;
  }

  void check(List<FontStyle> styles) {
    for (FontStyle style : styles) {
      check(style.properties());
      for (Map<String, Token> atBreakpoint : style.adaptive().values()) {
        check(atBreakpoint);
      }
    }
  }

  private void check(Map<String, Token> properties) {
    for (Map.Entry<String, Token> entry : properties.entrySet()) {
      // No specification lists custom properties, those of vendors, or those of Outlook.
      boolean unlisted = entry.getKey().startsWith("-") || entry.getKey().startsWith("mso-");
      if (!unlisted && checked.add(entry.getValue().name())) {
        check(entry.getKey(), entry.getValue());
      }
    }
  }

  private void check(String property, Token token) {
    ValueGrammar grammar = CssSpecs.property(property);
    if (grammar == null) {
      diagnostics.add(
          CssProblem.unknown("property", property, CssSpecs.properties()).at(token.path().span()));
      return;
    }
    checkValue(property, grammar, token);
    for (Theme theme : themes) {
      Token themed = theme.tokens().find(token.name());
      if (themed != null && !themed.value().css().equals(token.value().css())) {
        checkValue(property, grammar, themed);
      }
    }
  }

  private void checkValue(String property, ValueGrammar grammar, Token token) {
    CssProblem problem = problemWith(property, grammar, token.value());
    if (problem != null) {
      diagnostics.add(problem.at(token.span()));
    }
  }

  private static @Nullable CssProblem problemWith(
      String property, ValueGrammar grammar, Value value) {
    String css = value.css();
    boolean isWeight = property.equals("font-weight");
    if (isWeight && value instanceof Quantity weight && weight.isUnitless()) {
      return weight.number() >= 1 && weight.number() <= 1000
          ? null
          : new CssProblem(css, "font-weight does not take " + css, "it goes from 1 to 1000");
    }
    CssValue parts = CssValue.parse(css).withoutImportant();
    if (parts.size() == 1 && CssSpecs.isWideKeyword(parts.text())) {
      return null;
    }
    for (ComponentValue part : parts.parts()) {
      if (isCheckedAsToken(part)) {
        return null;
      }
      if (!grammar.allows(part)) {
        CssProblem problem = grammar.refusal(property, part);
        return isWeight && FontWeights.named(value.unquoted()) instanceof Quantity weight
            ? problem.withAdvice("write " + weight.css())
            : problem;
      }
    }
    return null;
  }

  /** A Sass variable or an unknown unit has had its warning when the token was resolved. */
  private static boolean isCheckedAsToken(ComponentValue part) {
    return part.isDelim('$')
        || (part.kind() == TokenKind.DIMENSION
            && CssSpecs.measuredIn(((CssToken) part).unit()).isEmpty());
  }
}
