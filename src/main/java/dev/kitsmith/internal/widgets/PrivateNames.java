package dev.kitsmith.internal.widgets;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Font faces and keyframes are named for the whole page, where a widget's would replace the host's.
 * So their names get the block's in front: {@code spin} becomes {@code menu-spin}.
 */
final class PrivateNames {
  private static final String STRING = "\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'";
  private static final String WORD = "(?:[-\\w\\P{ASCII}]++|\\\\.)++";
  private static final String URL = "url\\((?:" + STRING + "|[^)])*+\\)";

  /** What may end the part of the {@code font} shorthand that precedes the family. */
  private static final String SIZE =
      "(?:\\d[\\w%]*+|(?:x+-)?(?:small|large)r?|medium|smaller|normal)(?![-\\w])";

  private static final Pattern FAMILY =
      Pattern.compile(
          "(?i)"
              + URL
              + "|"
              + SIZE
              + "|("
              + STRING
              + "|"
              + WORD
              + "(?:\\s++(?!"
              + SIZE
              + ")"
              + WORD
              + ")*+)");
  private static final Pattern ANIMATION =
      Pattern.compile("(?i)" + URL + "|(" + STRING + "|" + WORD + "(?!\\())");

  private final String prefix;
  private final Set<String> families = new HashSet<>();
  private final Set<String> animations = new HashSet<>();
  private final Set<String> usedFamilies = new HashSet<>();

  /** {@code all} is every rule of the widget, since one stylesheet may use what another defines. */
  PrivateNames(String block, List<? extends CssNode> all) {
    this.prefix = block + "-";
    collect(all, block);
  }

  private void collect(List<? extends CssNode> nodes, String block) {
    for (CssNode node : nodes) {
      if (node instanceof AtRule rule && is(rule, "font-face")) {
        families.add(family(rule));
      } else if (node instanceof AtRule rule && is(rule, "keyframes")) {
        // A script may wait for an animation by name, so one that is named after the block stays.
        if (!unquoted(rule.prelude()).startsWith(block)) {
          animations.add(unquoted(rule.prelude()));
        }
      } else if (node instanceof AtRule rule) {
        collect(SelectorScoper.children(rule), block);
      } else if (node instanceof Rule rule) {
        collect(rule.children(), block);
      } else if (node instanceof Declaration declaration
          && mayName(declaration, "font", "-family")) {
        FAMILY
            .matcher(declaration.value())
            .results()
            .forEach(m -> usedFamilies.add(key(m.group())));
      }
    }
  }

  /** The rules with the new names, and without the faces that no rule uses. */
  List<CssNode> rename(List<? extends CssNode> nodes) {
    List<CssNode> renamed = new ArrayList<>();
    for (CssNode node : nodes) {
      if (node instanceof Declaration declaration) {
        renamed.add(new Declaration(declaration.property(), value(declaration)));
      } else if (node instanceof Rule rule) {
        renamed.add(new Rule(rule.selectors(), rename(rule.children())));
      } else if (!(node instanceof AtRule rule) || rule.children() == null) {
        renamed.add(node);
      } else if (!is(rule, "font-face") || usedFamilies.contains(family(rule))) {
        String prelude = is(rule, "keyframes") ? animationsIn(rule.prelude()) : rule.prelude();
        renamed.add(new AtRule(rule.name(), prelude, rename(rule.children())));
      }
    }
    return renamed;
  }

  private String value(Declaration declaration) {
    String value = declaration.value();
    value = mayName(declaration, "font", "-family") ? familiesIn(value) : value;
    return mayName(declaration, "animation", "-name") ? animationsIn(value) : value;
  }

  private String familiesIn(String value) {
    return replace(
        FAMILY,
        value,
        name -> families.contains(key(name)) ? Css.string(prefix + unquoted(name)) : name);
  }

  private String animationsIn(String value) {
    return replace(
        ANIMATION,
        value,
        name ->
            animations.contains(unquoted(name)) ? Css.identifier(prefix + unquoted(name)) : name);
  }

  private static String replace(Pattern names, String value, UnaryOperator<String> renamer) {
    return names
        .matcher(value)
        .replaceAll(
            m ->
                Matcher.quoteReplacement(
                    m.group(1) == null ? m.group() : renamer.apply(m.group())));
  }

  /** Whether it sets the shorthand, its one longhand, or a custom property that either may read. */
  private static boolean mayName(Declaration declaration, String shorthand, String longhand) {
    String property = declaration.property().toLowerCase(Locale.ROOT);
    return property.startsWith("--")
        || property.endsWith(shorthand)
        || property.endsWith(shorthand + longhand);
  }

  private static String family(AtRule face) {
    String family = "";
    for (CssNode node : SelectorScoper.children(face)) {
      if (node instanceof Declaration name && name.property().equalsIgnoreCase("font-family")) {
        family = key(name.value());
      }
    }
    return family;
  }

  /** Browsers match families whatever their letter case. */
  private static String key(String family) {
    return unquoted(family).toLowerCase(Locale.ROOT);
  }

  private static String unquoted(String name) {
    boolean quoted = name.length() > 1 && (name.startsWith("\"") || name.startsWith("'"));
    return Css.unescape(
        quoted ? name.substring(1, name.length() - 1) : name.replaceAll("\\s+", " "));
  }

  /** With or without a vendor's prefix. */
  private static boolean is(AtRule rule, String name) {
    return rule.name().toLowerCase(Locale.ROOT).endsWith(name);
  }
}
