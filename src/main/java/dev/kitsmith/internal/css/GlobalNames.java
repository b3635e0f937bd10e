package dev.kitsmith.internal.css;

import dev.kitsmith.internal.css.ComponentValue.Block;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.NameGrammar.Name;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The keyframes and font faces that some rules define, and the words that refer to them. Such names
 * hold for a whole page, so a widget or a symbol has to rename its own.
 *
 * <p>A word in a custom property means what the properties that read it through {@code var()} take
 * it for. If no rule reads the property, a script may, so its words count as names.
 */
public final class GlobalNames {
  private final Set<String> keyframes = new HashSet<>();
  private final Set<String> families = new HashSet<>();

  /** For each custom property, the grammars of the properties that its value ends up in. */
  private final Map<String, Set<NameGrammar>> readers = new HashMap<>();

  public GlobalNames(List<? extends CssNode> rules) {
    this(rules, Set.of());
  }

  /** {@code otherFamilies} are defined elsewhere, and are given in lower case. */
  public GlobalNames(List<? extends CssNode> rules, Set<String> otherFamilies) {
    families.addAll(otherFamilies);
    List<Declaration> declarations = new ArrayList<>();
    CssTrees.forEach(
        rules,
        node -> {
          if (node instanceof Declaration declaration) {
            declarations.add(declaration);
          } else if (node instanceof AtRule rule && rule.is("keyframes")) {
            keyframes.add(keyframesName(rule));
          } else if (node instanceof AtRule rule && rule.is("font-face")) {
            families.add(family(rule));
          }
        });
    if (!keyframes.isEmpty() || !families.isEmpty()) {
      findReaders(declarations);
    }
  }

  private void findReaders(List<Declaration> declarations) {
    Map<String, List<String>> reads = new HashMap<>();
    for (Declaration declaration : declarations) {
      for (ComponentValue part : CssValue.parse(declaration.value()).descendants()) {
        if (part instanceof Block call
            && call.is(TokenKind.FUNCTION, "var")
            && !call.content().isEmpty()) {
          reads
              .computeIfAbsent(Css.unescape(declaration.property()), key -> new ArrayList<>())
              .add(call.content().get(0).value());
        }
      }
    }
    reads.forEach(
        (property, read) -> {
          Deque<String> pending = new ArrayDeque<>(property.startsWith("--") ? List.of() : read);
          NameGrammar grammar = NameGrammar.of(property);
          while (!pending.isEmpty()) {
            String custom = pending.pop();
            if (readers
                .computeIfAbsent(custom, key -> EnumSet.noneOf(NameGrammar.class))
                .add(grammar)) {
              pending.addAll(reads.getOrDefault(custom, List.of()));
            }
          }
        });
  }

  /** The name that an {@code @keyframes} rule defines. */
  public static String keyframesName(AtRule rule) {
    CssValue prelude = CssValue.parse(rule.prelude());
    return prelude.size() == 1 ? prelude.get(0).value() : rule.prelude();
  }

  /** The family of an {@code @font-face} rule, in lower case, since browsers ignore its case. */
  public static String family(AtRule face) {
    String family = "";
    for (CssNode node : face.body()) {
      if (node instanceof Declaration name && name.property().equalsIgnoreCase("font-family")) {
        for (Name found : NameGrammar.FONT_FAMILY.namesIn(CssValue.parse(name.value()))) {
          family = found.key();
        }
      }
    }
    return family;
  }

  public boolean hasFamilies() {
    return !families.isEmpty();
  }

  /** The places in a property's value that refer to these keyframes and font faces. */
  public List<Name> references(String property, String value) {
    List<Name> found = new ArrayList<>();
    if (keyframes.isEmpty() && families.isEmpty()) {
      return found;
    }
    Set<Integer> taken = new HashSet<>();
    for (NameGrammar grammar : grammars(Css.unescape(property))) {
      if (grammar != NameGrammar.OTHER) {
        for (Name name : grammar.namesIn(CssValue.parse(value))) {
          // Two grammars may find the same words, of which the first is the longer match.
          if ((name.isFamily() ? families : keyframes).contains(name.key())
              && !isSystemFont(property, value, name)
              && taken.add(name.end())) {
            found.add(name);
          }
        }
      }
    }
    return found;
  }

  /** The shorthand needs a size before a family, so {@code font: icon} is the system's font. */
  private static boolean isSystemFont(String property, String value, Name name) {
    return property.toLowerCase(Locale.ROOT).equals("font")
        && value.substring(0, name.start()).isBlank();
  }

  /** The value with each reference renamed. One whose name comes back unchanged stays as typed. */
  public String rename(
      String property,
      String value,
      UnaryOperator<String> keyframesName,
      UnaryOperator<String> familyName) {
    TextEdits edits = new TextEdits(value);
    for (Name name : references(property, value)) {
      String renamed = (name.isFamily() ? familyName : keyframesName).apply(name.text());
      if (!renamed.equals(name.text())) {
        edits.replace(
            name.start(),
            name.end(),
            name.isFamily() ? Css.string(renamed) : Css.identifier(renamed));
      }
    }
    return edits.apply();
  }

  /** Whether a custom property is read both where words are names and where they are not. */
  public boolean isAmbiguous(String property) {
    Set<NameGrammar> grammars = grammars(Css.unescape(property));
    return grammars.size() > 1 && grammars.contains(NameGrammar.OTHER);
  }

  private Set<NameGrammar> grammars(String property) {
    if (!property.startsWith("--")) {
      return EnumSet.of(NameGrammar.of(property));
    }
    return readers.getOrDefault(
        property, EnumSet.of(NameGrammar.FONT_FAMILY, NameGrammar.FONT, NameGrammar.ANIMATION));
  }
}
