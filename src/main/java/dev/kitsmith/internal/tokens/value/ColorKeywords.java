package dev.kitsmith.internal.tokens.value;

import java.util.Set;

/** The words that can stand for a colour which only a browser knows, from CSS Color 4. */
final class ColorKeywords {
  static final Set<String> ALL =
      Set.of(
          """
          currentcolor none inherit initial unset revert revert-layer accentcolor accentcolortext \
          activetext buttonborder buttonface buttontext canvas canvastext field fieldtext graytext \
          highlight highlighttext linktext mark marktext selecteditem selecteditemtext visitedtext"""
              .split(" "));

  private ColorKeywords() {}
}
