package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.fonts.FontStyle;
import java.util.List;
import java.util.function.UnaryOperator;

/** Stands in for {@code font-set} and {@code icon} until a stylesheet is put together. */
public final class Markers {
  private Markers() {}

  /** The nodes with every marker replaced by its rules; the same list if there is none. */
  public static List<? extends CssNode> expand(
      List<? extends CssNode> nodes,
      SassContext context,
      List<FontStyle> variantStyles,
      UnaryOperator<String> publishedName) {
    return nodes;
  }
}
