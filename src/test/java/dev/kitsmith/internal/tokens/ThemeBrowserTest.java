package dev.kitsmith.internal.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Browser.Extension.class)
class ThemeBrowserTest {
  private static final String LIGHT = "rgb(0, 0, 0) light";
  private static final String DARK = "rgb(255, 255, 255) dark";

  @TempDir Path kit;
  private Browser browser;

  @BeforeEach
  void writeKit(Browser shared) {
    browser = shared;
    Kits.write(
        kit,
        "tokens/all.yaml",
        """
        color: {text: '#000', spare: '#111'}
        font:
          sets: {light: {13: {font-size: 13px, font-weight: 300}}}
          variants: {windows: [{set: light, use: {font-weight: 400}}]}
        """,
        "tokens/themes/dark.yaml",
        "color: {text: '#fff', spare: '#eee'}",
        "blocks/note/note.css",
        ".note { color: var(--color-text) }",
        "pages/docs/a.html",
        "<p class='note'>Text</p>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [data-theme=dark]            | html | data-theme=dark    | data-theme=light    | class=light
          .dark                        | html | class=dark         | class=light         | class=js
          .dark                        | html | class=dark         | data-theme=light    | class=lightbox
          html.theme-dark              | html | class=theme-dark   | class=theme-light   | class=light
          :root.isDark                 | html | class=isDark       | class=isLight       | class=js
          .night-mode                  | html | class=night-mode   | class=day-mode      | class=js
          .dim                         | html | class=dim          | class=no-dim        | class=js
          [data-mode=dark]             | html | data-mode=dark     | data-mode=light     | data-mode=auto
          [data-mode="dim"]            | html | data-mode=dim      | data-mode=sepia     | data-mode=system
          [data-dark]                  | html | data-dark=         | data-light=         | class=js
          [class~=dark]                | html | class=dark         | class=light         | class=js
          [lang=en].dark, [data-m=dark]| html | data-m=dark        | class=light         | lang=fr
          html:is(.dark, .dim)         | html | class=dark         | class=light         | class=js
          body.dark                    | body | class=dark         | class=light         | class=js
          body[data-theme=dark]        | body | data-theme=dark    | data-theme=light    | class=js
          """)
  void thePageCanChooseAgainstTheSystem(
      String selector, String element, String on, String off, String undecided) {
    build(selector, "");

    assertThat(look("light", element, on)).isEqualTo(DARK);
    assertThat(look("dark", element, off)).isEqualTo(LIGHT);
    assertThat(look("light", element, undecided)).isEqualTo(LIGHT);
    assertThat(look("dark", element, undecided)).isEqualTo(DARK);
  }

  @Test
  void aSitesOwnSchemeHoldsWhileTheThemeIsOff() {
    Kits.write(kit, "base.css", "html { color-scheme: only light }");
    build(".dark", "styles: [base.css]");

    assertThat(look("light", "html", "class=js")).isEqualTo("rgb(0, 0, 0) light only");
    assertThat(look("light", "html", "class=dark")).isEqualTo(DARK);
  }

  @ParameterizedTest
  @ValueSource(strings = {"all", "used"})
  void inlinedThemesCascadeAsTheirFilesDo(String properties) {
    Kits.write(
        kit,
        "base.css",
        ":root { color-scheme: light }",
        "tokens/themes/sepia.yaml",
        "color: {text: '#704214'}");
    build(".dark", "styles: [base.css]\ncss: {themes: inline, properties: " + properties + "}");

    assertThat(look("light", "html", "class=dark")).isEqualTo(DARK);
    assertThat(look("dark", "html", "class=js")).isEqualTo(DARK);
    assertThat(look("dark", "html", "class=light")).isEqualTo(LIGHT);
    assertThat(browser.run("return document.styleSheets.length")).isEqualTo(1L);
    for (String sheet :
        List.of("styles", "styles.windows", "docs/a", "docs/a.windows", "theme.dark")) {
      String css = Kits.read(kit, "out/default/" + sheet + ".css");
      assertThat(css).contains("--color-text: #fff").doesNotContain("#704214");
      assertThat(css.contains("--color-spare: #eee")).isEqualTo(properties.equals("all"));
    }
  }

  @Test
  void aWidgetsThemeLeavesTheHostsSchemeAlone() {
    build(".dark", "css: {themes: inline}\nwidgets: {w: {block: note, baseUrl: /w/}}");
    Kits.write(
        kit,
        "out/default/docs/a.html",
        """
        <!doctype html>
        <link rel=stylesheet href=../w/styles.css><link rel=stylesheet href=../w/theme.dark.css>
        <p class=note>Text</p>
        """);

    assertThat(look("dark", "html", "class=light")).isEqualTo(LIGHT);
    assertThat(look("dark", "html", "class=js")).isEqualTo(DARK);
    assertThat(look("light", "html", "class=dark")).isEqualTo(DARK);
    assertThat(browser.style("html", "color-scheme")).isEqualTo("normal");
    assertThat(Kits.read(kit, "out/default/w/styles.css")).doesNotContain("#fff");
  }

  @Test
  void theGuideGoesByTheSchemeAndNotByTheName() {
    Kits.write(
        kit,
        "tokens/themes/dim.yaml",
        "color: {text: '#ccc'}",
        "kitsmith.yaml",
        "themes: {dim: {scheme: dark}, dark: {scheme: light}}");
    Cli.run(kit, "build", "--strict").ok();

    for (String page : List.of("out/index.html", "out/default/styleguide.html")) {
      browser.open(kit.resolve(page)).find("#theme [value=dim]").click();
      assertThat(browser.style("html", "color-scheme")).isEqualTo("dark");
      browser.find("#theme [value=dark]").click();
      assertThat(browser.style("html", "color-scheme")).isEqualTo("light");
    }
  }

  @Test
  void diffTellsOfTheSchemeAndOfAThemeThatLeavesTheStylesheet(@TempDir Path before) {
    build(".dark", "css: {themes: inline}");
    Kits.copy(kit, before);
    Kits.write(kit, "kitsmith.yaml", "themes: {dark: {selector: .dark}}");

    assertThat(Cli.run(kit, "diff", before.toString(), ".").out())
        .contains("scheme", "inline", "breaking");
  }

  private void build(String selector, String settings) {
    String dark =
        "{selector: '" + selector + "', media: '(prefers-color-scheme: dark)', scheme: dark}";
    Kits.write(kit, "kitsmith.yaml", "themes: {dark: " + dark + "}\n" + settings);
    Cli.run(kit, "build", "--strict").ok();
  }

  /** The text's colour and scheme, once an element has an attribute given as name=value. */
  private String look(String system, String element, String attribute) {
    browser
        .media("screen", Map.of("prefers-color-scheme", system))
        .open(kit.resolve("out/default/docs/a.html"))
        .run(
            "arguments[0].setAttribute(...arguments[1].split('='))",
            browser.find(element),
            attribute);
    return browser.style(".note", "color") + " " + browser.style(".note", "color-scheme");
  }
}
