package dev.kitsmith.internal.guide;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssTokenizer;
import dev.kitsmith.internal.css.CssTrees;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.sass.CompiledStylesheet;
import dev.kitsmith.internal.tokens.PropertyMentions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Finds the classes that a compiled style file styles, and the tokens that it reads. Compiles that
 * differ only in their values, as those of one file in several projects mostly do, give the very
 * same object.
 */
public record ScanStylesheet(CompiledStylesheet stylesheet) implements Query<ScanStylesheet.Found> {
  /**
   * What a style file names.
   *
   * @param tokens the path of each that Sass asked for, and each custom property in a value
   */
  public record Found(Set<String> classes, Set<String> tokens) {}

  @Override
  public List<?> key() {
    return List.of(new Identity(stylesheet));
  }

  @Override
  public Found compute(Inputs inputs, Diagnostics diagnostics) {
    List<String> selectors = new ArrayList<>();
    Set<String> properties = new HashSet<>();
    Consumer<String> addProperty = properties::add;
    CssTrees.forEach(
        stylesheet.nodes(),
        node -> {
          if (node instanceof CssNode.Rule rule) {
            selectors.addAll(rule.selectors());
          } else if (node instanceof CssNode.Declaration declaration) {
            PropertyMentions.scan(declaration.value(), addProperty);
          }
        });
    return inputs.get(new FindNames(selectors, stylesheet.tokens(), properties));
  }

  private record FindNames(List<String> selectors, Set<String> paths, Set<String> properties)
      implements Query<Found> {
    @Override
    public List<?> key() {
      return List.of(selectors, paths, properties);
    }

    @Override
    public Found compute(Inputs inputs, Diagnostics diagnostics) {
      Found found = new Found(new HashSet<>(), new HashSet<>(paths));
      found.tokens().addAll(properties);
      new HashSet<>(selectors).forEach(selector -> addClasses(selector, found.classes()));
      return found;
    }
  }

  private static void addClasses(String selector, Set<String> classes) {
    CssTokenizer tokens = new CssTokenizer(selector);
    boolean afterDot = false;
    while (tokens.next() != TokenKind.EOF) {
      if (afterDot && tokens.kind() == TokenKind.IDENT) {
        classes.add(tokens.token().value());
      }
      afterDot = tokens.kind() == TokenKind.DELIM && selector.charAt(tokens.start()) == '.';
    }
  }
}
