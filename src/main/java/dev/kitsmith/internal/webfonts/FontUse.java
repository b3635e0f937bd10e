package dev.kitsmith.internal.webfonts;

import dev.kitsmith.internal.css.ComponentValue;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssToken;
import dev.kitsmith.internal.css.CssTrees;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.GlobalNames;
import dev.kitsmith.internal.css.NameGrammar;
import dev.kitsmith.internal.css.TokenKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Finds what some rules ask of fonts. It follows {@code var()} to every value that the rules give
 * the property. A custom property also counts by itself, since a site's own CSS may read it.
 */
final class FontUse {
  static final int NORMAL = 400;
  static final int BOLD = 700;

  /** What one rule sets. An empty set stands for a property that is inherited. */
  static final class Request {
    final Set<String> families = new TreeSet<>();
    final SortedSet<Integer> weights = new TreeSet<>();

    /** 1 for {@code bolder}, and -1 for {@code lighter}. */
    final Set<Integer> steps = new HashSet<>();

    boolean italic;
  }

  private final GlobalNames names;
  private final Set<String> weightProperties;
  private final Map<String, List<String>> variables = new HashMap<>();
  private final List<Request> requests = new ArrayList<>();
  private final Set<String> axes = new TreeSet<>();
  private final Set<String> serifs = new HashSet<>();

  /**
   * Reads the rules.
   *
   * @param names knows the families to look for
   * @param weightProperties the custom properties that are known to hold a weight
   */
  FontUse(List<? extends CssNode> rules, GlobalNames names, Set<String> weightProperties) {
    this.names = names;
    this.weightProperties = weightProperties;
    List<List<Declaration>> blocks = blocks(rules);
    for (List<Declaration> block : blocks) {
      for (Declaration each : block) {
        if (each.property().startsWith("--")) {
          variables
              .computeIfAbsent(Css.unescape(each.property()), key -> new ArrayList<>())
              .add(each.value());
        }
      }
    }
    for (List<Declaration> block : blocks) {
      Request request = new Request();
      block.forEach(each -> read(each, request));
      keep(request);
    }
  }

  /** The declarations of each rule, without those of at-rules that describe a font. */
  static List<List<Declaration>> blocks(List<? extends CssNode> rules) {
    List<List<Declaration>> blocks = new ArrayList<>();
    CssTrees.forEach(
        rules,
        node -> {
          List<? extends CssNode> children =
              node instanceof CssNode.Rule rule
                  ? rule.children()
                  : node instanceof AtRule rule
                          && !Css.withoutVendor(rule.name()).startsWith("font-")
                      ? rule.body()
                      : List.of();
          List<Declaration> block = new ArrayList<>();
          for (CssNode child : children) {
            if (child instanceof Declaration declaration
                && mayConcernFonts(declaration.property())) {
              block.add(declaration);
            }
          }
          if (!block.isEmpty()) {
            blocks.add(block);
          }
        });
    return blocks;
  }

  private static boolean mayConcernFonts(String property) {
    return property.startsWith("--") || property.regionMatches(true, 0, "font", 0, 4);
  }

  List<Request> requests() {
    return requests;
  }

  /** The families that are named, in lower case. */
  Set<String> families() {
    Set<String> families = new TreeSet<>();
    requests.forEach(request -> families.addAll(request.families));
    return families;
  }

  /**
   * The weights at which a family may be drawn. A rule that sets a family and a weight fixes the
   * pair; either one alone may meet any other through inheritance.
   */
  SortedSet<Integer> weights(String family) {
    boolean inherits =
        requests.stream().anyMatch(it -> it.families.contains(family) && it.weights.isEmpty());
    SortedSet<Integer> weights = new TreeSet<>(inherits ? Set.of(NORMAL) : Set.of());
    Set<Integer> steps = new HashSet<>();
    for (Request request : requests) {
      if (inherits || mayApply(request, family)) {
        weights.addAll(request.weights);
        steps.addAll(request.steps);
      }
    }
    for (int weight : List.copyOf(weights)) {
      if (steps.contains(1)) {
        weights.add(weight < 350 ? NORMAL : weight < 550 ? BOLD : Math.max(weight, 900));
      }
      if (steps.contains(-1)) {
        weights.add(weight < 550 ? Math.min(weight, 100) : weight < 750 ? NORMAL : BOLD);
      }
    }
    return weights;
  }

  /** Few rules reset the style, so italics anywhere may be inherited by any family. */
  boolean usesItalics() {
    return requests.stream().anyMatch(request -> request.italic);
  }

  /** The tags of the axes that the rules set, apart from the weight. */
  Set<String> axes() {
    return axes;
  }

  /** Whether a stack with this family has {@code serif} in it. */
  boolean isSerif(String family) {
    return serifs.contains(family);
  }

  private static boolean mayApply(Request request, String family) {
    return request.families.isEmpty() || request.families.contains(family);
  }

  private void keep(Request request) {
    if (request.italic
        || !request.families.isEmpty()
        || !request.weights.isEmpty()
        || !request.steps.isEmpty()) {
      requests.add(request);
    }
  }

