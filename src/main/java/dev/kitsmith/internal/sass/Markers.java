package dev.kitsmith.internal.sass;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.fonts.FontStyle;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.icons.Sprite;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/**
 * The declarations that stand in for {@code font-set}, {@code icon} and {@code glyph} until a
 * stylesheet is put together. So a font variant needs no second compile, and a sheet's URL is not
 * taken for an asset.
 */
public final class Markers {
  static final String PREFIX = "-kitsmith-";
  static final String FONT = PREFIX + "font";
  static final String ADAPTIVE_FONT = PREFIX + "adaptive-font";
  static final String ICON = PREFIX + "icon";
  public static final String GLYPH = PREFIX + "glyph";

  /** The condition of the {@code @supports} rule around what holds under {@code .no-mq}. */
  static final String NO_QUERIES = "(kitsmith: no-mq)";

  private Markers() {}

  /** A marker's value is one word, whatever the names hold, so that no engine changes it. */
  static String value(String name, String detail) {
    return "x" + HexFormat.of().formatHex((name + "," + detail).getBytes(UTF_8));
  }

  static String value(Sprite.Icon icon) {
    return value(icon.name(), icon.inverted() ? "inverted" : "");
  }

  /** Puts the rules that {@code screen} marked under {@code .no-mq}. */
  static List<CssNode> scope(List<? extends CssNode> nodes) {
    List<CssNode> scoped = new ArrayList<>();
    for (CssNode node : nodes) {
      if (!(node instanceof AtRule rule) || rule.children() == null) {
        scoped.add(node);
      } else if (rule.prelude().equals(NO_QUERIES)) {
        scoped.addAll(Grid.withoutQueries(scope(rule.children())));
      } else {
        scoped.add(new AtRule(rule.name(), rule.prelude(), scope(rule.children()), rule.origin()));
      }
    }
    return scoped;
  }

  /** The one of {@code styles} that a declaration stands for, if it is the marker of any. */
  public static Optional<FontStyle> fontStyle(Declaration marker, List<FontStyle> styles) {
    if (!marker.property().equals(FONT) && !marker.property().equals(ADAPTIVE_FONT)) {
      return Optional.empty();
    }
    return styles.stream()
        .filter(style -> value(style.set(), style.size()).equals(marker.value()))
        .findFirst();
  }

  static boolean isMarker(Declaration declaration) {
    return declaration.property().startsWith(PREFIX);
  }

  static boolean occurIn(List<? extends CssNode> nodes) {
    for (CssNode node : nodes) {
      if ((node instanceof Declaration declaration && isMarker(declaration))
          || (node instanceof CssNode.Rule rule && occurIn(rule.children()))
          || (node instanceof AtRule query && occurIn(query.body()))) {
        return true;
      }
    }
    return false;
  }
}
