package dev.kitsmith.internal.css;

import java.util.ArrayList;
import java.util.List;

/** Makes a page match a selector such as that of a theme. */
public final class RootAttributes {
  private RootAttributes() {}

  /**
   * The tag, name and value of each attribute with which {@code <html>} or {@code <body>} matches
   * the first of some selectors.
   */
  public static List<List<String>> of(String selectors) {
    List<List<String>> attributes = new ArrayList<>();
    add(Selector.parseList(CssValue.parse(selectors)), "html", attributes);
    return attributes;
  }

  private static void add(List<Selector> list, String outer, List<List<String>> to) {
    if (list.isEmpty()) {
      return;
    }
    String tag = outer;
    for (Selector.Compound compound : list.get(0).compounds()) {
      for (Selector.Simple part : compound.parts()) {
        AttributeSelector test = part.attribute();
        if (part.is(Selector.Kind.TYPE, "body")) {
          tag = "body";
        } else if (part.kind() == Selector.Kind.CLASS) {
          to.add(List.of(tag, "class", part.name()));
        } else if (part.kind() == Selector.Kind.ID) {
          to.add(List.of(tag, "id", part.name()));
        } else if (test != null) {
          to.add(List.of(tag, test.name(), test.operand() == null ? "" : test.operand().value()));
        } else if (part.name().equals("is") || part.name().equals("where")) {
          add(part.selectors(), tag, to);
        }
      }
      tag = "body";
    }
  }
}
