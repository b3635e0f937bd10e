package dev.kitsmith.internal.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.io.PathPattern;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.TestPng;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exclusions in the path lists of the settings. */
class PathListsTest {
  private static final String SVG =
      "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 2'><path d='M0 0h1v1z'/></svg>";

  @TempDir private Path kit;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a/b          | /old/kit/a/b/c.svg          | true
          a/b/         | /old/kit/a/b                | true
          a/b          | /old/kit/a/bc               | false
          a/*.svg      | /old/kit/a/b/c.svg          | false
          a/**/*.svg   | /old/kit/a/c.svg            | true
          a/**/b/**/?  | /old/kit/a/b/x/b/yy/z       | true
          */{b,c}/     | /old/kit/a/c/d              | true
          *.svg        | /old/c.svg                  | false
          **/*.svg     | /old/shared/c.svg           | true
          ./**/*.svg   | /old/kit/node_modules/c.svg | true
          **/old/**    | /old/kit/a/c.svg            | false
          ../x/*       | /old/x/c.svg                | true
          """)
  void aPatternCoversWhatItMatchesAndAllBelow(String pattern, String path, boolean covered) {
    assertThat(new PathPattern(Path.of("/old/kit"), pattern).covers(Path.of(path), false))
        .isEqualTo(covered);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [icons, '!icons/old/**', '!**/*-draft.*']     | a sub-b
          ['!icons/old', '!**/*-draft.*', icons]        | a sub-b
          ['!icons/*/']                                 | a
          ['!icons/{old,sub}']                          | a
          ['icons/*/*', '!**/*-draft.*']                | b c
          [icons, '!icons/*/*', icons/old/c.png]        | a c
          [icons, '!icons/*/**', icons/sub, '!**/b-*']  | a b
          """)
  void iconsThatStayKeepTheirNames(String list, String names) throws IOException {
    for (String file : List.of("a", "sub/b", "sub/b-draft", "old/c")) {
      TestPng.solid(1, 1, 0xFF000000).write(kit.resolve("icons/" + file + ".png"));
    }
    assertThat(found("icon_name_([\\w-]+)", build("icons: " + list))).isEqualTo(names);
  }

  @Test
  void glyphsAreLeftOutOfAPackage() {
    String set = "node_modules/set/";
    Kits.write(kit, set + "sub/a.svg", SVG, set + "sub/a-draft.svg", "not SVG");
    String css = build("icons: [node_modules/set, '!**/*-draft.svg']");
    assertThat(found("glyph_name_([\\w-]+)", css)).isEqualTo("sub-a");
  }

  @Test
  void tokenFilesAndThemesAreLeftOut() {
    Kits.write(kit, "tokens/a.yaml", "a: 1", "tokens/old/a.yaml", "{a: 2, b: 3}");
    Kits.write(kit, "tokens/themes/dark.yaml", "a: 4", "tokens/themes/draft.yaml", "a: 5");
    assertThat(found("--(\\w: \\d)", build("tokens: [tokens, '!tokens/old', '!**/draft.*']")))
        .isEqualTo("a: 1");
    assertThat(kit.resolve("out/default/theme.dark.css")).exists();
    assertThat(kit.resolve("out/default/theme.draft.css")).doesNotExist();
  }

  @Test
  void blocksAndTemplatesAreLeftOut() {
    for (String block : List.of("a", "b", "c")) {
      Kits.write(kit, "blocks/" + block + "/" + block + ".css", "." + block + " { top: 0 }");
    }
    Kits.write(kit, "blocks/b/b.tokens.yaml", "gap: 1px");
    Kits.write(kit, "site/a.html", "<p class='a b'>", "site/old/c.html", "<p class=c>");
    String css = build("{levels: [blocks, '!blocks/b'], content: [site, '!site/old/**']}");
    assertThat(found("\\.(\\w) \\{", css)).isEqualTo("a");
    assertThat(css).doesNotContain("gap");
  }

  @Test
  void sassFilesAreLeftOutOfThePreludeAndTheLoadPaths() {
    Kits.write(kit, "pre/_a.scss", "$a: 1;", "pre/_b.scss", "@error 'loaded';");
    Kits.write(kit, "one/_x.scss", "$x: 2;", "two/_x.scss", "$x: 3;");
    Kits.write(kit, "blocks/a/a.scss", "@use 'x'; .a { order: $a x.$x }");
    assertThat(build("sass: {prelude: [pre, '!pre/_b*'], loadPaths: [one, two, '!one/_x.scss']}"))
        .contains("order: 1 3");
  }

  @Test
  void aNameThatStartsWithTheMarkIsStillRead() {
    Kits.write(kit, "!first/a.yaml", "a: 1");
    assertThat(build("tokens: '!first'")).contains("--a: 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"!old/**", "!*.svg", "!**/*.png", "!other"})
  void anExclusionThatLeavesNothingOutIsReported(String pattern) {
    Kits.write(kit, "icons/old/a.svg", SVG, "other/a.png", "");
    Kits.write(kit, "kitsmith.yaml", "icons: [icons, '" + pattern + "']");
    assertThat(Cli.run(kit, "build").ok().err())
        .contains(pattern + " leaves nothing out", "kitsmith.yaml:1:16");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[icons, !old/**]", "\n  - !**/*.svg", "\n  - !old/{a,b}", "!a!b", "!é"})
  void anUnquotedExclusionIsToldItsCure(String list) {
    Kits.write(kit, "kitsmith.yaml", "icons: " + list);
    assertThat(Cli.run(kit, "build").err()).contains("quote a value that starts with it: '!");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"A.svg", "+.svg", "+.png", "sub/b.svg", "b.png", "b.jpg", "-it's {a}.png"})
  void theCureThatAFaultyIconIsOfferedWorks(String file) {
    Kits.write(kit, "icons/a!.svg", SVG, "icons/" + file, file.equals("A.svg") ? SVG : "?");
    String entry = found("add ('!.*') to the icons list", Cli.run(kit, "build").err());
    assertThat(build("icons: [icons, " + entry + "]")).contains("glyph_name_a");

    String glob =
        found("add --exclude '(.*)'", Cli.run(kit, "sprite", "icons", "--out", "s").err());
    Cli.run(kit, "sprite", "icons", "--out", "s", "--strict", "--exclude", glob).ok();
  }

  @Test
  void theSpriteCommandReportsAnExclusionThatIsOfNoUse() {
    Kits.write(kit, "icons/a.svg", SVG);
    assertThat(Cli.run(kit, "sprite", "icons", "--out", "s", "--exclude", "icons/a.svg").ok().err())
        .contains("--exclude icons/a.svg leaves nothing out");
    assertThat(Cli.run(kit, "sprite", "icons", "--out", "s", "--exclude", "{*").err())
        .contains("--exclude takes a path or a glob");
  }

  /** The stylesheet of a build that has nothing to report. */
  private String build(String settings) {
    Kits.write(kit, "kitsmith.yaml", settings);
    assertThat(Cli.run(kit, "build").ok().err()).doesNotContain("warning");
    return Kits.read(kit, "out/default/styles.css");
  }

  private static String found(String regex, String css) {
    return String.join(
        " ", Pattern.compile(regex).matcher(css).results().map(each -> each.group(1)).toList());
  }
}
