package dev.kitsmith.internal.icons.svg;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.ComponentValue;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.css.Urls;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Points the addresses in one icon at its own elements, and drops those that lead outside. */
final class ScopedValues {
  /** The functions that load an address from a string, which may come from a {@code var()}. */
  private static final List<String> LOADERS = List.of("image-set", "image", "src");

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
    if (loadsAString(CssValue.parse(value))) {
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
    CssValue paint = CssValue.parse(value);
    TokenKind color = paint.size() == 2 ? paint.get(1).kind() : TokenKind.EOF;
    return color == TokenKind.IDENT || color == TokenKind.HASH ? paint.get(1).text() : "none";
  }

  /** Whether the value calls one of the {@link #LOADERS}, at any depth. */
  private static boolean loadsAString(CssValue value) {
    for (ComponentValue part : value.descendants()) {
      if (part.kind() == TokenKind.FUNCTION && LOADERS.contains(Css.withoutVendor(part.value()))) {
        return true;
      }
    }
    return false;
  }
}
