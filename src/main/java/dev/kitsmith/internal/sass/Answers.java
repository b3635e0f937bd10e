package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.fonts.FontStyle;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.icons.Sprite;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.sass.engine.SassValue;
import dev.kitsmith.internal.sass.engine.SassValue.Text;
import dev.kitsmith.internal.tokens.FixedPaths;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.value.Quantity;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Answers members' questions from one project's design. Safe for any thread. */
final class Answers {
  private final SassContext context;

  private final Map<String, Answer> given = new ConcurrentHashMap<>();

  Answers(SassContext context) {
    this.context = context;
  }

  /** The answer to a question such as {@code font-set:light,13}. */
  Answer to(String question) {
    Answer answer = given.get(question);
    return answer != null ? answer : given.computeIfAbsent(question, this::workOut);
  }

  private Answer workOut(String question) {
    Member member = Member.asking(question);
    if (member == null) {
      return Answer.error(Code.SASS.error("Kitsmith has no member for '" + question + "'"));
    }
    String all = question.substring(member.sassName().length() + 1);
    int comma = all.lastIndexOf(',');
    String first = comma < 0 ? all : all.substring(0, comma);
    String second = all.substring(comma + 1);
    return switch (member) {
      case TOKEN -> withToken(all, this::value);
      case TOKEN_VAR -> withToken(all, token -> word(context.properties().reference(token)));
      case CELLS -> withGrid(member, grid -> cells(grid, first, second));
      case SCREEN -> withGrid(member, grid -> screen(grid, first));
      case FONT_SET -> font(first, second);
      case ICON -> icon(first, !second.isEmpty());
      case GLYPH -> glyph(all);
    };
  }

  private Answer withToken(String name, Function<Token, Answer> answer) {
    Token token = context.tokens().find(name);
    return token == null
        ? unlessDamaged(name, context.tokens().unknown(name))
        : answer.apply(token);
  }

  private Answer value(Token token) {
    SassValue value = SassValues.of(token.value());
    if (!context.properties().isThemed(token)) {
      return Answer.of(value);
    }
    Diagnostic warning =
        Code.THEMED_TOKEN
            .warning("a theme changes " + token.name() + ", and token() will not follow it")
            .withNote("use token-var('" + token.name() + "')");
    return new Answer(value, warning, "");
  }

  private Answer withGrid(Member member, Function<Grid, Answer> answer) {
    Grid grid = context.grid();
    if (grid != null) {
      return answer.apply(grid);
    }
    // Grid tokens that gave no grid have been reported.
    return context.tokens().tree(FixedPaths.GRID).isPresent()
        ? Answer.DAMAGED
        : unlessDamaged(
            FixedPaths.GRID,
            Code.NO_GRID.error(member.sassName() + "() needs a grid, and the tokens have none"));
  }

  private static Answer cells(Grid grid, String count, String name) {
    Quantity cells = Quantity.parse(count);
    if (cells == null || !cells.isUnitless()) {
      return Answer.error(
          Code.WRONG_TYPE.error(
              "cells(): expected a number without a unit, found '" + count + "'"));
    }
    int index = grid.names().indexOf(name.isEmpty() ? grid.fallback().name() : name);
    return index < 0
        ? unknownBreakpoint(grid, name)
        : Answer.of(SassValues.of(grid.breakpoints().get(index).cells(cells.number())));
  }

  /** The query, and whether the rules hold under {@code .no-mq} too. */
  private static Answer screen(Grid grid, String list) {
    List<String> names = new ArrayList<>();
    for (String name : list.split(",", -1)) {
      if (!grid.names().contains(name.strip())) {
        return unknownBreakpoint(grid, name.strip());
      }
      names.add(name.strip());
    }
    SassValue isDefault = new SassValue.Bool(names.contains(grid.fallback().name()));
    return Answer.of(
        new SassValue.Items(List.of(new Text(grid.query(names), true), isDefault), false));
  }

  private static Answer unknownBreakpoint(Grid grid, String name) {
    return Answer.error(
        Spelling.unknown(Code.UNKNOWN_BREAKPOINT, "breakpoint", name, grid.names()));
  }

  private Answer font(String set, String size) {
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
    return unlessDamaged(
        FixedPaths.FONT_SETS,
        sizes.isEmpty()
            ? Spelling.unknown(code, "font set", set, sets)
            : code.error("the font set '" + set + "' has no size '" + size + "'")
                .withNote("expected one of " + String.join(", ", sizes)));
  }

  private Answer icon(String name, boolean inverted) {
    Set<String> names = new LinkedHashSet<>();
    for (Sprite.Icon icon : context.sprite().icons()) {
      if (icon.name().equals(name) && icon.inverted() == inverted) {
        return word(Markers.value(icon));
      }
      names.add(icon.name());
    }
    return Answer.error(
        names.contains(name)
            ? Code.UNKNOWN_ICON.error(
                "the icon '" + name + "' has no " + (inverted ? "inverted" : "plain") + " look")
            : Spelling.unknown(Code.UNKNOWN_ICON, "icon", name, names));
  }

  private Answer glyph(String name) {
    Set<String> names = context.glyphs().codePoints().keySet();
    return names.contains(name)
        ? word(Markers.value(name, ""))
        : Answer.error(Spelling.unknown(Code.UNKNOWN_GLYPH, "glyph", name, names));
  }

  private Answer unlessDamaged(String path, Diagnostic error) {
    return context.tokens().isDamaged(path) ? Answer.DAMAGED : Answer.error(error);
  }

  private static Answer word(String css) {
    return Answer.of(new Text(css, false));
  }
}
