package dev.kitsmith.internal.icons;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.report.Code;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;

/**
 * What a file's name says about it: {@code Social/VK_inverted@2x} is the inverted variant of {@code
 * social-vk} at twice the size.
 *
 * @param icon the icon's name; empty if the file's has no letter or digit
 * @param suffix the density at its end, such as {@code @2x}, in lower case; empty without one
 */
public record IconName(String icon, boolean inverted, String suffix) {
  static final String RETINA = "@2x";
  static final String INVERTED = "_inverted";

  /** Reads a path below an icon folder, given without its extension. */
  static IconName parse(String path) {
    return parse(path, suffixOf(path));
  }

  /** Reads a path of which only {@code suffix} is a density. */
  static IconName parse(String path, String suffix) {
    String rest = path.substring(0, path.length() - suffix.length()).toLowerCase(Locale.ROOT);
    boolean inverted = rest.endsWith(INVERTED);
    if (inverted) {
      rest = rest.substring(0, rest.length() - INVERTED.length());
    }
    return new IconName(slugOf(rest), inverted, suffix);
  }

  static String suffixOf(String path) {
    int at = path.lastIndexOf('@');
    boolean dense = at >= 0 && Density.parse(path.substring(at + 1)) != Density.NONE;
    return dense ? path.substring(at).toLowerCase(Locale.ROOT) : "";
  }

  double density() {
    return suffix.isEmpty() ? 1 : Density.parse(suffix.substring(1));
  }

  /** The icon's name for a path below an icon folder, without its extension and suffixes. */
  public static String slugOf(String path) {
    return slug(composed(path.toLowerCase(Locale.ROOT)));
  }

  public static Diagnostic nameless(Path file) {
    return Code.ICON_NAME.error("an icon's name needs a letter or a digit").in(file);
  }

  public static Diagnostic duplicate(String icon, Path file, Path other) {
    return Code.DUPLICATE_ICON
        .error("two files give the icon '" + icon + "'")
        .in(file)
        .withNote("the other is " + FileNames.relative(FileNames.folder(file), other));
  }

  /** macOS may spell an accent as a character of its own, where HTML has one for both. */
  private static String composed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  private static String slug(String text) {
    StringBuilder slug = new StringBuilder(text.length());
    boolean inWord = false;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      boolean kept = Character.isLetterOrDigit(c) || (inWord && isMark(c));
      if (kept) {
        slug.append(inWord || slug.isEmpty() ? "" : "-").appendCodePoint(c);
      }
      inWord = kept;
      i += Character.charCount(c);
    }
    return slug.toString();
  }

  /** Scripts such as Devanagari and Thai write vowels as marks, which belong to their letter. */
  private static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }
}
