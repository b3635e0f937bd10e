package dev.kitsmith.internal.icons.svg;

import dev.kitsmith.internal.css.Css;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.StringTokenizer;

/**
 * The names that may enter the sprite. Pasted into a page, it is parsed as HTML, where {@code
 * <img>} would end the drawing and {@code HREF} would be a link; in the file they meant nothing.
 */
final class Vocabulary {
  private static final Set<String> ELEMENTS =
      words(
          """
          a animate animateMotion animateTransform circle clipPath defs desc ellipse feBlend
          feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting
          feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR
          feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight
          feSpecularLighting feSpotLight feTile feTurbulence filter g image line linearGradient
          marker mask mpath path pattern polygon polyline radialGradient rect set stop style svg
          switch symbol text textPath title tspan use view
          """);
  private static final Set<String> MIXED_CASE_ATTRIBUTES =
      words(
          """
          attributeName attributeType baseFrequency calcMode clipPathUnits diffuseConstant edgeMode
          filterUnits gradientTransform gradientUnits kernelMatrix kernelUnitLength keyPoints
          keySplines keyTimes lengthAdjust limitingConeAngle markerHeight markerUnits markerWidth
          maskContentUnits maskUnits numOctaves pathLength patternContentUnits patternTransform
          patternUnits pointsAtX pointsAtY pointsAtZ preserveAlpha preserveAspectRatio
          primitiveUnits refX refY repeatCount repeatDur requiredExtensions specularConstant
          specularExponent spreadMethod startOffset stdDeviation stitchTiles surfaceScale
          systemLanguage tableValues targetX targetY textLength viewBox xChannelSelector
          yChannelSelector
          """);
  private static final Set<String> MISCASED = new HashSet<>();

  static {
    for (String name : MIXED_CASE_ATTRIBUTES) {
      MISCASED.add(name.toLowerCase(Locale.ROOT));
    }
  }

  private Vocabulary() {}

  static boolean hasElement(SvgElement element) {
    return element.isSvg() && ELEMENTS.contains(element.name());
  }

  static boolean hasAttribute(String key) {
    for (int i = 0; i < key.length(); i++) {
      char c = key.charAt(i);
      if ((c < 'a' || c > 'z') && c != '-' && !Css.isDigit(c)) {
        return MIXED_CASE_ATTRIBUTES.contains(key)
            || key.equals("xml:space")
            || key.equals("xml:lang");
      }
    }
    return !MISCASED.contains(key);
  }

  private static Set<String> words(String text) {
    Set<String> words = new HashSet<>();
    for (StringTokenizer all = new StringTokenizer(text); all.hasMoreTokens(); ) {
      words.add(all.nextToken());
    }
    return words;
  }
}
