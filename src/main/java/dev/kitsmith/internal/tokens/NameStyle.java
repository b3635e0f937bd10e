package dev.kitsmith.internal.tokens;

import dev.kitsmith.internal.concurrent.Lazy;
import dev.kitsmith.internal.css.Css;
import java.util.List;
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

  private static final Lazy<Pattern> SPACE = Lazy.pattern("\\s+");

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
        case STYLE_DICTIONARY, LODASH -> split(key);
        case AS_TYPED ->
            Css.identifier("_" + SPACE.get().matcher(key.strip()).replaceAll("-")).substring(1);
      };
    }

    private String split(String key) {
      StringBuilder words = new StringBuilder(key.length() + 2);
      for (int i = 0; i < key.length(); i++) {
        char c = key.charAt(i);
        if (isLower(c) || isUpper(c) || Css.isDigit(c)) {
          words
              .append(!words.isEmpty() && startsWord(key, i) ? "-" : "")
              .append(Character.toLowerCase(c));
        }
      }
      return words.toString();
    }

    private boolean startsWord(String key, int index) {
      char previous = key.charAt(index - 1);
      char c = key.charAt(index);
      if (Css.isDigit(previous)) {
        return isUpper(c) || (this == LODASH && isLower(c));
      }
      if (!isLower(previous) && !isUpper(previous)) {
        return true;
      }
      // The last capital of an acronym starts the next word, as in XMLFile.
      boolean endsAcronym = index + 1 < key.length() && isLower(key.charAt(index + 1));
      return isUpper(c) ? isLower(previous) || endsAcronym : this == LODASH && Css.isDigit(c);
    }

    private static boolean isLower(char c) {
      return c >= 'a' && c <= 'z';
    }

    private static boolean isUpper(char c) {
      return c >= 'A' && c <= 'Z';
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
