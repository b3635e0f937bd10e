package dev.kitsmith;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.cli.Main;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Jvm;
import dev.kitsmith.testing.Kits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a command passes over is named once, and what is not meant for it is left alone. */
class PassedOverTest {
  private static final String SQUARE =
      "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 8 8'><path d='M0 0h8v8H0z'/></svg>";

  @TempDir Path kit;

  @BeforeEach
  void writeKit() {
    Kits.write(kit, "tokens/a.yaml", "color: {brand: '#00f'}\ntype: {family: Arial}");
  }

  private String warnings(String... files) {
    return Cli.run(Kits.write(kit, files), "build").ok().err();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          color.yaml | color: {accent: '#f00'}
          brand.json | {"a": {"$value": 1}}
          token/space.yaml | gap: 4px
          themes/dark.yaml | color: {brand: '#fff'}
          projects/shop.yaml | color: {brand: '#f00'}
          projects/shop/type.yaml | type: {family: Georgia}
          projects/shop/toekns/a.yaml | color: {brand: '#f00'}
          project/shop/tokens/a.yaml | color: {brand: '#f00'}
          tokens/b.toml | a = 1
          tokens/b.yaml.txt | a: 1
          kitsmith.json | {}
          icon/a.svg | <svg/>
          icons/a.svgz | x
          page/a.html | <p>
          pages/about.htm | <p>
          pages/price.xlsx | x
          blocks/a/a.styl | .a
          blocks/a/a.post.css | .a {}
          blocks/a/__b/a__b.less | .a__b {}
          blocks/a/b/a__b.css | .a__b {}
          blocks/a/a.dep.js | ({})
          """)
  void names(String file, String text) {
    assertThat(warnings(file, text)).containsOnlyOnce("warning:").contains("--> " + file);
  }

  @Test
  void leavesASitesFilesAndThoseLeftOutOnPurpose() {
    assertThat(
            warnings(
                "package.json", "{\"config\": {\"color\": \"red\"}}",
                "site.yaml", "title: Shop\nlanguage: en\nchrome: '#fff'",
                "broken.json", "{",
                "_old.yaml", "color: {brand: '#f00'}",
                "tokens/README.md", "",
                "tokens/b.toml", "",
                "pages/README.md", "",
                "pages/_head.inc", "",
                "blocks/a/a.styl", "",
                "blocks/a/a.css", ".a {top: 0}",
                "blocks/a/examples/demo.css", "",
                "blocks/b/b.ie.css", "",
                "blocks/unused/unused.styl", "",
                "kitsmith.yaml", "content: [site.yaml]\ninclude: [a, b]",
                "projects/shop/kitsmith.yaml", "tokens: []",
                "projects/shop/color.yaml", "color: {brand: '#f00'}"))
        .containsOnlyOnce("warning:")
        .contains("tokens/b.toml");
    assertThat(warnings("kitsmith.yaml", "content: [site.yaml]\ntokens: ['!tokens/*.toml']"))
        .doesNotContain("warning");
  }

  @Test
  void manyAlikeGiveOneMessage() {
    for (String name : List.of("a", "b", "c", "d", "e")) {
      Kits.write(kit, "projects/" + name + "/color.yaml", "color: {brand: '#f00'}");
    }
    assertThat(warnings())
        .containsOnlyOnce("warning:")
        .contains("this file and 4 others", "b/color.yaml, c/color.yaml and 2 more files");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "# merged\n", "version: 1\nglyphs:\n"})
  void anEmptiedLock(String text) {
    assertThat(warnings("icons/a.svg", SQUARE, "glyphs.lock.yaml", text))
        .contains("this lock lists no glyphs");
    assertThat(warnings()).doesNotContain("warning");
  }

  @Test
  void aFontThatBrotliCouldNotCompress() throws IOException, InterruptedException {
    Kits.write(kit, "icons/a.svg", SQUARE);
    List<String> command = Jvm.command("256m", Main.class, "build", kit.toString());
    command.add(1, "-Dos.arch=unknown");
    assertThat(Jvm.run(command).ok().err()).contains("glyphs.woff2 is not compressed");
  }

  @Test
  void aRepeatedFlagOfWhichTheLastCounts() {
    assertThat(Cli.run(kit, "build", "--out", "a", "--out=b").ok().err())
        .containsOnlyOnce("--out is given 2 times, and only the last counts: b");
    assertThat(Cli.run(kit, "tokens", "tokens", "--prefix", "a", "--prefix", "b", "--json").out())
        .contains("repeated-option");
    assertThat(Cli.run(kit, "build", "--out", "a", "--out", "a", "--strict").exit()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "build --json --projet a",
        "biuld --json",
        "diff --format json",
        "build --watch --check --json"
      })
  void aWrongCallAnswersInJson(String call) {
    Cli.Result result = Cli.run(kit, call.split(" ", -1));
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).isEmpty();
    assertThat(result.out()).containsPattern("\"ok\": ?false").contains("\"usage\"");
  }
}
