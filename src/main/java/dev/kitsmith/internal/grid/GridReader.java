package dev.kitsmith.internal.grid;

import dev.kitsmith.internal.concurrent.Lazy;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.tokens.FixedPaths;
import dev.kitsmith.internal.tokens.Names;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.TokenTree;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and checks the {@code grid} tokens. */
public final class GridReader {
  private static final Lazy<Pattern> RANGE = Lazy.pattern("(\\d+)(?: ?\\.\\. ?(\\d+))?");

  /** Zoomed windows have fractional widths, so a range ends this many pixels before the next. */
  private static final double RANGE_GAP = 0.02;

  private final Diagnostics diagnostics;

  private GridReader(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** The grid, unless the tokens describe none or a faulty one. */
  public static Optional<Grid> read(Tokens tokens, List<Theme> themes, Diagnostics diagnostics) {
    if (tokens.hasErrorsAt(FixedPaths.GRID)) {
      return Optional.empty();
    }
    themes.forEach(theme -> refuseChanges(tokens, theme, diagnostics));
    GridReader reader = new GridReader(diagnostics);
    return tokens
        .tree(FixedPaths.GRID)
        .flatMap(tree -> diagnostics.attempt(() -> reader.grid(tree)))
        .flatMap(grid -> grid);
  }

  private static void refuseChanges(Tokens tokens, Theme theme, Diagnostics diagnostics) {
    for (Token token : theme.tokens().all()) {
      if (token.structural() && token.path().isWithin(FixedPaths.GRID)) {
        Token base = tokens.find(token.name());
        if (base == null || !base.value().css().equals(token.value().css())) {
          String change = "the theme " + theme.name() + " changes " + token.name();
          diagnostics.add(
              Code.THEMED_GRID
                  .error(change + ", but a theme cannot change the grid")
                  .at(token.span()));
        }
      }
    }
  }

  private Optional<Grid> grid(TokenTree tree) {
    List<String> keys = List.of("gutter", "default", "percents", "breakpoints");
    diagnostics.guard(() -> tree.allowOnly(keys, diagnostics));
    Quantity none = Quantity.of(0, "px");
    Quantity gutter = optional(tree, "gutter", Token::length, none);
    List<Double> percents = optional(tree, "percents", GridReader::percents, List.of());
    TokenTree all = tree.require("breakpoints");
    if (all.children().isEmpty()) {
      throw new Fault(Code.WRONG_SHAPE, "the grid needs at least one breakpoint", all.span());
    }
    List<Breakpoint> read = new ArrayList<>();
    for (TokenTree each : all.children()) {
      diagnostics.attempt(() -> breakpoint(each, read)).ifPresent(read::add);
    }
    if (read.size() < all.children().size()) {
      return Optional.empty();
    }
    List<Breakpoint> breakpoints = joined(read);
    Breakpoint fallback =
        optional(tree, "default", name -> named(name, breakpoints), breakpoints.get(0));
    return Optional.of(new Grid(gutter, percents, breakpoints, fallback));
  }

  private <T> T optional(TokenTree tree, String key, Function<Token, T> reader, T fallback) {
    return tree.find(key)
        .flatMap(child -> diagnostics.attempt(() -> reader.apply(child.token())))
        .orElse(fallback);
  }

  private static Breakpoint named(Token name, List<Breakpoint> breakpoints) {
    Map<String, Breakpoint> byName = new LinkedHashMap<>();
    breakpoints.forEach(breakpoint -> byName.put(breakpoint.name(), breakpoint));
    String wanted = name.value().unquoted();
    Breakpoint found = byName.get(wanted);
    if (found == null) {
      throw new Fault(
          Spelling.unknown(Code.UNKNOWN_BREAKPOINT, "breakpoint", wanted, byName.keySet())
              .at(name.span()));
    }
    return found;
  }

  private static List<Double> percents(Token token) {
    Set<Double> percents = new LinkedHashSet<>();
    for (Value item : token.value().commaSeparated()) {
      if (!(item instanceof Quantity percent)
          || !(percent.isUnitless() || percent.unit().equals("%"))
          || percent.number() <= 0
          || percent.number() > 100) {
        throw token.expected("a list of numbers above 0 and up to 100");
      }
      percents.add(percent.number());
    }
    return List.copyOf(percents);
  }

  private Breakpoint breakpoint(TokenTree tree, List<Breakpoint> earlier) {
    tree.allowOnly(List.of("media", "cols", "wrapper"), diagnostics);
    String word = Names.classWord(tree.key(), tree.span());
    for (Breakpoint other : earlier) {
      if (other.word().equals(word)) {
        throw new Fault(
            Code.NAME_CLASH
                .error("two breakpoints give the class word " + word)
                .at(tree.span())
                .withNote("the other is here", other.span()));
      }
    }
    Optional<TokenTree> media = tree.find("media");
    media.ifPresent(bounds -> bounds.allowOnly(List.of("min", "max"), diagnostics));
    Quantity min = media.flatMap(bounds -> bounds.find("min")).map(GridReader::width).orElse(null);
    Quantity max = media.flatMap(bounds -> bounds.find("max")).map(GridReader::width).orElse(null);
    if (min != null && max != null && pixels(min) > pixels(max)) {
      throw new Fault(Code.BAD_BREAKPOINT, tree.key() + " has a min above its max", tree.span());
    }
    List<Integer> columns = columns(tree.require("cols").token());
    Quantity wrapper = tree.require("wrapper").token().length();
    return new Breakpoint(tree.key(), word, min, max, columns, wrapper, tree.span());
  }

  private static Quantity width(TokenTree bound) {
    Quantity width = bound.token().length();
    if (width.pixels().isEmpty()) {
      throw bound.token().expected("a width in px, em or rem");
    }
    return width;
  }

  /** Parses a count. The cast turns a number that is too large into {@code Integer.MAX_VALUE}. */
  private static int count(String digits) {
    return (int) Double.parseDouble(digits);
  }

  /** A range such as {@code 1..47}, a list of numbers and ranges, or a count. */
  private static List<Integer> columns(Token token) {
    SortedSet<Integer> columns = new TreeSet<>();
    boolean listed = token.value() instanceof Value.Series || token.span().text().startsWith("[");
    for (Value item : token.value().commaSeparated()) {
      Matcher range = RANGE.get().matcher(item.css());
      if (!range.matches()) {
        throw token.expected("a range such as 1..47, a list or a count");
      }
      int first = count(range.group(1));
      int last = range.group(2) == null ? first : count(range.group(2));
      if (last > Limits.COLUMNS) {
        throw new Fault(
            Limits.exceeded(token.name(), "1,000 columns per breakpoint").at(token.span()));
      }
      if (first > last || last == 0) {
        throw token.expected("column counts that rise from 1");
      }
      for (int count = listed || range.group(2) != null ? first : 1; count <= last; count++) {
        columns.add(count);
      }
    }
    if (columns.isEmpty()) {
      throw token.expected("at least one column");
    }
    return List.copyOf(columns);
  }

  /** Sorts the breakpoints, and ends each just where the next starts. */
  private List<Breakpoint> joined(List<Breakpoint> unsorted) {
    List<Breakpoint> all = new ArrayList<>(unsorted);
    all.sort(Comparator.comparingDouble(each -> each.min() == null ? 0 : pixels(each.min())));
    for (int i = 0; i + 1 < all.size(); i++) {
      Breakpoint narrow = all.get(i);
      Breakpoint wide = all.get(i + 1);
      Quantity end = narrow.max();
      Quantity start = wide.min();
      if (end == null || start == null || pixels(end) >= pixels(start)) {
        report(narrow, wide, "overlap");
      } else if (pixels(start) - pixels(end) > 1 + RANGE_GAP) {
        report(narrow, wide, "leave a gap from " + end.css() + " to " + start.css());
      } else if (pixels(start) - pixels(end) > RANGE_GAP) {
        all.set(i, narrow.withMax(start.times(1 - RANGE_GAP / pixels(start))));
      }
    }
    return List.copyOf(all);
  }

  private void report(Breakpoint narrow, Breakpoint wide, String problem) {
    String both = "the breakpoints " + narrow.name() + " and " + wide.name() + " ";
    diagnostics.add(
        Code.BAD_BREAKPOINT
            .error(both + problem)
            .at(wide.span())
            .withNote("give " + narrow.name() + " a max one pixel below this min", narrow.span()));
  }

  private static double pixels(Quantity width) {
    return width.pixels().orElseThrow();
  }
}
