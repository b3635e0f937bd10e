package dev.kitsmith.internal.lint;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.ComponentValue;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssSpecs;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.ColorParser;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules {@code unknown-property} and {@code wrong-type}. */
record PropertyRules(LintedKit kit) {
  private static final Set<String> CHANNEL_FUNCTIONS = Set.of("rgb", "rgba", "hsl", "hsla");

  void check(Findings findings) {
    for (LintedKit.Shared<CompiledRules> shared : kit.rules()) {
      for (CompiledRules.Block block : shared.item().blocks()) {
        for (Declaration declaration : block.declarations()) {
          check(declaration, block, shared.projects(), findings);
        }
      }
    }
    // Scripts, templates and Sass that did not compile have only their text to go by.
    for (LintedKit.Shared<LintedFile> file : kit.files()) {
      for (LintedProject project : isCompiled(file) ? List.<LintedProject>of() : file.projects()) {
        for (NameUses.Use use : file.item().names().uses()) {
          if (use.isProperty()
              && !use.hasFallback()
              && project.scopes().stream()
                  .noneMatch(scope -> isDefined(use.name(), project, scope))) {
            findings.add(
                Code.UNKNOWN_PROPERTY, project, "", unknown(use.name(), use.span(), project));
          }
        }
      }
    }
  }

  private static boolean isCompiled(LintedKit.Shared<LintedFile> file) {
    return file.projects().get(0).stylesheets().stream()
        .anyMatch(stylesheet -> stylesheet.sources().contains(file.item().source()));
  }

  private void check(
      Declaration declaration,
      CompiledRules.Block block,
      List<LintedProject> projects,
      Findings findings) {
    Span origin = requireNonNull(declaration.origin());
    CssValue value = CssValue.parse(declaration.value()).withoutImportant();
    if (value.descendants().stream().anyMatch(part -> propertyOf(part) != null)) {
      projects.forEach(
          project ->
              checkDefined(value, origin, block.scopesIn(project).get(0), project, findings));
    }
    for (ComponentValue part : value.descendants()) {
      if (part instanceof ComponentValue.Block call
          && CHANNEL_FUNCTIONS.contains(call.value())
          && !call.content().isEmpty()) {
        checkType(
            call.content().get(0),
            call.value() + "()",
            Set.of(
                CssSpecs.ValueKind.NUMBER, CssSpecs.ValueKind.PERCENTAGE, CssSpecs.ValueKind.ANGLE),
            origin,
            block,
            projects,
            findings);
      }
    }
    String property = declaration.property().toLowerCase(Locale.ROOT);
    // The descriptors of an at-rule such as @font-face are no properties.
    if (CssSpecs.isProperty(property)
        && !property.startsWith("-")
        && block.context().stream().anyMatch(text -> !text.startsWith("@"))) {
      for (ComponentValue part : value.parts()) {
        checkType(part, property, CssSpecs.acceptedBy(property), origin, block, projects, findings);
      }
    }
  }

  /** The fallback of a property that is defined is never read, so it is not judged. */
  private void checkDefined(
      CssValue value,
      Span origin,
      LintedProject.Scope scope,
      LintedProject project,
      Findings findings) {
    int unreadUntil = 0;
    for (ComponentValue part : value.descendants()) {
      String property = part.start() < unreadUntil ? null : propertyOf(part);
      if (property != null && isDefined(property, project, scope)) {
        unreadUntil = part.end();
      } else if (property != null && ((ComponentValue.Block) part).content().size() == 1) {
        findings.add(
            Code.UNKNOWN_PROPERTY,
            project,
            "",
            unknown(property, kit.find(property, origin), project));
      }
    }
  }

  /** The custom property of a {@code var()}; null for anything else. */
  static @Nullable String propertyOf(ComponentValue part) {
    return part instanceof ComponentValue.Block call
            && call.is(TokenKind.FUNCTION, "var")
            && !call.content().isEmpty()
            && call.content().get(0).kind() == TokenKind.IDENT
        ? call.content().get(0).value()
        : null;
  }

