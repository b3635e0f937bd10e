package dev.kitsmith.internal.icons.svg;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssText;
import dev.kitsmith.internal.css.Urls;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Points the addresses in one icon at its own elements, and drops those that lead outside. */
final class ScopedValues {
  private static final List<String> LOADERS = List.of("image-set(", "image(", "src(");

  private final SymbolScope scope;
  private final Losses losses;

  ScopedValues(SymbolScope scope, Losses losses) {
    this.scope = scope;
    this.losses = losses;
  }

  /**
   * An address as the sprite has it; null if it is dropped.
   *
   * @param embeds whether it is loaded as an image or a font, where no script runs
   */
  @Nullable String address(String address, boolean embeds, Span place) {
    String url = address.strip();
    if (url.startsWith("#")) {
      return "#" + scope.target(url.substring(1));
    }
    if (embeds && url.regionMatches(true, 0, "data:", 0, "data:".length())) {
      return url;
    }
    if (!url.isEmpty()) {
      losses.addReference(url, place);
    }
    return null;
  }

  /** The value of a CSS property or presentation attribute; null if it is dropped. */
  @Nullable String css(String property, String value, Span place) {
    if (value.indexOf('(') < 0) {
      return value;
    }
    if (mayHideAddress(value)) {
      losses.addReference(value, place);
      return null;
    }
    List<String> dropped = new ArrayList<>();
    String scoped =
        Urls.replace(
            value,
            url -> {
              String kept = address(url, true, place);
              if (kept == null) {
                dropped.add(url);
              }
              return kept == null ? url : kept;
            });
    return dropped.isEmpty() ? scoped : fallback(property, value);
  }

  /** A paint that cannot be loaded gives way to the colour after it, or to none. */
  private static @Nullable String fallback(String property, String value) {
    if (!property.equals("fill") && !property.equals("stroke")) {
      return null;
    }
    String color = value.substring(value.indexOf(')') + 1).strip();
    boolean plain = Css.isIdentifier(color.startsWith("#") ? "x" + color.substring(1) : color);
    return plain ? color : "none";
  }

  /** Escapes and comments can disguise a {@code url()}, and other functions load strings. */
  private static boolean mayHideAddress(String value) {
    for (int at = 0; at < value.length(); at = CssText.endOfAtom(value, at)) {
      if (value.charAt(at) == '\\'
          || (value.startsWith("/*", at) && !value.startsWith("/**/", at))) {
        return true;
      }
    }
    String lower = value.toLowerCase(Locale.ROOT);
    for (String loader : LOADERS) {
      if (lower.contains(loader)) {
        return true;
      }
    }
    return false;
  }
}
