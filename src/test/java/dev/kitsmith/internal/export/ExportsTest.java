package dev.kitsmith.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ExportsTest {
  @TempDir Path root;

  @Test
  void importedFilesKeepTheirNamesUnderHash() {
    Kits.write(
        root,
        "tokens/a.yaml",
        "gap: 4px",
        "projects/site/kitsmith.yaml",
        "{}",
        "kitsmith.yaml",
        "css: {hash: true}\nexports: [scss, less, json, js, tailwind, android, {format: java, package: a.b}]");
    Cli.run(root, "build", "--out", "out").ok();
    assertThat(Kits.snapshot(root.resolve("out/site")))
        .containsKeys(
            "_tokens.scss",
            "tokens.less",
            "tokens.js",
            "tokens.d.ts",
            "tokens.tailwind.css",
            "tokens.xml")
        .containsEntry("tokens.json", "{\n  \"gap\": \"4px\"\n}\n");
    assertThat(Kits.read(root, "out/site/Tokens.java")).contains("package a.b;");
  }

  @Test
  void everyFaultInTheSettingIsReported() {
    Kits.write(root, "kitsmith.yaml", "exports: [andriod, js, js, {format: java, package: a.int}]");
    assertThat(Cli.run(root, "build").err())
        .contains("did you mean android?", "already in the list", "a Java package");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "css",
        "scss",
        "less",
        "js",
        "java",
        "tailwind",
        "android",
        "swift",
        "compose",
        "flutter"
      })
  void namesThatCollideShowBothTokens(String format) {
    Cli.Result result = run("a: {b: 1px}\naB: 2px", format);
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains("a.b and aB both give", "a.b is defined here");
  }

  @Test
  void aFaultyGridIsReported() {
    assertThat(
            run("grid: {gutter: red, breakpoints: {all: {cols: 4, wrapper: 400px}}}", "css").err())
        .contains("grid.gutter");
  }

  @Test
  void lessNeitherComputesNorInterpolatesText() {
    assertThat(
            run("sum: calc(100% - {gap})\ngap: 4px\nratio: 16 / 9\ntext: '\"@{x}\"'", "less")
                .ok()
                .out())
        .endsWith(
            """
            @gap: 4px;
            @sum: ~"calc(100% - @{gap})";
            @ratio: ~"16 / 9";
            @text: ~'"@\\7b x}"';
            """);
  }

  @Test
  void tailwindGetsItsNamespaces() {
    String tokens =
        """
        colors: {brand: red}
        link: '{colors.brand}'
        font: {size: {sm: 14px}, family: {base: serif}}
        space: {0.5: 2px}
        radius: 4px
        case: uppercase
        grid:
          breakpoints:
            small: {media: {max: 999px}, cols: 10, wrapper: 900px}
            large: {media: {min: 1000px}, cols: 10, wrapper: 1000px}
          gutter: 20px
          default: small
        """;
    assertThat(run(tokens, "tailwind").ok().out())
        .isEqualToIgnoringWhitespace(
            """
            @theme {
              --color-brand: red; --color-link: var(--color-brand);
              --text-sm: 14px; --font-base: serif; --spacing-0_5: 2px; --radius: 4px;
              --breakpoint-large: 62.5rem;
            }
            :root { --case: uppercase; }
            """);
  }

  @Test
  void tailwindKeepsAWordThatTellsTwoTokensApart() {
    assertThat(run("color: {ink: red}\nink: blue", "tailwind").ok().out())
        .contains("--color-color-ink: red", "--color-ink: blue");
  }

  @Test
  void androidResourcesAreWellFormedAndSayWhatIsLeftOut() throws Exception {
    Cli.Result result =
        run(
                """
        veil: rgb(255 0 0 / 50%)
        alias: '{veil}'
        glare: oklch(1 0.3 20)
        default: 1.5rem
        fontSize: '{default}'
        half: 50%
        text: '"--> <a> & ---"'
        """,
                "android")
            .ok();
    NodeList elements =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(result.out().getBytes(UTF_8)))
            .getDocumentElement()
            .getElementsByTagName("*");
    List<String> resources = new ArrayList<>();
    for (int i = 0; i < elements.getLength(); i++) {
      Element each = (Element) elements.item(i);
      resources.add(
          each.getTagName() + " " + each.getAttribute("name") + " " + each.getTextContent());
    }
    assertThat(resources)
        .containsExactly(
            "color veil #80FF0000",
            "color alias @color/veil",
            "color glare #FFFFFFFF",
            "dimen default_ 24dp",
            "dimen font_size 24sp");
    assertThat(result.out()).contains("Left out: half = 50%", "Left out: text");
    assertThat(result.err()).contains("Android cannot express half");
  }

  private Cli.Result run(String tokens, String format) {
    return Cli.run(
        Kits.write(root, "in.yaml", tokens),
        "tokens",
        "in.yaml",
        "--references",
        "--format",
        format);
  }
}