  private static boolean isDefined(
      String property, LintedProject project, LintedProject.Scope scope) {
    return project.declares(property)
        || (project.writesProperties() && scope.byProperty().containsKey(property));
  }

  private Diagnostic unknown(String property, Span place, LintedProject project) {
    Diagnostic warning = Code.UNKNOWN_PROPERTY.warning("nothing defines " + property).at(place);
    for (LintedProject other : kit.projects()) {
      for (LintedProject.Scope scope : other.scopes()) {
        Token token = scope.byProperty().get(property);
        if (token != null) {
          String owner =
              scope.theme().isEmpty()
                  ? "the project " + other.name()
                  : "the theme " + scope.theme();
          return other.writesProperties()
              ? warning.withNote(
                  owner + " has it; define it for all, or give var() a fallback",
                  token.path().span())
              : warning.withNote("with css.properties: none, tokens give no custom properties");
        }
      }
    }
    return Spelling.suggest(warning, property, project.propertyNames());
  }

  private void checkType(
      ComponentValue part,
      String holder,
      Set<CssSpecs.ValueKind> accepted,
      Span origin,
      CompiledRules.Block block,
      List<LintedProject> projects,
      Findings findings) {
    String property = propertyOf(part);
    if (property == null) {
      // What token() gave is plain CSS by now, and is told from a literal by the source.
      Value value =
          part.kind() == TokenKind.HASH
              ? ColorParser.parse(part.text())
              : Quantity.parse(part.text());
      String kind = value == null ? null : refusedKind(value, accepted);
      Statement statement = kind == null ? null : kit.statementAt(origin);
      if (statement != null
          && statement.tokens().stream().anyMatch(token -> token.is(TokenKind.FUNCTION, "token"))) {
        findings.addForAll(
            Code.WRONG_TYPE,
            projects,
            Code.WRONG_TYPE
                .warning("this token is " + kind + ", which " + holder + " does not take")
                .at(origin),
            null);
      }
      return;
    }
    for (LintedProject project : projects) {
      for (LintedProject.Scope scope : block.scopesIn(project)) {
        Token token = project.tokenOf(property, scope);
        String kind = token == null ? null : refusedKind(token.value(), accepted);
        if (token != null && kind != null) {
          Diagnostic warning =
              Code.WRONG_TYPE
                  .warning(property + " is " + kind + ", which " + holder + " does not take")
                  .at(kit.find(property, origin));
          findings.add(
              Code.WRONG_TYPE,
              project,
              scope.theme(),
              warning.withNote(token.name() + " is " + token.value().css(), token.span()));
        }
      }
    }
  }

  /** What a value is, in words, if it is certainly of a kind that is not accepted; else null. */
  private static @Nullable String refusedKind(Value value, Set<CssSpecs.ValueKind> accepted) {
    if (value instanceof Color) {
      // A word such as "tan" can also be a name.
      boolean mayBeName =
          Css.isIdentifier(value.css()) && accepted.contains(CssSpecs.ValueKind.IDENTIFIER);
      return mayBeName || accepted.contains(CssSpecs.ValueKind.COLOR) ? null : "a colour";
    }
    if (!(value instanceof Quantity quantity)
        || (quantity.isUnitless()
            && quantity.number() == 0
            && !accepted.equals(Set.of(CssSpecs.ValueKind.COLOR)))) {
      return null;
    }
    if (quantity.isUnitless()) {
      return accepted.contains(CssSpecs.ValueKind.NUMBER) ? null : "a number without a unit";
    }
    if (quantity.unit().equals("%")) {
      return accepted.contains(CssSpecs.ValueKind.PERCENTAGE) ? null : "a percentage";
    }
    if (quantity.isLength()) {
      return accepted.contains(CssSpecs.ValueKind.LENGTH) ? null : "a length";
    }
    if (quantity.isDuration()) {
      return accepted.contains(CssSpecs.ValueKind.TIME) ? null : "a duration";
    }
    return quantity.isAngle() && !accepted.contains(CssSpecs.ValueKind.ANGLE) ? "an angle" : null;
  }
}
