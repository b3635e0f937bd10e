package dev.kitsmith.internal.webfonts;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.opentype.FontDescription;
import dev.kitsmith.internal.tokens.value.FontWeights;
import dev.kitsmith.internal.tokens.value.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds the family and weight that people mean, where a font's own tables say something else. */
final class FaceNames {
  private static final Set<String> PREFIXES = Set.of("extra", "ultra", "semi", "demi");

  private FaceNames() {}

  /**
   * The name without the words at its end that describe one face. A face that was cut from a
   * variable font keeps the name of the default one, so "Montserrat Thin" may be of any weight, and
   * "DM Sans 9pt" for any size. Such a word stays if the file's name has it too and it is not the
   * font's weight, as in "Archivo Black", which is a family with one regular face.
   */
  static String family(String name, int weight, String fileName) {
    List<String> words = words(name);
    while (words.size() > 1) {
      int kept = words.size() - lengthOfLastTerm(words);
      String term = String.join("", words.subList(kept, words.size()));
      int named = weightOf(term);
      boolean describesFace = named > 0 || term.equalsIgnoreCase("italic") || isOpticalSize(term);
      boolean inFileName = letters(fileName).contains(letters(String.join("", words)));
      boolean ofThisFace = named == weight || term.equalsIgnoreCase("italic");
      if (kept == 0 || !describesFace || (inFileName && !ofThisFace)) {
        break;
      }
      words = words.subList(0, kept);
    }
    return String.join(" ", words);
  }

  /**
   * The weight of a static font. Thin and extra light ones often claim 250 or 275, because old
   * Windows programs smear anything lighter, and some old fonts count from 1 to 9.
   */
  static int weight(FontDescription font) {
    int claimed = font.weight();
    if (claimed == 0 || claimed == 250 || claimed == 275) {
      List<String> words = words(font.family() + " " + font.style());
      while (!words.isEmpty()) {
        int rest = words.size() - lengthOfLastTerm(words);
        int named = weightOf(String.join("", words.subList(rest, words.size())));
        if (named > 0 && named != 400) {
          return named;
        }
        words = words.subList(0, rest);
      }
    }
    return claimed == 0 ? 400 : claimed < 10 ? 100 * claimed : Math.min(claimed, 1000);
  }

  /** Two words for "Extra Light", and otherwise one. */
  private static int lengthOfLastTerm(List<String> words) {
    return words.size() > 1 && PREFIXES.contains(letters(words.get(words.size() - 2))) ? 2 : 1;
  }

  private static int weightOf(String term) {
    return FontWeights.named(term) instanceof Quantity weight ? (int) weight.number() : 0;
  }

  private static boolean isOpticalSize(String term) {
    return term.endsWith("pt") && Css.isDigit(term.charAt(0));
  }

  private static List<String> words(String name) {
    List<String> words = new ArrayList<>(List.of(name.split(" ", -1)));
    words.removeIf(String::isEmpty);
    return words;
  }

  private static String letters(String text) {
    StringBuilder letters = new StringBuilder();
    for (char c : text.toLowerCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        letters.append(c);
      }
    }
    return letters.toString();
  }
}
