package dev.kitsmith.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.tokens.value.ColorSpace;
import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Chromium accepts each typed value for a property of its type. */
@ExtendWith(Browser.Extension.class)
class TypesInBrowserTest {
  /** Each token is named after the property that must take it. */
  private static final String TOKENS =
      """
      width: {$type: dimension, $value: {value: 0.5, unit: rem}}
      animation-duration: {$type: duration, $value: {value: 100, unit: ms}}
      font-family: {$type: fontFamily, $value: ["Bob's Sans", 3Dumb, default, ui-sans-serif]}
      font-weight: {$type: fontWeight, $value: extra-black}
      animation-timing-function: {$type: cubicBezier, $value: [0, -2, 1, 3]}
      opacity: {$type: number, $value: 1e-2}
      border-style: {$type: strokeStyle, $value: {dashArray: [1px], lineCap: butt}}
      border: {$type: border, $value: {width: '{width}', style: '{border-style}', color: '{color.0}'}}
      transition: {$type: transition, $value: {delay: 1s, timingFunction: '{animation-timing-function}'}}
      text-shadow: {$type: shadow, $value: {offsetX: 1, offsetY: 1, color: red}}
      box-shadow: {$type: shadow, $value: ['{text-shadow}', {spread: '{width}', inset: true}]}
      stops: {$type: gradient, $value: [{color: red, position: 0}, {color: '{color.5}', position: '{opacity}'}]}
      background-image: {$value: 'linear-gradient({stops})'}
      font:
        $type: typography
        $value: {fontFamily: '{font-family}', fontSize: 12, fontWeight: '{font-weight}', lineHeight: 1.2, letterSpacing: 1}
      color:
      """;

  @Test
  void everyTypeAndColourSpaceIsSupported(Browser browser, @TempDir Path folder) {
    StringBuilder tokens = new StringBuilder(TOKENS);
    int count = 0;
    for (ColorSpace space : ColorSpace.values()) {
      tokens.append(
          "  %d: {$value: {colorSpace: %s, components: [0.5, none, 0.25], alpha: 0.5}}\n"
              .formatted(count++, space.cssName()));
    }
    String css =
        Cli.run(Kits.write(folder, "t.yaml", tokens.toString()), "tokens", "t.yaml").ok().out();
    List<MatchResult> properties =
        Pattern.compile("--(?!stops)(?:font-(?=font|l))?(.*?)(?:-\\d+)?: (.*);")
            .matcher(css)
            .results()
            .toList();
    assertThat(properties).hasSize(13 + 5 + 14);
    assertThat(properties)
        .allSatisfy(
            each ->
                assertThat(
                        browser.run(
                            "return CSS.supports(arguments[0], arguments[1])",
                            each.group(1),
                            each.group(2)))
                    .as(each.group())
                    .isEqualTo(true));
  }
}
