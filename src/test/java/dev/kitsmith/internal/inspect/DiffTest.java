package dev.kitsmith.internal.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffTest {
  @TempDir Path folder;

  static String square(int side) {
    return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 8 8'><path d='M0 0h"
        + side
        + "v"
        + side
        + "H0z'/></svg>";
  }

  private Cli.Result diff(String... flags) {
    return Cli.run(
        folder,
        Stream.concat(Stream.of("diff", "old", "new"), Stream.of(flags)).toArray(String[]::new));
  }

  private List<String> lines() {
    return diff().ok().out().lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
  }

  private void both(String file, String before, String after) {
    Kits.write(folder, "old/" + file, before, "new/" + file, after);
  }

  private void png(String file, int type, int color) throws IOException {
    BufferedImage image = new BufferedImage(1, 1, type);
    image.setRGB(0, 0, color);
    Files.createDirectories(folder.resolve(file).getParent());
    ImageIO.write(image, "png", folder.resolve(file).toFile());
  }

  @Test
  void movingAndRespellingChangeNothing() {
    Kits.write(
        folder, "old/tokens/a.yaml", "a: 4px\nb: 2px", "new/tokens/b.yaml", "b: 2px\na: 2px * 2");
    both("blocks/a/a.css", ".a {\n}\n", ".a {\r\n}\r\n");
    assertThat(lines()).containsExactly("No changes.");
  }

  @Test
  void comparesIconsByTheirPixels() throws IOException {
    png("old/icons/same.png", BufferedImage.TYPE_INT_RGB, 0xffff0000);
    png("new/icons/same.png", BufferedImage.TYPE_INT_ARGB, 0xffff0000);
    png("old/icons/other.png", BufferedImage.TYPE_INT_RGB, 0xffff0000);
    png("new/icons/other.png", BufferedImage.TYPE_INT_RGB, 0xff00ff00);
    assertThat(lines()).contains("~ icon other: image", "1 change, none breaking.");
  }

  @Test
  void seesAGlyphRedrawnAndMovedAndWritesNoLock() {
    both("icons/b.svg", square(4), square(5));
    Kits.write(folder, "new/icons/a.svg", square(4));
    Map<String, String> before = Kits.snapshot(folder);
    assertThat(lines())
        .contains("~ glyph b: image", "3 changes, 1 breaking.")
        .anyMatch(line -> line.matches("~ glyph b: code point U\\+\\w+ → U\\+\\w+ BREAKING"));
    assertThat(Kits.snapshot(folder)).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({
    "naming: two-dashes,~ setting naming",
    "names: {glyph: sign},~ setting names.glyph",
    "css: {properties: none},~ setting css.properties",
    "prefix: ui,~ setting prefix"
  })
  void aSettingThatTakesNamesAwayIsOneBreakingChange(String setting, String start) {
    both("kitsmith.yaml", "", setting);
    both("icons/a.svg", square(4), square(4));
    both("tokens/t.yaml", "a: 1px", "a: 1px");
    assertThat(lines()).contains("1 change, 1 breaking.").anyMatch(line -> line.startsWith(start));
  }

  @Test
  void aClassThatLeavesTheBundleIsBreaking() {
    both("kitsmith.yaml", "content: [a.html]", "content: [a.html]");
    both("a.html", "<p class='card glyph glyph_name_a'>", "<p class='glyph'>");
    both("icons/a.svg", square(4), square(4));
    both("blocks/card/card.css", "", "");
    assertThat(lines()).contains("- entity card BREAKING", "- entity glyph_name_a BREAKING");
  }

  @Test
  void seesWhatOnlyAPageUses() {
    both("kitsmith.yaml", "content: [a.html]", "content: [a.html]");
    both("a.html", "<p class='moved'>", "<p>");
    both("pages/home.html", "<p class='card dropped'>", "<p class='card moved'>");
    both("blocks/card/card.css", ".card {top: 0}", ".card {top: 1px}");
    both("blocks/card/card.template.yaml", "tag: p", "tag: a");
    both("blocks/moved/moved.css", "", "");
    both("blocks/dropped/dropped.css", "", "");
    both("blocks/idle/idle.css", ".idle {top: 0}", ".idle {top: 1px}");
    Kits.write(folder, "old/pages/gone.html", "<p>");
    assertThat(lines())
        .containsExactly(
            "All projects",
            "- page gone BREAKING",
            "- entity moved BREAKING",
            "~ page home: entities",
            "~ page home: source",
            "~ entity card: styles",
            "~ entity card: template",
            "",
            "6 changes, 2 breaking.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {baseUrl: /a/, global: g, methods: [b, a]}    | No changes.
          {baseUrl: /a/, global: g, methods: [a, b, c]} | ~ widget w: methods a, b → a, b, c
          {baseUrl: /a/, global: g, methods: [a]}       | ~ widget w: methods a, b → a BREAKING
          {baseUrl: /a/, global: h, methods: [a, b]}    | ~ widget w: global g → h BREAKING
          {baseUrl: /b/, global: g, methods: [a, b]}    | ~ widget w: baseUrl /a/ → /b/ BREAKING
          false                                         | - widget w BREAKING
          """)
  void aWidgetBreaksWhenItsHostsMustChange(String widget, String line) {
    both(
        "kitsmith.yaml",
        "widgets: {w: {baseUrl: /a/, global: g, methods: [a, b]}}",
        "widgets: {w: " + widget + "}");
    both("blocks/w/w.js", "", "");
    assertThat(lines()).contains(line);
  }

  @Test
  void seesAChangeInAPartialOnlyWhereItChangesTheCss() {
    both("blocks/_sizes.scss", "$a: 1px; $b: 1px;", "$a: 2px; $b: 1px;");
    for (String block : List.of("a", "b")) {
      String source = "@use '../sizes'; ." + block + " {top: sizes.$" + block + "}";
      both("blocks/" + block + "/" + block + ".scss", source, source);
    }
    assertThat(lines())
        .containsExactly("All projects", "~ entity a: styles", "", "1 change, none breaking.");
  }

  @Test
  void aClassThatGoesFromAFileIsBreaking() {
    both(
        "blocks/a/a.scss",
        ".a {top: 0; &_big {top: 1px} &__x {top: 1px}}",
        ".a {top: 0; &_wide {top: 1px} &:not(.a__x) {top: 1px}}");
    assertThat(lines())
        .containsExactly(
            "All projects",
            "- class a__x BREAKING",
            "- class a_big BREAKING",
            "~ entity a: styles",
            "+ class a_wide",
            "",
            "4 changes, 2 breaking.");
  }

  @Test
  void aTokenListsTheBlocksThatItReaches() {
    String rest = "\nb: '{a} * 2'\nc: 1px\nfont: {sets: {f: {1: {font-size: '{a}'}}}}";
    both("tokens/t.yaml", "a: 1px" + rest, "a: 2px" + rest);
    Map.of(
            "sass", "top: token('a')",
            "dependant", "top: var(--b)",
            "chain", "top: var(--alias)",
            "text", "@include font-set(f, 1)",
            "other", "top: token('c')",
            "theme", "--alias: var(--a)")
        .forEach(
            (block, body) -> {
              String source = "." + block + " {" + body + "}";
              both("blocks/" + block + "/" + block + ".scss", source, source);
            });
    assertThat(lines())
        .containsSequence(
            "~ token a 1px → 2px",
            "reaches chain, dependant, sass, text, theme",
            "~ token b 2px → 4px via a",
            "reaches dependant")
        .contains("3 changes, none breaking.");
    assertThat(diff("--json").out()).containsIgnoringWhitespaces("\"blocks\": [\"dependant\"]");
    assertThat(diff("--format", "markdown").out()).contains("| `a` | `dependant` |\n");
  }

  @Test
  void theOldKitNeedNotCompileUnlessItIsDrawn() {
    both("blocks/a/a.scss", ".a {top: $missing}", ".a {top: 0}");
    assertThat(lines()).contains("~ entity a: styles");
    assertThat(diff().err()).contains("the old kit does not compile", "a.scss");
    assertThat(diff("--format", "html").exit()).isOne();
    assertThat(Cli.run(folder, "diff", "new", "old").exit()).isOne();
  }

  @Test
  void failsOnBreakingChangesOnlyWhenAsked() {
    both("tokens/t.yaml", "a: 1px\nb: 1px", "a: 1px");
    assertThat(diff().exit()).isZero();
    assertThat(diff("--fail-on-breaking").exit()).isOne();
    assertThat(Cli.run(folder, "diff", "new", "old", "--fail-on-breaking").exit()).isZero();
  }

  @Test
  void refusesABrokenKitButNotPoorContrast() {
    both("kitsmith.yaml", "", "contrast: [{text: a, background: white}]");
    both("tokens/t.yaml", "a: black", "a: yellow");
    assertThat(lines()).contains("~ token a black → yellow");
    Kits.write(folder, "new/tokens/t.yaml", "a: '{b}'");
    assertThat(diff().exit()).isOne();
    assertThat(diff().out()).isEmpty();
  }

  @Test
  void aProjectNeedOnlyBeOnOneSide() {
    both("projects/a/tokens/t.yaml", "a: 1px", "a: 2px");
    Kits.write(folder, "new/projects/b/tokens/t.yaml", "a: 1px");
    assertThat(diff("--project", "b").ok().out()).contains("+ project  b", "1 change,");
    assertThat(diff("--project", "c").err()).contains("unknown project 'c'");
  }

  @Test
  void printsJson() {
    both("tokens/t.yaml", "a: 1px\nb: '{a}'", "a: 2px\nb: '{a}'");
    assertThat(diff("--format", "json").ok().out())
        .isEqualTo(diff("--json").out())
        .isEqualToIgnoringWhitespace(
            """
        {"ok": true, "changes": [
          {"change": "changed", "kind": "token", "name": "a", "old": "1px", "new": "2px",
           "breaking": false, "projects": ["default"]},
          {"change": "changed", "kind": "token", "name": "b", "old": "1px", "new": "2px",
           "via": ["a"], "breaking": false, "projects": ["default"]}],
         "diagnostics": []}
        """);
  }

  @Test
  void markdownKeepsUsersTextAsText() {
    both("tokens/t.yaml", "a: 1px", "a: '\"x | `y` <b> @z\"'");
    assertThat(diff("--format", "markdown").ok().out())
        .contains("| token changed | `a` | `1px` → `` \"x \\| `y` <b> @z\" `` |  |\n");
  }

  @Test
  void markdownIsBoundedAndKeepsWhatIsBreaking() {
    for (int project = 0; project < 40; project++) {
      StringBuilder tokens = new StringBuilder();
      for (int i = 0; i < 100; i++) {
        tokens.append("token-" + i + ": " + project + "px\n");
      }
      both(
          "projects/p" + project + "/tokens/t.yaml",
          project == 9 ? "gone: 1px" : "",
          tokens.toString());
    }
    assertThat(diff("--format", "markdown").ok().out())
        .hasSizeLessThan(65_536)
        .contains("4001 changes, 1 breaking.", "`gone`", "Not shown: ");
  }

  @Test
  void manyFontStylesThatChangeAlikeShareARow() {
    String fonts =
        "font: {sets: {a: {_default: {font-family: X}, 1: {font-size: 1px}, 2: {font-size: 2px}, 3: {font-size: 3px}, 4: {font-size: 4px}}}}";
    both("tokens/t.yaml", fonts, fonts.replace('X', 'Y'));
    assertThat(lines()).contains("~ font 4 styles: font-family X → Y", "4 changes, none breaking.");
  }
}
