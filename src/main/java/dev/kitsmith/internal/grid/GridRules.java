package dev.kitsmith.internal.grid;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.css.ClassNames;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import java.util.ArrayList;
import java.util.List;

/** Generates the rules of the {@code grid} and {@code hidden} classes. */
public final class GridRules {
  private static final Entity GRID = Entity.ofBlock("grid");
  private static final Entity ROW = GRID.withElement("row");
  private static final Entity COLUMN = GRID.withElement("col");
  private static final Entity HIDDEN = Entity.ofBlock("hidden");

  /** It is {@code !important} to override any {@code display} from the element's own block. */
  private static final Declaration HIDE = new Declaration("display", "none !important");

  private final Grid grid;
  private final ClassNames names;

  private GridRules(Grid grid, ClassNames names) {
    this.grid = grid;
    this.names = names;
  }

  public static List<CssNode> of(Grid grid, ClassNames names) {
    GridRules writer = new GridRules(grid, names);
    List<CssNode> rules = new ArrayList<>(writer.everywhere());
    for (Breakpoint breakpoint : grid.breakpoints()) {
      rules.addAll(grid.at(List.of(breakpoint.name()), writer.at(breakpoint)));
    }
    return rules;
  }

  private List<Rule> everywhere() {
    String padding = grid.gutter().times(0.5).css();
    return List.of(
        rule(GRID, new Declaration("margin-right", "auto"), new Declaration("margin-left", "auto")),
        rule(ROW, new Declaration("display", "flex"), new Declaration("flex-wrap", "wrap")),
        rule(
            COLUMN,
            new Declaration("box-sizing", "border-box"),
            new Declaration("flex", "none"),
            new Declaration("width", "100%"),
            new Declaration("padding-right", padding),
            new Declaration("padding-left", padding)),
        rule(HIDDEN, HIDE));
  }

  private List<Rule> at(Breakpoint breakpoint) {
    List<Rule> rules = new ArrayList<>();
    rules.add(width(GRID, breakpoint.wrapper().css()));
    for (int count : breakpoint.columns()) {
      Entity column = COLUMN.withModifier(breakpoint.word(), Integer.toString(count));
      rules.add(width(column, breakpoint.cells(count).css()));
    }
    for (double percent : grid.percents()) {
      String word = "percent-" + Css.number(percent).replace('.', '-');
      double share = percent == 33 ? 100.0 / 3 : percent == 66 ? 200.0 / 3 : percent;
      rules.add(width(COLUMN.withModifier(breakpoint.word(), word), Css.number(share) + "%"));
    }
    rules.add(rule(HIDDEN.withModifier(breakpoint.word()), HIDE));
    return rules;
  }

  private Rule width(Entity entity, String width) {
    return rule(entity, new Declaration("width", width));
  }

  private Rule rule(Entity entity, Declaration... declarations) {
    return new Rule(names.selector(entity), List.of(declarations));
  }
}
