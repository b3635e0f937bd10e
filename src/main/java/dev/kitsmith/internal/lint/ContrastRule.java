package dev.kitsmith.internal.lint;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.sass.Mixins;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.ColorParser;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rule {@code low-contrast}, by WCAG 2's level AA. */
record ContrastRule(LintedKit kit) {
  private static final double USUAL = 4.5;
  private static final double LARGE_TEXT = 3;
  private static final double LARGE_PIXELS = 24;
  private static final double LARGE_BOLD_PIXELS = 18.66;

  /** WCAG asks nothing of a control that is switched off. */
  private static final Pattern DISABLED = Pattern.compile("(?i)(?<!:not\\([:.\\[])disabled");

  void check(Findings findings) {
    for (LintedKit.Shared<CompiledRules> shared : kit.rules()) {
      for (CompiledRules.Block block : shared.item().blocks()) {
        Declaration text = block.last("color");
        Declaration background =
            text == null ? null : block.last("background", "background-color", "background-image");
        if (text != null
            && background != null
            && block.context().stream().noneMatch(each -> DISABLED.matcher(each).find())) {
          shared.projects().forEach(project -> check(block, text, background, project, findings));
        }
      }
    }
  }

  private static void check(
      CompiledRules.Block block,
      Declaration text,
      Declaration background,
      LintedProject project,
      Findings findings) {
    for (LintedProject.Scope scope : block.scopesIn(project)) {
      // What shows through a translucent background is not known, and invisible text is meant to be
      // so.
      if (valueOf(text, project, scope) instanceof Color ink
          && valueOf(background, project, scope) instanceof Color paper
          && paper.alpha() == 1
          && ink.alpha() > 0) {
        double ratio = ink.contrastOn(paper) + 1e-9;
        double least = ratio < USUAL && isLarge(block, project, scope) ? LARGE_TEXT : USUAL;
        if (ratio < least) {
          Diagnostic warning =
              Code.LOW_CONTRAST.warning(
                  "this text has a contrast below " + Css.number(least) + ":1 on its background");
          String example =
              (scope.theme().isEmpty() ? "" : "under " + scope.theme() + ", ")
                  + ink.css()
                  + " on "
                  + paper.css()
                  + " has "
                  + Color.formatContrast(ratio)
                  + ":1";
          findings.add(
              Code.LOW_CONTRAST,
              project,
              scope.theme(),
              warning
                  .at(requireNonNull(text.origin()))
                  .withNote(example + " in " + project.name(), background.origin()));
        }
      }
    }
  }

  private static boolean isLarge(
      CompiledRules.Block block, LintedProject project, LintedProject.Scope scope) {
    Design design = project.design();
    // The rule may take its size from a font set.
    Mixins mixins =
        Mixins.of(
            design.sassContext(),
            design.fonts().styles(),
            UnaryOperator.identity(),
            project.inputs());
    CompiledRules.Block expanded =
        CompiledRules.of(mixins.expand(block.declarations(), project.inputs()).nodes())
            .blocks()
            .get(0);
    double pixels =
        valueOf(expanded.last("font-size"), project, scope) instanceof Quantity size
            ? size.pixels().orElse(0)
            : 0;
    Value weight = valueOf(expanded.last("font-weight"), project, scope);
    boolean bold =
        weight != null
            && (weight.css().equals("bold")
                || (weight instanceof Quantity number && number.number() >= 700));
    return pixels >= (bold ? LARGE_BOLD_PIXELS : LARGE_PIXELS);
  }

  /**
   * The one value that a declaration has in a scope; null if it has several, or that is not known.
   */
  private static @Nullable Value valueOf(
      @Nullable Declaration declaration, LintedProject project, LintedProject.Scope scope) {
    CssValue value =
        CssValue.parse(declaration == null ? "" : declaration.value()).withoutImportant();
    if (value.size() != 1) {
      return null;
    }
    String property = PropertyRules.propertyOf(value.get(0));
    if (property != null) {
      Token token = project.tokenOf(property, scope);
      return token == null ? null : token.value();
    }
    Value literal = Quantity.parse(value.text());
    literal = literal != null ? literal : ColorParser.parse(value.text());
    return literal != null ? literal : new Value.Text(value.text(), Value.Text.Kind.OTHER);
  }
}
