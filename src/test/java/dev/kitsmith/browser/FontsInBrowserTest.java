package dev.kitsmith.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Browser.Extension.class)
class FontsInBrowserTest {
  private static final String FONTS =
      """
      font:
        family: {base: [Roboto, Helvetica Neue, Arial, sans-serif]}
        weight: {light: 300, regular: 400, bold: 700}
        sets:
          light:
            _default: {font-family: '{font.family.base}', font-weight: '{font.weight.light}'}
            9:  {font-size: 9px,  line-height: 12px, _media: {font-size: 11px, line-height: 16px}}
            13: {font-size: 13px, line-height: 16px, _media: {font-size: 15px, line-height: 20px}}
            15: {font-size: 15px, line-height: 20px, _media: {font-size: 17px, line-height: 24px}}
            24: {font-size: 24px, line-height: 32px}
            30: {font-size: 30px, line-height: 36px}
          bold:
            _default: {font-family: '{font.family.base}', font-weight: '{font.weight.bold}'}
            13: {font-size: 13px, line-height: 16px}
        variants:
          windows:
            - {set: light, below: 24px, except: [15], use: {font-weight: '{font.weight.regular}'}}
      """;

  private static Site site;

  @BeforeAll
  static void build(@TempDir Path kit) {
    Kits.write(kit, "tokens/font.yaml", FONTS, "tokens/grid.yaml", GridInBrowserTest.GRID);
    site = Site.build(kit);
  }

  @ParameterizedTest
  @CsvSource({"1279, 15px, 20px", "1280, 17px, 24px", "1340, 17px, 24px"})
  void onlyAdaptiveTextGrowsPastTheNarrowestBreakpoint(
      int window, String size, String line, Browser browser) {
    browser
        .viewport(window)
        .open(site.page("<p class='font_light_15 font_adaptive'><p id=fixed class=font_light_15>"));

    assertThat(browser.style(".font_adaptive", "font-size")).isEqualTo(size);
    assertThat(browser.style(".font_adaptive", "line-height")).isEqualTo(line);
    assertThat(browser.style("#fixed", "font"))
        .isEqualTo("300 15px / 20px Roboto, \"Helvetica Neue\", Arial, sans-serif");
  }

  @ParameterizedTest
  @ValueSource(ints = {1279, 1340})
  void theWindowsFileChangesTheChosenWeightsAndNothingElse(int window, Browser browser) {
    browser.viewport(window);
    Set<Object> usual = computedStyles(browser, "styles.css");
    Set<Object> windows = computedStyles(browser, "styles.windows.css");

    assertThat(windows.stream().filter(style -> !usual.contains(style)))
        .containsExactlyInAnyOrder(
            "font_light_9 { font-weight: 400 }",
            "font_light_9 font_adaptive { font-weight: 400 }",
            "font_light_13 { font-weight: 400 }",
            "font_light_13 font_adaptive { font-weight: 400 }");
    assertThat(windows).hasSameSizeAs(usual);
  }

  /** Every computed property of an element in each style, adaptive or not, and of the grid. */
  private static Set<Object> computedStyles(Browser browser, String stylesheet) {
    String body =
        Stream.of("light_9", "light_13", "light_15", "light_24", "light_30", "bold_13")
            .map(
                style ->
                    "<p class='font_"
                        + style
                        + "'></p><p class='font_"
                        + style
                        + " font_adaptive'></p>")
            .collect(
                Collectors.joining("", "", "<div class=grid><div class=grid__col></div></div>"));
    browser.open(site.page(List.of(stylesheet), body));
    return new HashSet<>(
        (List<?>)
            browser.run(
                """
            return [...document.querySelectorAll('[class]')].flatMap(element =>
              [...element.computedStyleMap()].map(([name, value]) => `${element.className} { ${name}: ${value} }`))
            """));
  }
}
