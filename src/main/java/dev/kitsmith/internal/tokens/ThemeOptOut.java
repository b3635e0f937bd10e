package dev.kitsmith.internal.tokens;

import dev.kitsmith.internal.css.AttributeSelector;
import dev.kitsmith.internal.css.ComponentValue;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.Selector;
import dev.kitsmith.internal.css.Selector.Compound;
import dev.kitsmith.internal.css.Selector.Kind;
import dev.kitsmith.internal.css.Selector.Simple;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out from a theme's selector how a page says that it wants the theme off, whatever the
 * theme's media query says: {@code .light} for {@code .dark}, and another value for an attribute.
 */
final class ThemeOptOut {
  /** On {@code <html>} this attribute opts out of every theme's query, with any value. */
  private static final String ATTRIBUTE = "data-theme";

  /** The values by which a page leaves the choice to the system. */
  private static final List<String> UNDECIDED = List.of("", "auto", "system");

  /** Each word is followed or preceded by its opposite. */
  private static final List<String> OPPOSITES =
      List.of("dark", "light", "Dark", "Light", "night", "day", "Night", "Day");

  /** A class or an attribute in a theme's selector. */
  private record Switch(Simple part, boolean onBody) {}

  private ThemeOptOut() {}

  /**
   * Matches the root of a page that has not opted out. Its specificity is the same for any theme.
   */
  static String rootUnlessOptedOut(String themeSelector) {
    Set<String> tests = new LinkedHashSet<>();
    for (Selector selector : Selector.parseList(CssValue.parse(themeSelector))) {
      for (Switch each : switchesOf(selector)) {
        String off = off(each.part());
        tests.add(off);
        if (each.onBody()) {
          tests.add(":has(> body" + off + ")");
        }
      }
    }
    String always = "[" + ATTRIBUTE + "]";
    tests.remove(always);
    String others = tests.isEmpty() ? "" : ", :where(" + String.join(", ", tests) + ")";
    return ":root:not(" + always + others + ")";
  }

  /**
   * The parts with a word such as "dark", or else the last class or attribute. The others, like the
   * first class of {@code .app.dark}, only say where the theme applies.
   */
  private static List<Switch> switchesOf(Selector selector) {
    List<Switch> all = new ArrayList<>();
    collect(selector, false, all);
    List<Switch> named = new ArrayList<>();
    for (Switch each : all) {
      if (opposite(each.part().name()) != null || opposite(operand(each.part())) != null) {
        named.add(each);
      }
    }
    return named.isEmpty() ? all.subList(Math.max(0, all.size() - 1), all.size()) : named;
  }

  private static void collect(Selector selector, boolean withinBody, List<Switch> switches) {
    for (Compound compound : selector.compounds()) {
      boolean onBody = withinBody;
      for (Simple part : compound.parts()) {
        onBody |= part.kind() == Kind.TYPE && part.name().equalsIgnoreCase("body");
        if (part.kind() == Kind.CLASS || part.attribute() != null) {
          switches.add(new Switch(part, onBody));
        } else if (part.is(Kind.PSEUDO_CLASS, "is") || part.is(Kind.PSEUDO_CLASS, "where")) {
          for (Selector alternative : part.selectors()) {
            collect(alternative, onBody, switches);
          }
        }
      }
    }
  }

  /** The compound selector for a switch that is turned off. */
  private static String off(Simple part) {
    AttributeSelector test = part.attribute();
    if (test == null) {
      return "." + Css.identifier(negated(part.name()));
    }
    String name = Css.identifier(test.name());
    if (name.equals(ATTRIBUTE)) {
      return "[" + name + "]";
    }
    if (test.operator().isEmpty()) {
      return "[" + Css.identifier(negated(test.name())) + "]";
    }
    if (name.equals("class") || !test.operator().equals("=")) {
      // The attribute holds other things too, so its being there says nothing.
      return "[" + name + test.operator() + Css.string(negated(operand(part))) + "]";
    }
    List<String> undecided = new ArrayList<>();
    for (String value : UNDECIDED) {
      undecided.add("[" + name + "=" + Css.string(value) + "]");
    }
    return "[" + name + "]:not(" + String.join(", ", undecided) + ")";
  }

  private static String operand(Simple part) {
    AttributeSelector test = part.attribute();
    ComponentValue operand = test == null ? null : test.operand();
    return operand == null ? "" : operand.value();
  }

  private static String negated(String name) {
    String opposite = opposite(name);
    return opposite == null ? "no-" + name : opposite;
  }

  /** {@code theme-light} for {@code theme-dark}; null if no word of the name has an opposite. */
  private static @Nullable String opposite(String name) {
    for (int i = 0; i < OPPOSITES.size(); i++) {
      String word = OPPOSITES.get(i);
      int start = name.indexOf(word);
      if (start >= 0 && startsWord(name, start)) {
        String other = OPPOSITES.get(i % 2 == 0 ? i + 1 : i - 1);
        return name.substring(0, start) + other + name.substring(start + word.length());
      }
    }
    return null;
  }

  private static boolean startsWord(String name, int index) {
    return index == 0
        || Character.isUpperCase(name.charAt(index))
        || !Character.isLetter(name.charAt(index - 1));
  }
}
