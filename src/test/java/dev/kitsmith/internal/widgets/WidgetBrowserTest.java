package dev.kitsmith.internal.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.fonts.UserAgents;
import dev.kitsmith.testing.Kits;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A small block that has nothing to do with the sample kit. */
class WidgetBrowserTest extends DeliveryChecks {
  private static final String WINDOWS = "Mozilla/5.0 (Windows NT 10.0; Win64; x64)";

  @Override
  String folder() {
    return "note";
  }

  @Override
  String root() {
    return ".note";
  }

  @Override
  String config() {
    return "";
  }

  @Override
  String calls() {
    return """
        widths = [];
        for (const n of [1, 2, 3]) notes.add('line ' + n, (width) => { log.push(n); widths.push(width); });
        """;
  }

  @Override
  int height() {
    return 40;
  }

  @BeforeEach
  void build() {
    hosting.build(Kits.copy(WidgetFilesTest.KIT, kit), "default");
  }

  @ParameterizedTest
  @ValueSource(strings = {"async", "semi-async", "sync"})
  void drawsWithItsOwnStylesImagesAndFont(String delivery) {
    draw(snippet(delivery), "");

    assertThat(browser.run("return widths.join()")).isEqualTo("120,120,120");
    assertThat(browser.find(".note__line").getText()).isEqualTo("«line 1»");
    assertThat(browser.style(".note__line", "color")).isEqualTo("rgb(0, 51, 102)");
    assertThat(browser.style(".note .badge", "border-top-width")).isEqualTo("2px");
    assertThat(browser.run("return [...document.fonts].map(f => f.status).join()"))
        .isEqualTo("loaded");
    assertThat(hosting.requests()).anyMatch(path -> path.startsWith("note/assets/paper."));
    assertThat(browser.run("return typeof noteRoot")).isEqualTo("undefined");
    assertThat(browser.console()).isEmpty();
  }

  @Test
  void aFailingCallLosesNoOtherAndAKeptStubStillWorks() {
    draw(
        snippet("async") + "<script>({add: kept} = notes); notes.fail()</script>",
        hosting.hold("js"));
    browser.run("kept('late', () => log.push(4))");

    assertThat(browser.run("return log.join()")).isEqualTo("1,2,3,4");
    assertThat(browser.console()).singleElement().asString().contains("this call fails");
  }

  @Test
  void waitsForAStylesheetThatComesAfterTheScript() {
    String[] linkAndRest = snippet("semi-async").split("(?=<style)", 2);
    String release =
        "<script>document.querySelector('head script[src]').onload = () => %s</script>"
            .formatted(hosting.hold("css"));

    draw(linkAndRest[1] + release, hosting.hold("js") + "</script>" + linkAndRest[0] + "<script>");

    assertThat(browser.run("return widths.join()")).isEqualTo("120,120,120");
  }

  @Test
  void waitsForWhatItsStylesImport() {
    Kits.write(kit, "blocks/badge/badge.css", "@import '/wide.css';");
    hosting.build(kit, "default", "--no-cache"); // Not --strict, since the import gets a warning.
    Kits.write(kit, "out/default/wide.css", ".note__line { padding-left: 5px }");
    String release =
        "document.querySelector('head script[src]').onload = () => " + hosting.hold("css");

    draw(snippet("async"), release + ";" + hosting.hold("js"));

    assertThat(browser.run("return widths.join()")).isEqualTo("125,125,125");
  }

  @Test
  void aSnippetThatIsPastedTwiceLoadsOnce() {
    draw(snippet("async") + snippet("async"), "");

    assertThat(hosting.requests()).containsOnlyOnce("note/async.js");
  }

  @ParameterizedTest
  @ValueSource(strings = {"async", "semi-async"})
  void picksTheVariantThatAServerWould(String delivery) {
    for (String agent : List.of(WINDOWS, WINDOWS + " Xbox", "Mozilla/5.0 (X11; Linux x86_64)")) {
      String disguise =
          "<script>Object.defineProperty(navigator, 'userAgent', {value: '%s'})</script>";
      draw(disguise.formatted(agent) + snippet(delivery), "");

      assertThat(browser.style(".note__line", "font-weight"))
          .isEqualTo(UserAgents.isDesktopWindows(agent) ? "400" : "300");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"async", "semi-async", "sync"})
  void followsAThemeAndLeavesTheHostsPropertiesAlone(String delivery) {
    String theme = "<link rel=stylesheet href='" + hosting.url("note/theme.dark.css") + "'>";
    draw(theme + "<style>:root { --color-ink: red }</style>" + snippet(delivery), "");
    assertThat(browser.style(".note", "color")).isEqualTo("rgb(0, 51, 102)");

    browser.run("document.documentElement.dataset.theme = 'dark'");

    assertThat(browser.style(".note", "color")).isEqualTo("rgb(204, 221, 238)");
    assertThat(browser.style("#below", "--color-ink")).isEqualTo("red");
  }

  @ParameterizedTest
  @ValueSource(strings = {"async", "semi-async", "sync"})
  void textStaysTextUnderHashedNames(String delivery) {
    String text = "</style></script><!--<script>{{script}}$1";
    Kits.write(
        kit,
        "kitsmith.yaml",
        Kits.read(kit, "kitsmith.yaml") + "css: {hash: true}",
        "blocks/note/note.placeholder.css",
        ".note::before { content: '" + text + "' }",
        "blocks/badge/badge.css",
        ".note::after { content: '" + text + "' }");
    hosting.build(kit, "default");

    draw(snippet(delivery), "");

    for (String part : List.of("::before", "::after")) {
      assertThat(
              browser.run(
                  "return getComputedStyle(arguments[0], arguments[1]).content",
                  browser.find(".note"),
                  part))
          .isEqualTo('"' + text + '"');
    }
    assertThat(hosting.requests()).allMatch(path -> path.matches("note/.*\\.[0-9a-f]{10}\\.\\w+"));
    assertThat(browser.console()).isEmpty();
  }
}
