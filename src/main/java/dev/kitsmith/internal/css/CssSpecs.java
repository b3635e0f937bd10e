package dev.kitsmith.internal.css;

import dev.kitsmith.internal.io.Resources;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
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
   * A part of the table. Each line is a section, a name and any number of terms, with spaces
   * between. A section is parsed when it is first needed.
   */
  private static final class Section {
    static final String TABLE = Resources.text(CssSpecs.class, "specs.txt");
    static final Section UNIT = new Section("unit");
    static final Section FUNCTION = new Section("function");
    static final Section PSEUDO = new Section("pseudo");
    static final Section TYPE = new Section("type");
    static final Section MEDIA = new Section("media");
    static final Section PROPERTY = new Section("property");

    private final String title;
    private volatile @Nullable Map<String, String> parsed;

    private Section(String title) {
      this.title = title;
    }

    /** The terms of each name. */
    Map<String, String> entries() {
      Map<String, String> entries = parsed;
      if (entries == null) {
        entries = parse("\n" + title + " ");
        parsed = entries;
      }
      return entries;
    }

    private static Map<String, String> parse(String prefix) {
      Map<String, String> entries = new LinkedHashMap<>();
      for (int at = TABLE.indexOf(prefix); TABLE.startsWith(prefix, at); ) {
        int start = at + prefix.length();
        at = TABLE.indexOf('\n', start);
        int space = TABLE.indexOf(' ', start);
        int endOfName = space < 0 ? at : Math.min(space, at);
        entries.put(TABLE.substring(start, endOfName), TABLE.substring(endOfName, at));
      }
      return Collections.unmodifiableMap(entries);
    }

    boolean has(String name) {
      return entries().containsKey(lower(name));
    }

    @Nullable ValueGrammar grammar(String name) {
      String terms = entries().get(lower(name));
      return terms == null ? null : grammarOf(terms);
    }
  }

  private CssSpecs() {}

  /** Whether a specification defines the property. None defines a custom property. */
  public static boolean isProperty(String name) {
    return Section.PROPERTY.has(name);
  }

  /**
   * The kinds of value that the property takes outside functions. It is every kind where that is
   * not known: for a custom or unknown property, and for a grammar that is partly prose.
   */
  public static Set<ValueKind> acceptedBy(String property) {
    ValueGrammar grammar = property(property);
    return grammar == null ? EnumSet.allOf(ValueKind.class) : grammar.kinds();
  }

  public static @Nullable ValueGrammar property(String name) {
    return Section.PROPERTY.grammar(name);
  }

  public static Set<String> properties() {
    return Section.PROPERTY.entries().keySet();
  }

  /** What a unit measures, such as a length; nothing if CSS has no such unit. */
  public static Set<ValueKind> measuredIn(String unit) {
    ValueGrammar grammar = Section.UNIT.grammar(unit);
    return grammar == null ? Set.of() : grammar.kinds();
  }

  public static boolean isFunction(String name) {
    return Section.FUNCTION.has(name);
  }

  /** The names of all functions, in lower case. */
  public static Set<String> functions() {
    return Section.FUNCTION.entries().keySet();
  }

  /** Whether every property takes the word, as it does {@code inherit}. */
  public static boolean isWideKeyword(String word) {
    return hasTerm(Section.PROPERTY.entries().getOrDefault("all", ""), word);
  }

  /** Whether the word is a property, or a keyword of any property. It searches the whole table. */
  public static boolean isKeyword(String word) {
    return hasTerm(Section.TABLE, word);
  }

  static boolean isColorKeyword(String word) {
    return hasTerm(Section.TYPE.entries().getOrDefault("color", ""), word);
  }

  /** The pseudo-classes and pseudo-elements, with their colons and without brackets. */
  static Set<String> pseudos() {
    return Section.PSEUDO.entries().keySet();
  }

  static @Nullable ValueGrammar mediaFeature(String name) {
    return Section.MEDIA.grammar(name);
  }

  static Set<String> mediaFeatures() {
    return Section.MEDIA.entries().keySet();
  }

  private static boolean hasTerm(String terms, String word) {
    String term = " " + lower(word);
    return terms.contains(term + " ") || terms.contains(term + "\n") || terms.endsWith(term);
  }

  private static ValueGrammar grammarOf(String terms) {
    Set<ValueKind> kinds = EnumSet.noneOf(ValueKind.class);
    List<String> keywords = new ArrayList<>();
    for (String term : terms.split(" ", -1)) {
      if (term.equals("<any>")) {
        Collections.addAll(kinds, ValueKind.values());
      } else if (term.startsWith("<")) {
        kinds.add(ValueKind.valueOf(term.substring(1, term.length() - 1).toUpperCase(Locale.ROOT)));
      } else if (!term.isEmpty()) {
        keywords.add(term);
      }
    }
    return new ValueGrammar(kinds, keywords);
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
