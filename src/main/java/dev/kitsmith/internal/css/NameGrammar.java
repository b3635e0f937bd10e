package dev.kitsmith.internal.css;

import dev.kitsmith.internal.css.ComponentValue.Block;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;

/** Where the value of a property names font families or keyframes. */
public enum NameGrammar {
  FONT_FAMILY,
  FONT,
  ANIMATION_NAME,
  ANIMATION,
  /** Any property that names neither. */
  OTHER;

  /** Without quotes, these are keywords wherever a name could stand. */
  private static final Set<String> CSS_WIDE =
      Set.of("inherit", "initial", "unset", "revert", "revert-layer");

  private static final Set<String> GENERIC_FAMILIES =
      Set.of("serif", "sans-serif", "monospace", "cursive", "fantasy", "system-ui");
  private static final Set<String> FONT_SIZES =
      Set.of(
          "xx-small x-small small medium large x-large xx-large xxx-large smaller larger"
              .split(" "));

  /** A name, unescaped and without quotes, and the offsets of the words that spell it. */
  public record Name(String text, boolean isFamily, int start, int end) {
    /** What it is compared by. Families match in any letter case, and keyframes do not. */
    public String key() {
      return isFamily ? text.toLowerCase(Locale.ROOT) : text;
    }
  }

  static NameGrammar of(String property) {
    return switch (Css.withoutVendor(property)) {
      case "font-family" -> FONT_FAMILY;
      case "font" -> FONT;
      case "animation-name" -> ANIMATION_NAME;
      case "animation" -> ANIMATION;
      default -> OTHER;
    };
  }

  /** The names in a value, and in the fallbacks of its {@code var()}s. */
  List<Name> namesIn(CssValue value) {
    List<Name> names = new ArrayList<>();
    Deque<CssValue> lists = new ArrayDeque<>(List.of(value.withoutImportant()));
    while (!lists.isEmpty()) {
      CssValue list = lists.pop();
      List<CssValue> items = list.splitAtCommas();
      for (int i = 0; i < items.size(); i++) {
        if (this == FONT || this == FONT_FAMILY) {
          addFamily(this == FONT && i == 0 ? afterSize(items.get(i)) : items.get(i), names);
        } else {
          addKeyframes(items.get(i), names);
        }
      }
      for (ComponentValue part : list.parts()) {
        if (part instanceof Block call && call.is(TokenKind.FUNCTION, "var")) {
          lists.add(call.content().after(TokenKind.COMMA));
        }
      }
    }
    return names;
  }

  /** A family is one string, or a run of identifiers. */
  private static void addFamily(CssValue item, List<Name> names) {
    StringJoiner family = new StringJoiner(" ");
    for (ComponentValue part : item.parts()) {
      if (part.kind() != TokenKind.IDENT && (part.kind() != TokenKind.STRING || item.size() > 1)) {
        return;
      }
      family.add(part.value());
    }
    String keyword = item.size() == 1 ? keyword(item.get(0)) : "";
    if (!item.isEmpty() && !CSS_WIDE.contains(keyword) && !GENERIC_FAMILIES.contains(keyword)) {
      names.add(
          new Name(family.toString(), true, item.get(0).start(), item.get(item.size() - 1).end()));
    }
  }

  /** In the {@code font} shorthand, the first family follows the size and the line height. */
  private static CssValue afterSize(CssValue item) {
    int start = 0;
    boolean sized = false;
    for (int i = 0; i < item.size(); i++) {
      ComponentValue part = item.get(i);
      if (part.kind() != TokenKind.IDENT && part.kind() != TokenKind.STRING) {
        i += part.isDelim('/') && i + 1 < item.size() ? 1 : 0;
        start = i + 1;
        // A bare number is a weight, an angle is a slant, and a var() may be either.
        sized |=
            part.kind() != TokenKind.NUMBER
                && !part.is(TokenKind.FUNCTION, "var")
                && !part.text().endsWith("deg");
      } else if (part.kind() == TokenKind.STRING) {
        start = i;
      } else if (!sized && FONT_SIZES.contains(keyword(part))) {
        start = i + 1;
        sized = true;
      }
    }
    return item.slice(start, item.size());
  }

  /** In the shorthand, a keyword is a name only if its own longhand already has a value. */
  private void addKeyframes(CssValue animation, List<Name> names) {
    Set<String> given = new HashSet<>();
    for (ComponentValue part : animation.parts()) {
      String longhand = this == ANIMATION ? longhand(part) : "";
      String keyword = keyword(part);
      if ((longhand.isEmpty() || !given.add(longhand))
          && (part.kind() == TokenKind.IDENT || part.kind() == TokenKind.STRING)
          && !keyword.equals("none")
          && !CSS_WIDE.contains(keyword)) {
        names.add(new Name(part.value(), false, part.start(), part.end()));
      }
    }
  }

  /** The longhand of {@code animation} that a part sets, unless that is the name or a time. */
  private static String longhand(ComponentValue part) {
    if (part.kind() == TokenKind.FUNCTION) {
      String name = part.value().toLowerCase(Locale.ROOT);
      return List.of("cubic-bezier", "steps", "linear").contains(name) ? "timing-function" : "";
    }
    return switch (keyword(part)) {
      case "linear", "ease", "ease-in", "ease-out", "ease-in-out", "step-start", "step-end" ->
          "timing-function";
      case "infinite" -> "iteration-count";
      case "normal", "reverse", "alternate", "alternate-reverse" -> "direction";
      case "none", "forwards", "backwards", "both" -> "fill-mode";
      case "running", "paused" -> "play-state";
      default -> part.kind() == TokenKind.NUMBER ? "iteration-count" : "";
    };
  }

  private static String keyword(ComponentValue part) {
    return part.kind() == TokenKind.IDENT ? part.value().toLowerCase(Locale.ROOT) : "";
  }
}
