package dev.kitsmith.internal.icons.svg;

import java.util.StringJoiner;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * The names of one icon inside the sprite: {@code a} in {@code arrow-left} becomes {@code
 * _arrow_left__a}. No icon's name has an underscore, so nothing collides. The hyphen goes because
 * {@code begin="arrow-left.end"} would be read as a subtraction.
 */
final class SymbolScope {
  /** The attribute by which a selector such as {@code path} finds only this icon's elements. */
  static final String MARK = "data-glyph";

  private final String icon;
  private final String prefix;
  private final @Nullable String rootId;

  SymbolScope(String icon, SvgElement root) {
    this.icon = icon;
    this.prefix = "_" + icon.replace('-', '_') + "__";
    this.rootId = root.attribute("id");
  }

  String icon() {
    return icon;
  }

  String name(String local) {
    return prefix + local;
  }

  /** What a reference to an id becomes. The root has given up its id for the icon's name. */
  String target(String id) {
    return id.equals(rootId) ? icon : name(id);
  }

  String names(String list) {
    return eachWord(list, false);
  }

  String targets(String list) {
    return eachWord(list, true);
  }

  private String eachWord(String list, boolean targets) {
    StringJoiner scoped = new StringJoiner(" ");
    for (StringTokenizer words = new StringTokenizer(list); words.hasMoreTokens(); ) {
      scoped.add(targets ? target(words.nextToken()) : name(words.nextToken()));
    }
    return scoped.toString();
  }

  /** A list of times, such as {@code 0.5s; fade.end + 1s}. */
  String times(String list) {
    StringJoiner scoped = new StringJoiner(";");
    for (StringTokenizer times = new StringTokenizer(list, ";"); times.hasMoreTokens(); ) {
      String time = times.nextToken().strip();
      scoped.add(namesElement(time) ? name(time) : time);
    }
    return scoped.toString();
  }

  private static boolean namesElement(String time) {
    for (int dot = time.indexOf('.'); dot > 0; dot = time.indexOf('.', dot + 1)) {
      if (dot + 1 < time.length() && Character.isLetter(time.charAt(dot + 1))) {
        return true;
      }
    }
    return false;
  }
}
