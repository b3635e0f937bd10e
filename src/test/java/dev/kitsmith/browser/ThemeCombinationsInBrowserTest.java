package dev.kitsmith.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Browser.Extension.class)
class ThemeCombinationsInBrowserTest {
  /** Each modifier adds a power of ten to the width, so the width tells which were counted. */
  private static final String RESOLVER =
      """
      version: '2025.10'
      resolutionOrder:
        - {type: set, name: base, sources: [{width: '{a} + {b} + {c}', product: '{a} * ({b} / 1px)'}]}
        - {type: modifier, name: a, default: 'off', contexts: {'off': [{a: 0px}], 'on': [{a: 1px}]}}
        - {type: modifier, name: b, default: 'off', contexts: {'off': [{b: 0px}], 'on': [{b: 10px}]}}
        - {type: modifier, name: c, default: 'off', contexts: {'off': [{c: 0px}], 'on': [{c: 100px}]}}
      """;

  private static final String PROBE =
      "<p id=%s style='width: var(--width); height: var(--product)'></p>";

  @TempDir Path kit;

  @ParameterizedTest(name = "references: {0}")
  @ValueSource(booleans = {false, true})
  void themesCombineOnOneElementNestedAndUnderAQuery(boolean references, Browser browser) {
    Kits.write(
        kit,
        "tokens/site.resolver.yaml",
        RESOLVER,
        "kitsmith.yaml",
        """
        css: {references: %s}
        themes:
          a-on: {selector: .a}
          b-on: {selector: '[data-b=on], #b'}
          c-on: {selector: .c, media: '(prefers-color-scheme: dark)'}
        """
            .formatted(references));
    String body =
        "<div class=a>"
            + PROBE.formatted("one")
            + "<div data-b=on>"
            + PROBE.formatted("inner")
            + "</div></div>"
            + "<div id=b><div class=a>"
            + PROBE.formatted("outer")
            + "</div></div>"
            + "<div class='a c' data-b=on>"
            + PROBE.formatted("all")
            + "</div>";
    Path page =
        Site.build(kit)
            .page(
                List.of("styles.css", "theme.c-on.css", "theme.a-on.css", "theme.b-on.css"), body);

    browser.media("screen", Map.of("prefers-color-scheme", "light")).open(page);
    assertThat(widths(browser)).containsExactly("1px", "11px", "11px", "111px");
    assertThat(browser.style("#inner", "height"))
        .as("a token that neither changes alone")
        .isEqualTo("10px");
    browser.media("screen", Map.of("prefers-color-scheme", "dark")).open(page);
    assertThat(widths(browser)).containsExactly("101px", "111px", "111px", "111px");
  }

  private static List<String> widths(Browser browser) {
    return Stream.of("#one", "#inner", "#outer", "#all")
        .map(id -> browser.style(id, "width"))
        .toList();
  }

  @Test
  void aThemeThatIsOnByBeingLoadedCombinesWithASwitchedOne(Browser browser) {
    Kits.write(
        kit,
        "kitsmith.yaml",
        "themes: {b: {selector: .b}}",
        "tokens/base.yaml",
        "{a: 0px, b: 0px, width: '{a} + {b}'}",
        "tokens/themes/a.yaml",
        "a: 1px",
        "tokens/themes/b.yaml",
        "b: 10px");
    Site site = Site.build(kit);
    String body = "<div class=b>" + PROBE.formatted("it") + "</div>";

    browser.open(site.page(List.of("styles.css", "theme.a.css", "theme.b.css"), body));
    assertThat(browser.style("#it", "width")).isEqualTo("11px");
    browser.open(site.page(List.of("styles.css", "theme.b.css"), body));
    assertThat(browser.style("#it", "width")).isEqualTo("10px");
  }

  @Test
  void contextsWithoutASwitchGetAWarning() {
    Kits.write(kit, "tokens/site.resolver.yaml", RESOLVER);

    assertThat(Cli.run(kit, "build").ok().err())
        .containsOnlyOnce("give wrong values when both are loaded");
  }
}
