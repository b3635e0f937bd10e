package dev.kitsmith.internal.lint;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.blocks.StyleFiles;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssSpecs;
import dev.kitsmith.internal.css.CssToken;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Where;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.ColorSpace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The rule {@code raw-color}. */
final class RawColorRule {
  /** The distance in Oklab below which two colours pass for one. About 0.02 can just be seen. */
  private static final double NEAR = 0.01;

  private static final double NEAR_ALPHA = 0.01;

  /** In these, {@code var()} is not allowed. */
  private static final Set<String> DESCRIPTOR_RULES =
      Set.of("font-face", "font-palette-values", "property", "page", "counter-style");

  /** A colour token in one scope of one project. */
  private record Swatch(
      Token token,
      Color color,
      double lightness,
      double a,
      double b,
      String project,
      String theme) {
    static Swatch of(Token token, Color color, String project, String theme) {
      double[] oklab = color.in(ColorSpace.OKLAB);
      return new Swatch(token, color, oklab[0], oklab[1], oklab[2], project, theme);
    }
  }

  private final LintedKit kit;
  private final Map<LintedProject, List<Swatch>> swatches = new HashMap<>();

  RawColorRule(LintedKit kit) {
    this.kit = kit;
  }

  /** Whether a CSS function takes colours, and {@code var()} in their place. */
  static boolean takesColors(String function) {
    return function.endsWith("-gradient")
        || Set.of("drop-shadow", "color-mix", "light-dark").contains(function);
  }

  void check(Findings findings) {
    for (LintedKit.Shared<LintedFile> file : kit.files()) {
      for (Statement statement :
          file.item().owner() == LintedFile.Owner.LIBRARY
              ? List.<Statement>of()
              : file.item().statements()) {
        for (ColorLiteral literal : ColorLiteral.in(statement)) {
          if (isDesignChoice(literal, statement, file.projects())) {
            check(literal, statement, file, findings);
          }
        }
      }
    }
  }

  /**
   * A mask's colour is never seen, a fallback is meant to be a literal, and so is a token's own
   * value.
   */
  private static boolean isDesignChoice(
      ColorLiteral literal, Statement statement, List<LintedProject> projects) {
    String property = Objects.requireNonNullElse(statement.property(), "");
    return literal.color().alpha() > 0
        && !property.contains("mask")
        && !literal.functions().contains("var")
        && projects.stream()
            .noneMatch(project -> project.base().byProperty().containsKey(property));
  }

  private void check(
      ColorLiteral literal,
      Statement statement,
      LintedKit.Shared<LintedFile> file,
      Findings findings) {
    List<Swatch> matches = matches(literal.color(), file.projects());
    if (matches.isEmpty()) {
      return;
    }
    Swatch constant =
        matches.stream()
            .filter(each -> differences(each, literal.color(), file.projects()).isEmpty())
            .findFirst()
            .orElse(null);
    Swatch best = constant == null ? matches.get(0) : constant;
    String relation = Colors.areSame(best.color(), literal.color()) ? " is " : " is nearly ";
    Diagnostic warning =
        Code.RAW_COLOR
            .warning(literal.span().text() + relation + "the token " + best.token().name())
            .at(literal.span())
            .withNote(
                best.token().name()
                    + " is "
                    + best.color().css()
                    + (best.theme().isEmpty() ? "" : " in the " + best.theme() + " theme"),
                best.token().span());
    String differs = differences(best, best.color(), file.projects());
    if (!differs.isEmpty()) {
      warning =
          warning.withNote(
              "it is another colour " + differs + ", which this literal does not follow");
    }
    List<String> others =
        matches.stream()
            .filter(each -> each.theme().isEmpty() && Colors.areSame(each.color(), literal.color()))
            .map(each -> each.token().name())
            .distinct()
            .filter(name -> !name.equals(best.token().name()))
            .toList();
    if (!others.isEmpty()) {
      warning = warning.withNote("the same colour is also " + Where.list(others, "token"));
    }
    findings.addForAll(
        Code.RAW_COLOR,
        file.projects(),
        warning,
        constant == null ? null : fix(literal, constant.token(), statement, file));
  }

