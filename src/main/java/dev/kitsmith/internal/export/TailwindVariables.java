package dev.kitsmith.internal.export;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.Definition;
import dev.kitsmith.internal.tokens.Names;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the Tailwind variables of tokens. Each token has a main one, which references use. It has
 * a second where Tailwind would look for another name, unless some token's main variable has that.
 */
final class TailwindVariables {
  /**
   * One variable, which has the value of its token.
   *
   * @param namespace null if no utility could use it
   */
  record Variable(String name, Token token, @Nullable Namespace namespace) {
    /** Whether it ends up in media or container queries. */
    boolean isInQueries() {
      return Namespace.BREAKPOINT.equals(namespace) || Namespace.CONTAINER.equals(namespace);
    }
  }

  /** What Tailwind reads beside a font size, as in {@code --text-lg--line-height}. */
  private static final List<String> WITH_SIZE =
      List.of("line-height", "font-weight", "letter-spacing");

  private final String prefix;
  private final CustomProperties properties;
  private final Map<String, String> mainNames;
  private final Map<String, Variable> variables = new LinkedHashMap<>();

  TailwindVariables(ExportInput input, Diagnostics diagnostics) {
    this.prefix = input.options().prefix();
    this.properties = input.properties();
    List<Token> tokens = input.exported();
    this.mainNames = mainNames(tokens, diagnostics);
    Map<String, TextStyle> styles = TextStyle.ofTypography(input);
    for (Token token : tokens) {
      String name = requireNonNull(mainNames.get(token.name()));
      // Tailwind would take a font shorthand in --text-lg for the size of the class text-lg.
      if (styles.containsKey(token.name()) && name.startsWith("--text-")) {
        mainNames.remove(token.name());
      } else {
        add(name, token, namespace(token));
      }
    }
    tokens.forEach(this::addUsualName);
    styles.values().forEach(this::addTextStyle);
  }

  Collection<Variable> all() {
    return variables.values();
  }

  @Nullable Variable named(String name) {
    return variables.get(name);
  }

  /**
   * The CSS of a variable. Those in queries keep no references, since {@code var()} fails there.
   */
  String value(Variable variable, ExportInput input) {
    if (variable.isInQueries()) {
      return inRem(variable.token().value());
    }
    LinkedValue linked = LinkedValue.of(variable.token(), input);
    return linked.rewrite(linked.value().css(), text -> text, this::reference);
  }

  private String reference(Token target) {
    String name = mainNames.get(target.name());
    return name == null ? target.value().css() : "var(" + name + ")";
  }

  /** Tailwind sorts queries by their unit before their size, and its own are in rem. */
  static String inRem(Value width) {
    return width instanceof Quantity length
            && length.pixels().isPresent()
            && !length.unit().equals("rem")
        ? Css.exactNumber(length.pixels().getAsDouble() / 16) + "rem"
        : width.css();
  }

  /** The variable for a key of a namespace, with the prefix. */
  String name(Namespace namespace, String key) {
    return namespace.variable(
        Names.kebab(prefix) + (prefix.isEmpty() || key.isEmpty() ? "" : "-") + key);
  }

  private void add(String name, Token token, @Nullable Namespace namespace) {
    variables.putIfAbsent(name, new Variable(name, token, namespace));
  }

  /** The namespace's phrase is dropped unless that causes a clash, as for color.red and red. */
  private Map<String, String> mainNames(List<Token> tokens, Diagnostics diagnostics) {
    Map<String, Integer> counts = new HashMap<>();
    tokens.forEach(token -> counts.merge(mainName(token, true), 1, Integer::sum));
    return Identifiers.distinct(
        tokens,
        token -> mainName(token, counts.getOrDefault(mainName(token, true), 0) == 1),
        diagnostics);
  }

  private String mainName(Token token, boolean shortened) {
    Namespace namespace = namespace(token);
    if (namespace == null) {
      return properties.name(token);
    }
    return name(
        namespace, withDecimal(token, shortened ? namespace.strip(words(token)) : words(token)));
  }

  /** Tailwind's class {@code p-0.5} reads the variable {@code --spacing-0_5}. */
  private static String withDecimal(Token token, String key) {
    return token.path().key().matches("\\d+\\.\\d+") ? key.replaceFirst("-(?=\\d+$)", "_") : key;
  }

  private void addUsualName(Token token) {
    Namespace namespace =
        Namespace.isColorFunction(token.value()) ? Namespace.COLOR : namespace(token);
    // A typography token's members get their usual names from its text style.
    if (namespace == null || token.definition().role() == Definition.Role.MEMBER) {
      return;
    }
    String key = withDecimal(token, namespace.stripAfterCategories(Names.kebab(words(token))));
    if (token.path().key().matches("\\d+/\\d+")) {
      key = key.replaceFirst("-(?=\\d+$)", "\\\\/");
    } else if (token.path().key().equals("DEFAULT")) {
      key = key.replaceFirst("-?default$", "");
    }
    // A bare --spacing is the step of all numbered classes, so no token gets it in passing.
    if (key.isEmpty() && namespace.equals(Namespace.SPACING)) {
      return;
    }
    String name = name(namespace, key);
    if (name.equals(mainNames.get(token.name()))) {
      variables.put(name, new Variable(name, token, namespace));
    } else {
      add(name, token, namespace);
    }
  }

  private void addTextStyle(TextStyle style) {
    Token size = style.members().get("font-size");
    if (size == null) {
      return;
    }
    String words = words(style.token());
    String name = name(Namespace.TEXT, Namespace.withoutCategory(words));
    if (variables.containsKey(name)) {
      name = name(Namespace.TEXT, words);
    }
    if (!variables.containsKey(name)) {
      add(name, size, Namespace.TEXT);
      for (String property : WITH_SIZE) {
        Token member = style.members().get(property);
        if (member != null) {
          add(name + "--" + property, member, Namespace.TEXT);
        }
      }
    }
  }

  private static @Nullable Namespace namespace(Token token) {
    return token.value().css().isEmpty() ? null : Namespace.of(token, Names.kebab(words(token)));
  }

  private static String words(Token token) {
    return Identifiers.words("", token.path(), true);
  }
}