  private void read(Declaration declaration, Request request) {
    String value = declaration.value();
    if (declaration.property().startsWith("--")) {
      readVariable(Css.unescape(declaration.property()), value);
      return;
    }
    switch (declaration.property().toLowerCase(Locale.ROOT)) {
      case "font-family" -> readFamilies("font-family", value, request);
      case "font-weight" -> readWeight(value, request);
      case "font-style" -> parts(value).forEach(part -> request.italic |= isItalic(part));
      case "font" -> {
        readFamilies("font", value, request);
        readShorthand(value, request);
      }
      case "font-stretch", "font-width" ->
          addAxisUnless("wdth", value, "normal", "100%", "inherit");
      case "font-optical-sizing" -> addAxisUnless("opsz", value, "none", "inherit");
      case "font-variation-settings" -> {
        for (ComponentValue part : parts(value)) {
          if (part.kind() == TokenKind.STRING) {
            axes.add(part.value());
          }
        }
      }
      default -> {}
    }
  }

  private void readVariable(String name, String value) {
    Request request = new Request();
    List<NameGrammar.Name> found = names.references(name, value);
    if (found.stream().anyMatch(NameGrammar.Name::isFamily)) {
      readFamilies(name, value, request);
      // A stack has nothing but names, and a typography token starts with a style or a size.
      if (parts(value).stream().anyMatch(FontUse::isSize)) {
        readShorthand(value, request);
      }
    } else if (weightProperties.contains(name)
        || name.toLowerCase(Locale.ROOT).contains("weight")) {
      parts(value).forEach(part -> addWeight(part, request));
    } else {
      request.italic = value.equalsIgnoreCase("italic") || value.equalsIgnoreCase("oblique");
    }
    keep(request);
  }

  private void readFamilies(String property, String value, Request request) {
    Set<String> found = new HashSet<>();
    List<String> values = withVariables(value);
    for (int i = 0; i < values.size(); i++) {
      // A variable in the shorthand may hold all of it, or only the families.
      for (String grammar : i == 0 ? List.of(property) : List.of("font", "font-family")) {
        for (NameGrammar.Name name : names.references(grammar, values.get(i))) {
          if (name.isFamily()) {
            found.add(name.key());
          }
        }
      }
    }
    request.families.addAll(found);
    if (parts(value).stream().anyMatch(part -> part.is(TokenKind.IDENT, "serif"))) {
      serifs.addAll(found);
    }
  }

  private void readWeight(String value, Request request) {
    for (ComponentValue part : parts(value)) {
      addWeight(part, request);
      if (isUnknown(part)) {
        for (int weight = 100; weight <= 900; weight += 100) {
          request.weights.add(weight);
        }
      }
    }
  }

  /** Whether only the browser can tell the value: a calculation, or a variable set elsewhere. */
  private boolean isUnknown(ComponentValue part) {
    return part instanceof ComponentValue.Block call
        && !(call.is(TokenKind.FUNCTION, "var")
            && (call.content().size() != 1
                || variables.containsKey(call.content().get(0).value())));
  }

  private void readShorthand(String value, Request request) {
    Request own = new Request();
    boolean sized = false;
    for (ComponentValue part : parts(value)) {
      // A small number is a line height.
      if (!(part instanceof CssToken token
          && part.kind() == TokenKind.NUMBER
          && token.number() < 50)) {
        addWeight(part, own);
      }
      sized |= isSize(part);
      request.italic |= isItalic(part);
      if (part.kind() == TokenKind.IDENT
          && (part.value().endsWith("condensed") || part.value().endsWith("expanded"))) {
        axes.add("wdth");
      }
    }
    request.steps.addAll(own.steps);
    request.weights.addAll(own.weights);
    // The shorthand resets the weight. With variables, some of its values may lack one.
    if (sized && (own.weights.isEmpty() || withVariables(value).size() > 1)) {
      request.weights.add(NORMAL);
    }
  }

  private static void addWeight(ComponentValue part, Request request) {
    if (part instanceof CssToken token && part.kind() == TokenKind.NUMBER) {
      if (token.number() >= 1 && token.number() <= 1000) {
        request.weights.add((int) Math.round(token.number()));
      }
    } else if (part.kind() == TokenKind.IDENT) {
      switch (part.value().toLowerCase(Locale.ROOT)) {
        case "normal", "initial" -> request.weights.add(NORMAL);
        case "bold" -> request.weights.add(BOLD);
        case "bolder" -> request.steps.add(1);
        case "lighter" -> request.steps.add(-1);
        default -> {}
      }
    }
  }

  private void addAxisUnless(String tag, String value, String... defaults) {
    if (!List.of(defaults)
        .contains(CssValue.parse(value).withoutImportant().text().toLowerCase(Locale.ROOT))) {
      axes.add(tag);
    }
  }

  private static boolean isItalic(ComponentValue part) {
    return part.is(TokenKind.IDENT, "italic") || part.is(TokenKind.IDENT, "oblique");
  }

  private static boolean isSize(ComponentValue part) {
    return part.kind() == TokenKind.DIMENSION || part.kind() == TokenKind.PERCENTAGE;
  }

  /** The parts, at any depth, of a value and of the variables that it reads. */
  private List<ComponentValue> parts(String value) {
    List<ComponentValue> parts = new ArrayList<>();
    withVariables(value).forEach(each -> parts.addAll(CssValue.parse(each).descendants()));
    return parts;
  }

  /** A value, and then every value of the variables that it reads, directly or not. */
  private List<String> withVariables(String value) {
    List<String> values = new ArrayList<>(List.of(value));
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < values.size(); i++) {
      for (ComponentValue part : CssValue.parse(values.get(i)).descendants()) {
        if (part.kind() == TokenKind.IDENT && seen.add(part.value())) {
          values.addAll(variables.getOrDefault(part.value(), List.of()));
        }
      }
    }
    return values;
  }
}