  /**
   * The tokens that have about this colour anywhere: the nearest first, and then those of no theme.
   */
  private List<Swatch> matches(Color color, List<LintedProject> projects) {
    double[] oklab = color.in(ColorSpace.OKLAB);
    ToDoubleFunction<Swatch> distance =
        each ->
            Math.hypot(
                Math.hypot(each.lightness() - oklab[0], each.a() - oklab[1]), each.b() - oklab[2]);
    List<Swatch> matches = new ArrayList<>();
    for (LintedProject project : projects) {
      for (Swatch each : swatches.computeIfAbsent(project, RawColorRule::swatchesOf)) {
        if (Math.abs(each.lightness() - oklab[0]) < NEAR
            && Math.abs(each.color().alpha() - color.alpha()) < NEAR_ALPHA
            && distance.applyAsDouble(each) < NEAR) {
          matches.add(each);
        }
      }
    }
    matches.sort(
        Comparator.comparing((Swatch each) -> !Colors.areSame(each.color(), color))
            .thenComparing(each -> !each.theme().isEmpty())
            .thenComparingDouble(
                each -> Colors.areSame(each.color(), color) ? 0 : distance.applyAsDouble(each)));
    return matches;
  }

  private static List<Swatch> swatchesOf(LintedProject project) {
    List<Swatch> all = new ArrayList<>();
    for (LintedProject.Scope scope : project.scopes()) {
      for (Token token : scope.tokens().all()) {
        if (token.hasProperty()
            && token.metadata().deprecated() == null
            && token.value() instanceof Color color) {
          all.add(Swatch.of(token, color, project.name(), scope.theme()));
        }
      }
    }
    return all;
  }

  /** Where a token is not this colour, such as "in shop and blog"; empty if it is so everywhere. */
  private static String differences(Swatch swatch, Color color, List<LintedProject> projects) {
    Set<String> names = new TreeSet<>();
    Set<String> themes = new TreeSet<>();
    for (LintedProject project : projects) {
      for (LintedProject.Scope scope : project.scopes()) {
        Token token = scope.tokens().find(swatch.token().name());
        if (token == null || !Colors.areSame(token.value(), color)) {
          if (scope.theme().isEmpty()) {
            names.add(project.name());
            break;
          }
          themes.add(scope.theme());
        }
      }
    }
    String inProjects =
        names.isEmpty()
            ? ""
            : names.size() == projects.size()
                ? "without that theme"
                : Where.projects(names, projects.size());
    return inProjects
        + (names.isEmpty() || themes.isEmpty() ? "" : ", and ")
        + Where.themes(themes);
  }

  /**
   * The token is the same colour everywhere. What is left to check is that the place can take it.
   */
  private LintFinding.@Nullable Fix fix(
      ColorLiteral literal, Token token, Statement statement, LintedKit.Shared<LintedFile> file) {
    String property = statement.property();
    // A variable or a custom property may be read as text, where the spelling counts.
    if (!file.item().isStylesheet()
        || property == null
        || property.startsWith("--")
        || DESCRIPTOR_RULES.contains(statement.atRule())
        || !CssSpecs.isProperty(Css.withoutVendor(property))
        || statement.tokens().stream().anyMatch(RawColorRule::isSassOperator)) {
      return null;
    }
    boolean passedOn = literal.functions().stream().allMatch(RawColorRule::takesColors);
    if (StyleFiles.isSass(file.item().path())
        && file.item().bundled()
        && Colors.isLegacy(literal.color())) {
      boolean isWholeBytes = !literal.span().text().contains("(");
      boolean isComputedWith =
          literal.functions().stream()
              .allMatch(
                  name ->
                      name.matches("(color\\.)?(rgba?|mix|lighten|darken|adjust|scale|change)"));
      boolean isPlain = token.name().matches("[\\p{L}\\p{N}._ -]+");
      return isPlain && (passedOn || (isWholeBytes && isComputedWith)) && !redefinesToken()
          ? new LintFinding.Fix(literal.span(), "token('" + token.name() + "')")
          : null;
    }
    Set<String> names = new HashSet<>();
    for (LintedProject project : file.projects()) {
      String name = project.design().properties().name(token);
      Settings.Properties written = project.design().settings().css().properties();
      if (project.tokenOf(name, project.base()) == null
          || written == Settings.Properties.NONE
          || (written == Settings.Properties.USED && !file.item().bundled())) {
        return null;
      }
      names.add(name);
    }
    return passedOn && names.size() == 1
        ? new LintFinding.Fix(literal.span(), "var(" + names.iterator().next() + ")")
        : null;
  }

  /** Sass could join the colour to text, or compare it. */
  private static boolean isSassOperator(CssToken token) {
    return token.isDelim('+') || token.isDelim('=') || token.isDelim('-');
  }

  private boolean redefinesToken() {
    return kit.files().stream()
        .flatMap(file -> file.item().statements().stream())
        .anyMatch(
            each ->
                each.tokens().size() > 1
                    && each.tokens().get(0).is(TokenKind.AT_KEYWORD, "function")
                    && each.tokens().get(1).value().equals("token"));
  }
}
