package dev.kitsmith.internal.css;

import dev.kitsmith.internal.io.Resources;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the CSS specifications define: properties, units, functions and so on. Names are matched in
 * any letter case. The facts are in {@code specs.txt}, which {@code .ci/js/css-specs.mjs} writes
 * and the first question reads.
 */
public final class CssSpecs {
  /** A kind of value that a grammar can ask for, other than its own keywords. */
  public enum ValueKind {
    COLOR,
    LENGTH,
    PERCENTAGE,
    /** Also an integer. The zero that may stand for a length does not count. */
    NUMBER,
    TIME,
    ANGLE,
    FLEX,
    RESOLUTION,
    FREQUENCY,
    /** An image, a gradient or any {@code url()}. */
    IMAGE,
    STRING,
    /** A name that the author chooses, such as that of a font or an animation. */
    IDENTIFIER
  }

  /**
   * What may occur in a value outside its functions, with shorthands and named types expanded. It
   * says nothing of their order or number.
   *
   * @param keywords in lower case, without the names of colours and those that any property takes
   */
  public record Grammar(Set<ValueKind> kinds, List<String> keywords) {}

  private CssSpecs() {}

  /** Whether a specification defines the property. None defines a custom property. */
  public static boolean isProperty(String name) {
    return Table.PROPERTIES.containsKey(lower(name));
  }

  /**
   * The kinds of value that the property takes outside functions. It is every kind where that is
   * not known: for a custom or unknown property, and for a grammar that is partly prose.
   */
  public static Set<ValueKind> acceptedBy(String property) {
    Grammar grammar = property(property);
    return grammar == null ? EnumSet.allOf(ValueKind.class) : grammar.kinds();
  }

  public static @Nullable Grammar property(String name) {
    return grammar(Table.PROPERTIES.get(lower(name)));
  }

  public static Set<String> properties() {
    return Table.PROPERTIES.keySet();
  }

  private static @Nullable Grammar grammar(@Nullable String terms) {
    if (terms == null) {
      return null;
    }
    Set<ValueKind> kinds = EnumSet.noneOf(ValueKind.class);
    List<String> keywords = new ArrayList<>();
    for (String term : terms.split(" ", -1)) {
      if (term.startsWith("<")) {
        for (ValueKind kind : ValueKind.values()) {
          if (term.equals("<any>") || term.equalsIgnoreCase("<" + kind + ">")) {
            kinds.add(kind);
          }
        }
      } else if (!term.isEmpty()) {
        keywords.add(term);
      }
    }
    return new Grammar(kinds, keywords);
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** Each line of the file is a section, a name and any number of terms, with spaces between. */
  private static final class Table {
    private static final Map<String, Map<String, String>> SECTIONS = read();
    static final Map<String, String> PROPERTIES = section("property");

    private static Map<String, String> section(String name) {
      return Collections.unmodifiableMap(SECTIONS.getOrDefault(name, Map.of()));
    }

    private static Map<String, Map<String, String>> read() {
      Map<String, Map<String, String>> sections = new HashMap<>();
      for (String line : Resources.text(CssSpecs.class, "specs.txt").split("\n", -1)) {
        String[] words = line.split(" ", 3);
        if (words.length > 1) {
          sections
              .computeIfAbsent(words[0], section -> new LinkedHashMap<>())
              .put(lower(words[1]), words.length > 2 ? words[2] : "");
        }
      }
      return sections;
    }
  }
}
