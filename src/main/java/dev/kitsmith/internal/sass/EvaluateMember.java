package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.fonts.FontStyle;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.icons.Sprite;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.sass.engine.SassValue;
import dev.kitsmith.internal.sass.engine.SassValue.Text;
import dev.kitsmith.internal.tokens.FixedPaths;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.value.Quantity;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Evaluates one call of a member, such as {@code font-set:light,13}, in one project. It runs again
 * whenever any token changes, but a compile that made the call runs again only if the result
 * differs.
 */
record EvaluateMember(Query<SassContext> project, String call) implements Query<MemberResult> {
  @Override
  public List<?> key() {
    return List.of(project.key(), call);
  }

  @Override
  public MemberResult compute(Inputs inputs, Diagnostics diagnostics) {
    if (call.startsWith(TokenMarkers.CALL)) {
      String plain = call.substring(TokenMarkers.CALL.length());
      return TokenMarkers.replace(plain, inputs.get(new EvaluateMember(project, plain)));
    }
    SassContext context = inputs.get(project);
    Member member = Member.named(call.substring(0, Math.max(0, call.indexOf(':'))));
    if (member == null) {
      return MemberResult.error(Code.SASS.error("Kitsmith has no member for '" + call + "'"));
    }
    String all = call.substring(member.sassName().length() + 1);
    int comma = all.lastIndexOf(',');
    String first = comma < 0 ? all : all.substring(0, comma);
    String second = all.substring(comma + 1);
    return switch (member) {
      case TOKEN -> withToken(context, all, token -> value(context, token));
      case TOKEN_VAR ->
          withToken(context, all, token -> word(context.properties().reference(token)));
      case CELLS -> withGrid(context, member, grid -> cells(grid, first, second));
      case SCREEN -> withGrid(context, member, grid -> screen(grid, first));
      case FONT_SET -> font(context, first, second);
      case ICON -> icon(context, first, !second.isEmpty());
      case GLYPH -> glyph(context, all);
    };
  }

  private static MemberResult withToken(
      SassContext context, String name, Function<Token, MemberResult> evaluate) {
    Token token = context.tokens().find(name);
    return token == null
        ? unlessReported(context, name, context.tokens().unknown(name))
        : evaluate.apply(token);
  }

  private static MemberResult value(SassContext context, Token token) {
    SassValue value = SassValues.of(token.value());
    if (!context.properties().isThemed(token)) {
      return MemberResult.of(value);
    }
    Diagnostic warning =
        Code.THEMED_TOKEN
            .warning("a theme changes " + token.name() + ", and token() will not follow it")
            .withNote("use token-var('" + token.name() + "')");
    return new MemberResult(value, warning, "");
  }

  private static MemberResult withGrid(
      SassContext context, Member member, Function<Grid, MemberResult> evaluate) {
    Grid grid = context.grid();
    if (grid != null) {
      return evaluate.apply(grid);
    }
    // Grid tokens that gave no grid have been reported.
    return context.tokens().tree(FixedPaths.GRID).isPresent()
        ? MemberResult.ALREADY_REPORTED
        : unlessReported(
            context,
            FixedPaths.GRID,
            Code.NO_GRID.error(member.sassName() + "() needs a grid, and the tokens have none"));
  }

  private static MemberResult cells(Grid grid, String count, String name) {
    Quantity cells = Quantity.parse(count);
    if (cells == null || !cells.isUnitless()) {
      return MemberResult.error(
          Code.WRONG_TYPE.error(
              "cells(): expected a number without a unit, found '" + count + "'"));
    }
    int index = grid.names().indexOf(name.isEmpty() ? grid.fallback().name() : name);
    return index < 0
        ? unknownBreakpoint(grid, name)
        : MemberResult.of(SassValues.of(grid.breakpoints().get(index).cells(cells.number())));
  }

  /** The query, and whether the rules hold under {@code .no-mq} too. */
  private static MemberResult screen(Grid grid, String list) {
    List<String> names = new ArrayList<>();
    for (String name : list.split(",", -1)) {
      if (!grid.names().contains(name.strip())) {
        return unknownBreakpoint(grid, name.strip());
      }
      names.add(name.strip());
    }
    SassValue isDefault = new SassValue.Bool(names.contains(grid.fallback().name()));
    return MemberResult.of(
        new SassValue.Items(List.of(new Text(grid.query(names), true), isDefault), false));
  }

  private static MemberResult unknownBreakpoint(Grid grid, String name) {
    return MemberResult.error(
        Spelling.unknown(Code.UNKNOWN_BREAKPOINT, "breakpoint", name, grid.names()));
  }

  private static MemberResult font(SassContext context, String set, String size) {
    Set<String> sets = new LinkedHashSet<>();
    List<String> sizes = new ArrayList<>();
    for (FontStyle style : context.fonts().styles()) {
      sets.add(style.set());
      if (style.set().equals(set)) {
        sizes.add(style.size());
      }
    }
    if (sizes.contains(size)) {
      return word(Markers.value(set, size));
    }
    Code code = Code.UNKNOWN_FONT;
    return unlessReported(
        context,
        FixedPaths.FONT_SETS,
        sizes.isEmpty()
            ? Spelling.unknown(code, "font set", set, sets)
            : code.error("the font set '" + set + "' has no size '" + size + "'")
                .withNote("expected one of " + String.join(", ", sizes)));
  }

  private static MemberResult icon(SassContext context, String name, boolean inverted) {
    Set<String> names = new LinkedHashSet<>();
    for (Sprite.Icon icon : context.sprite().icons()) {
      if (icon.name().equals(name) && icon.inverted() == inverted) {
        return word(Markers.value(icon));
      }
      names.add(icon.name());
    }
    return MemberResult.error(
        names.contains(name)
            ? Code.UNKNOWN_ICON.error(
                "the icon '" + name + "' has no " + (inverted ? "inverted" : "plain") + " look")
            : Spelling.unknown(Code.UNKNOWN_ICON, "icon", name, names));
  }

  private static MemberResult glyph(SassContext context, String name) {
    if (context.glyphs().hasSymbols() && !context.glyphs().hasFont()) {
      return MemberResult.error(
          Code.UNKNOWN_GLYPH.error(
              "the glyph mixin needs the icon font, but glyphs.font is false"));
    }
    Set<String> names = context.glyphs().codePoints().keySet();
    return names.contains(name)
        ? word(Markers.value(name, ""))
        : MemberResult.error(Spelling.unknown(Code.UNKNOWN_GLYPH, "glyph", name, names));
  }

  private static MemberResult unlessReported(SassContext context, String path, Diagnostic error) {
    return context.tokens().hasErrorsAt(path)
        ? MemberResult.ALREADY_REPORTED
        : MemberResult.error(error);
  }

  private static MemberResult word(String css) {
    return MemberResult.of(new Text(css, false));
  }
}
