package dev.kitsmith.internal.tokens.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the members of composite tokens as CSS. A missing member is left out where CSS allows. */
public final class Composites {
  private static final Expr ZERO = new Expr.Literal(Quantity.of(0, ""));

  private Composites() {}

  /** One border, transition, shadow, gradient stop, line style or text style. */
  public static Expr.Composite of(TokenType type, Map<String, Expr> members) {
    Expr css =
        switch (type) {
          case BORDER -> words(members, "width", "style", "color");
          case TRANSITION -> transition(members);
          case SHADOW -> shadow(members);
          case GRADIENT -> words(members, "color", "position");
          case TYPOGRAPHY -> font(members);
          // CSS cannot draw a given dash pattern; the specification names this fallback.
          case STROKE_STYLE -> Expr.text("dashed");
          default -> throw new IllegalArgumentException(type + " has no members");
        };
    return new Expr.Composite(type, members, css);
  }

  /** Whether the members make a {@code font} shorthand, which needs a size and a family. */
  public static boolean makeFont(Map<String, Expr> members) {
    return members.containsKey("fontSize") && members.containsKey("fontFamily");
  }

  /** CSS reads the first time value as the duration, so a delay needs a duration before it. */
  private static Expr transition(Map<String, Expr> members) {
    Map<String, Expr> all = new HashMap<>(members);
    if (all.containsKey("delay")) {
      all.putIfAbsent("duration", new Expr.Literal(Quantity.of(0, "s")));
    }
    return words(all, "property", "duration", "timingFunction", "delay", "behavior");
  }

  /** CSS tells a shadow's lengths apart by position, so only those at the end can be left out. */
  private static Expr shadow(Map<String, Expr> members) {
    Map<String, Expr> all = new HashMap<>(members);
    all.putIfAbsent("offsetX", ZERO);
    all.putIfAbsent("offsetY", ZERO);
    if (all.containsKey("spread")) {
      all.putIfAbsent("blur", ZERO);
    }
    return words(all, "inset", "offsetX", "offsetY", "blur", "spread", "color");
  }

  private static Expr font(Map<String, Expr> members) {
    Map<String, Expr> all = new HashMap<>(members);
    Expr size = members.get("fontSize");
    Expr height = members.get("lineHeight");
    if (size != null && height != null) {
      all.put(
          "fontSize", new Expr.Series(Value.Separator.SLASH, List.of(size, height), List.of("/")));
    }
    return words(all, "fontStyle", "fontWeight", "fontSize", "fontFamily");
  }

  private static Expr words(Map<String, Expr> members, String... order) {
    List<Expr> words = new ArrayList<>();
    for (String name : order) {
      Expr member = members.get(name);
      if (member != null) {
        words.add(member);
      }
    }
    return Expr.series(Value.Separator.SPACE, words);
  }
}
