package dev.kitsmith.internal.lint;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.ComponentValue;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssToken;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.grid.Breakpoint;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.sass.Markers;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.value.Quantity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rule {@code off-scale}. A project without font sets, or without a grid, has no such scale.
 */
record ScaleRule(LintedKit kit) {
  private static final double SAME_SIZE = 0.05;
  private static final Pattern ICON_SELECTOR =
      Pattern.compile("(?i)[._-](glyph|icon)(?![a-z])[^ ,]*$");

  /** A query that ends where a breakpoint starts is often written a pixel short of it. */
  private static final double SAME_WIDTH = 1.01;

  void check(Findings findings) {
    Map<LintedProject, NavigableSet<Double>> sizes = new HashMap<>();
    kit.projects().forEach(project -> sizes.put(project, fontSizes(project)));
    for (LintedKit.Shared<CompiledRules> shared : kit.rules()) {
      for (CompiledRules.Block block : shared.item().blocks()) {
        for (Declaration declaration :
            setsRootSize(block) || sizesIcon(block)
                ? List.<Declaration>of()
                : block.declarations()) {
          ComponentValue size = fontSize(declaration);
          for (LintedProject project :
              size == null ? List.<LintedProject>of() : shared.projects()) {
            check(
                requireNonNull(size),
                requireNonNull(declaration.origin()),
                requireNonNull(sizes.get(project)),
                true,
                project,
                findings);
          }
        }
      }
      for (AtRule media : shared.item().mediaRules()) {
        for (ComponentValue width : widths(media)) {
          shared
              .projects()
              .forEach(
                  project ->
                      check(
                          width,
                          requireNonNull(media.origin()),
                          breakpoints(project),
                          false,
                          project,
                          findings));
        }
      }
    }
  }

  private void check(
      ComponentValue length,
      Span origin,
      NavigableSet<Double> scale,
      boolean isFont,
      LintedProject project,
      Findings findings) {
    Quantity quantity = Quantity.parse(length.text());
    double pixels = quantity == null ? 0 : quantity.pixels().orElse(0);
    if (pixels <= 0 || scale.isEmpty()) {
      return;
    }
    double nearest =
        Collections.min(scale, Comparator.comparingDouble(step -> Math.abs(step - pixels)));
    if (Math.abs(nearest - pixels) < (isFont ? SAME_SIZE : SAME_WIDTH)) {
      return;
    }
    Statement statement = kit.statementAt(origin);
    // A size that a token gives was chosen in the kit, and is no stray one.
    if (statement == null
        || statement.tokens().stream().noneMatch(token -> token.is(TokenKind.FUNCTION, "token"))) {
      Diagnostic warning =
          Code.OFF_SCALE.warning(
              isFont
                  ? "no font set has the size " + length.text()
                  : "no breakpoint is at " + length.text());
      findings.add(
          Code.OFF_SCALE,
          project,
          "",
          warning
              .at(kit.find(length.text(), origin))
              .withNote("the nearest is " + Css.pixels(nearest)));
    }
  }

  /** The size of the root element is the unit of the others. */
  private static boolean setsRootSize(CompiledRules.Block block) {
    return block.context().contains("html") || block.context().contains(":root");
  }

  /** The font size of a glyph is the size of an icon, and of no text. */
  private static boolean sizesIcon(CompiledRules.Block block) {
    return block.last(Markers.GLYPH) != null
        || block.context().stream().anyMatch(selector -> ICON_SELECTOR.matcher(selector).find());
  }

  /** The size that a declaration sets, unless it is relative to the text around it; else null. */
  private static @Nullable ComponentValue fontSize(Declaration declaration) {
    if (declaration.property().equalsIgnoreCase("font-size")
        || declaration.property().equalsIgnoreCase("font")) {
      for (ComponentValue part : CssValue.parse(declaration.value()).parts()) {
        if (part.isDelim('/')
            || (part instanceof CssToken size
                && size.kind() == TokenKind.DIMENSION
                && size.unit().equalsIgnoreCase("em"))) {
          return null;
        }
        if (part.kind() == TokenKind.DIMENSION) {
          return part;
        }
      }
    }
    return null;
  }

  /** The lengths that a query compares the window's width with. */
  private static List<ComponentValue> widths(AtRule media) {
    List<ComponentValue> lengths = new ArrayList<>();
    for (ComponentValue part : CssValue.parse(media.prelude()).descendants()) {
      if (part instanceof ComponentValue.Block feature
          && feature.content().parts().stream()
              .anyMatch(
                  each ->
                      each.kind() == TokenKind.IDENT
                          && each.value().matches("(?i)(min-|max-)?width"))) {
        feature.content().parts().stream()
            .filter(each -> each.kind() == TokenKind.DIMENSION)
            .forEach(lengths::add);
      }
    }
    return lengths;
  }

  private static NavigableSet<Double> fontSizes(LintedProject project) {
    NavigableSet<Double> sizes = new TreeSet<>();
    for (LintedProject.Scope scope : project.scopes()) {
      for (Token token : scope.tokens().all()) {
        if (token.structural()
            && token.path().key().equals("font-size")
            && token.value() instanceof Quantity size) {
          size.pixels().ifPresent(sizes::add);
        }
      }
    }
    return sizes;
  }

  private static NavigableSet<Double> breakpoints(LintedProject project) {
    NavigableSet<Double> widths = new TreeSet<>();
    Grid grid = project.design().grid();
    for (Breakpoint breakpoint : grid == null ? List.<Breakpoint>of() : grid.breakpoints()) {
      Stream.of(breakpoint.min(), breakpoint.max())
          .filter(Objects::nonNull)
          .forEach(width -> width.pixels().ifPresent(widths::add));
    }
    return widths;
  }
}
