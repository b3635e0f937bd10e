package dev.kitsmith.internal.tokens;

import dev.kitsmith.internal.css.Css;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * How the keys of a token's path become the name of its property.
 *
 * @param replacements for a leading group, the words that stand for it; none to drop it
 * @param omitted keys that give no word, wherever they stand
 * @param unprefixed leading groups whose names have no prefix
 */
public record NameStyle(
    Case letters,
    String separator,
    Map<String, String> replacements,
    List<String> omitted,
    List<String> unprefixed) {
  public static final NameStyle DEFAULT = new NameStyle(Case.KITSMITH, "-");

  public NameStyle(Case letters, String separator) {
    this(letters, separator, Map.of(), List.of(), List.of());
  }

  /** How one key is split into words. */
  public enum Case {
    KITSMITH,
    /** From version 3 on: as ours, but {@code 2XL} is split, and all but ASCII separates words. */
    STYLE_DICTIONARY,
    /** Lodash's, which Style Dictionary 2 and Themekit use. It also splits digits from letters. */
    LODASH,
    AS_TYPED;

    String spell(String key) {
      return switch (this) {
        case KITSMITH -> Names.word(key);
        case STYLE_DICTIONARY -> Words.split(key, Words.STYLE_DICTIONARY);
        case LODASH -> Words.split(key, Words.LODASH);
        case AS_TYPED ->
            Css.identifier("_" + Words.SPACE.matcher(key.strip()).replaceAll("-")).substring(1);
      };
    }
  }

  /**
   * Other tools' ways to split a key. It is a class of its own, so that our own case loads none.
   */
  private static final class Words {
    private static final String AFTER_ACRONYM = "|(?<=[A-Z])(?=[A-Z][a-z])";
    static final Pattern STYLE_DICTIONARY =
        Pattern.compile("(?<=[a-z0-9])(?=[A-Z])" + AFTER_ACRONYM);
    static final Pattern LODASH =
        Pattern.compile(
            "(?<=[a-z])(?=[A-Z0-9])|(?<=[A-Z])(?=[0-9])|(?<=[0-9])(?=[A-Za-z])" + AFTER_ACRONYM);
    static final Pattern SPACE = Pattern.compile("\\s+");
    private static final Pattern SEPARATORS = Pattern.compile("[^A-Za-z0-9]+");
    private static final Pattern OUTER_DASH = Pattern.compile("^-|-$");

    static String split(String key, Pattern boundary) {
      String dashed = SEPARATORS.matcher(boundary.matcher(key).replaceAll("-")).replaceAll("-");
      return OUTER_DASH.matcher(dashed).replaceAll("").toLowerCase(Locale.ROOT);
    }
  }

  public boolean isDefault() {
    return letters == Case.KITSMITH
        && separator.equals("-")
        && replacements.isEmpty()
        && omitted.isEmpty()
        && unprefixed.isEmpty();
  }

  public NameStyle withSeparator(String other) {
    return new NameStyle(letters, other, replacements, omitted, unprefixed);
  }

  /**
   * The name without its leading dashes. A token that would lose all its words keeps its last key.
   */
  public String spell(String prefix, TokenPath path) {
    return spellAfter("", prefix, path);
  }

  String spellAfter(String dashes, String prefix, TokenPath path) {
    StringBuilder name = new StringBuilder(prefix.length() + path.name().length() + 8);
    name.append(dashes);
    if (!prefix.isEmpty()
        && (unprefixed.isEmpty() || unprefixed.stream().noneMatch(path::isWithin))) {
      name.append(letters == Case.KITSMITH ? Names.kebab(prefix) : letters.spell(prefix))
          .append(separator);
    }
    int start = name.length();
    appendKeys(path, name);
    if (name.length() == start) {
      name.append(Names.word(path.key())).append(separator);
    }
    return name.substring(0, name.length() - separator.length());
  }

  private void appendKeys(TokenPath path, StringBuilder name) {
    String replacement = replacements.isEmpty() ? null : replacements.get(path.name());
    if (replacement != null) {
      name.append(replacement.isBlank() ? "" : Case.AS_TYPED.spell(replacement) + separator);
      return;
    }
    if (path.parent() != null) {
      appendKeys(path.parent(), name);
    }
    String word = letters.spell(path.key());
    // Style Dictionary gives no word for a key such as @, while our own case escapes it.
    if (!omitted.contains(path.key()) && (!word.isEmpty() || letters == Case.KITSMITH)) {
      name.append(word).append(separator);
    }
  }
}
