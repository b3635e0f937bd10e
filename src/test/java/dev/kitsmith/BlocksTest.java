package dev.kitsmith;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Blocks through a whole build. */
class BlocksTest {
  private static final String GRID =
      """
      grid:
        gutter: 20px
        breakpoints:
          small: {media: {max: 999px}, cols: 1..3, wrapper: 300px}
          large: {media: {min: 1000px}, cols: 1..3, wrapper: 600px}
      font:
        sets:
          text: {13: {font-size: 13px, font-weight: 300, _media: {font-size: 15px}}, 20: {font-size: 20px}}
        variants:
          windows: [{set: text, below: 20px, use: {font-weight: 400}}]
      """;

  @TempDir Path kit;

  @Test
  void aProjectsRulesFollowTheKitsForTheSameEntity() {
    String css =
        build(
            "blocks/a/a.css", ".a{order:1}",
            "blocks/a/_m/a_m.css", ".a_m{order:3}",
            "projects/default/blocks/a.css", ".a{order:2}");
    assertThat(css).isEqualTo(".a{order:1}.a{order:2}.a_m{order:3}");
  }

  @Test
  void aByteOrderMarkNeverReachesTheBundle() {
    String css =
        build(
            "blocks/a.css", "\uFEFF.a{top:0}",
            "blocks/b.scss", "\uFEFF.b{top:0}",
            "blocks/c.css", "\uFEFF@charset \"UTF-8\";.c{top:0}",
            "blocks/a.js", "\uFEFFa()",
            "blocks/b.js", "\uFEFF(b)()");
    assertThat(css).isEqualTo(".a{top:0}.b{top:0}.c{top:0}");
    assertThat(output("scripts.js")).isEqualTo(";a()\n;(b)()\n");
  }

  @Test
  void aProjectChangesABlockTokenInPlace() {
    String css =
        build(
            "tokens/space.yaml", "space: 4px",
            "blocks/card/card.tokens.yaml", "gap: '{space} * 2'",
            "blocks/card/card.scss", ".card { gap: token('card.gap') }",
            "projects/default/tokens/card.yaml", "card: {gap: '{space} * 3'}");
    assertThat(css).isEqualTo(":root{--space:4px;--card-gap:12px}.card{gap:12px}");
  }

  @Test
  void contentPrunesBlocksGeneratedClassesAndProperties() {
    String css =
        build(
            "kitsmith.yaml",
                "{content: [site], include: [c], css: {properties: used, references: true}}",
            "tokens/grid.yaml", GRID,
            "tokens/color.yaml", "{red: '#f00', ink: '{red}', inline: '#0f0', spare: '#00f'}",
            "blocks/a.css", ".a{color:var(--ink)}",
            "blocks/b.css", ".b{color:var(--spare)}",
            "blocks/c.css", ".c{top:0}",
            "site/index.html",
                "<p class='a grid__col_large_2 font_text_13' style='color: var(--inline)'>");
    assertThat(css)
        .startsWith(":root{--red:#f00;--ink:var(--red);--inline:#0f0}")
        .contains(".a{", ".c{", ".grid__col{", ".grid__col_large_2{width:400px}", ".font_text_13{")
        .doesNotContain(
            ".b{", "_large_1", "_small_", "font_text_20", "font_adaptive", "hidden", "grid__row");
  }

  @Test
  void theOutputIsNeverContent() {
    Kits.write(kit, "out/old.html", "<p class=b>");
    String css =
        build(
            "kitsmith.yaml", "content: ['**/*.html', .]",
            "index.html", "<p class=x>",
            "blocks/x.css", "p{top:0}",
            "blocks/b.css", "p{left:0}");
    assertThat(css).isEqualTo("p{top:0}");
  }

  @Test
  void anExtendedKitsContentIsNotInherited() {
    String css =
        build(
            "kitsmith.yaml", "extends: base",
            "base/kitsmith.yaml", "content: index.html",
            "base/index.html", "<p>",
            "base/blocks/a.css", ".a{top:0}");
    assertThat(css).isEqualTo(".a{top:0}");
  }

  @Test
  void generatedClassesFollowTheNamingAndTakeAdditions() {
    String css =
        build(
            "kitsmith.yaml", "{naming: two-dashes, names: {grid: layout}, content: index.html}",
            "tokens/grid.yaml", GRID,
            "index.html", "<p class='layout__col--large_3'>",
            "blocks/layout/__col/layout__col.css", ".layout__col{order:1}");
    assertThat(css)
        .contains(".layout__col--large_3{width:600px}")
        .endsWith(".layout__col{order:1}")
        .doesNotContain("grid", "large_2");
  }

  @Test
  void twoStylesThatAConventionSpellsAlikeAreAnError() {
    Kits.write(
        kit,
        "kitsmith.yaml",
        "naming: react",
        "tokens/font.yaml",
        "font: {sets: {text: {13.5: {font-size: 13.5px}, 135: {font-size: 135px}}}}");
    assertThat(Cli.run(kit, "build").err()).contains("both give .font_text_135");
  }

  @Test
  void aVariantChangesTheFontsOfBlocksAndNothingElse() {
    String css =
        build(
            "tokens/grid.yaml",
            GRID,
            "blocks/a.scss",
            ".a { @include font-set(text, 13); top: 0 }");
    assertThat(css).endsWith(".a{font-size:13px;font-weight:300;top:0}");
    assertThat(output("styles.windows.css")).isEqualTo(css.replace("weight:300", "weight:400"));
  }

  @Test
  void importsAreInlinedOnceAndRemoteOnesMoveToTheTop() {
    String css =
        build(
            "tokens/a.yaml", "a: 1",
            "common/reset.css", "p{margin:0}",
            "common/print.css", "p{color:#000}",
            "blocks/a.css", "@import '../common/reset.css'; .a{top:0}",
            "blocks/b.css",
                "@import url(https://example.com/f.css); @import '../common/reset.css'; @import '../common/print.css' layer(x) print;");
    assertThat(css)
        .isEqualTo(
            "@import url(https://example.com/f.css);:root{--a:1}p{margin:0}.a{top:0}@media print{@layer x{p{color:#000}}}");
  }

  @Test
  void assetsOfOneNameAreBothCopied() {
    String css =
        build(
            "blocks/a/a.css",
                ".a{background:url(bg.svg?v=1#x),url(/bg.svg),url(#bg),url(data:,bg)}",
            "blocks/a/bg.svg", "first",
            "blocks/b/b.scss", ".b { background: url('bg.svg') }",
            "blocks/b/bg.svg", "second");
    List<String> assets =
        Pattern.compile("assets/bg\\.\\w+\\.svg")
            .matcher(css)
            .results()
            .map(MatchResult::group)
            .toList();
    assertThat(assets).map(this::output).containsExactly("first", "second");
    assertThat(css).contains(assets.get(0) + "?v=1#x", "url(/bg.svg),url(#bg),url(data:,bg)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dart", "libsass"})
  void sourceMapsLeadToTheBlocksOwnLines(String engine) {
    Kits.write(
        kit,
        "kitsmith.yaml",
        "{css: {sourceMap: true}, sass: {engine: " + engine + "}}",
        "tokens/a.yaml",
        "\nink: red",
        "blocks/a/_part.scss",
        "@mixin part {\n\n  left: 0;\n}",
        "blocks/a/a.scss",
        "@import 'part';\n.a {\n  top: 0;\n  @include part;\n}",
        "blocks/b.css",
        "\n\n\n.b {\n  right: 0 }");
    Cli.run(kit, "build").ok();
    assertThat(output("styles.css")).endsWith("/*# sourceMappingURL=styles.css.map */\n");
    assertThat(origins())
        .containsEntry("--ink: red;", "../../tokens/a.yaml:2")
        .containsEntry(".a {", "../../blocks/a/a.scss:2")
        .containsEntry("top: 0;", "../../blocks/a/a.scss:3")
        .containsEntry("left: 0;", "../../blocks/a/_part.scss:3")
        .containsEntry("right: 0;", "../../blocks/b.css:5");
  }

  /** Each line of the stylesheet with its source and line, decoded as ECMA-426 says. */
  private Map<String, String> origins() {
    Node.Mapping map =
        DataFiles.parse(
                new SourceText(Path.of("map.json"), output("styles.css.map")), new Diagnostics())
            .asMapping();
    List<String> lines = output("styles.css").lines().toList();
    String[] groups = map.require("mappings").asText().split(";", -1);
    Map<String, String> origins = new HashMap<>();
    int source = 0;
    int line = 1;
    for (int i = 0; i < groups.length; i++) {
      List<Integer> fields = decode(groups[i]);
      if (fields.size() == 4) {
        source += fields.get(1);
        line += fields.get(2);
        origins.put(
            lines.get(i).strip(),
            map.require("sources").asList().get(source).asText() + ":" + line);
      }
    }
    return origins;
  }

  private static List<Integer> decode(String segment) {
    List<Integer> fields = new ArrayList<>();
    int value = 0;
    int shift = 0;
    for (int i = 0; i < segment.length(); i++) {
      int digit =
          "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
              .indexOf(segment.charAt(i));
      value |= (digit & 31) << shift;
      shift += 5;
      if (digit < 32) {
        fields.add(value % 2 == 0 ? value / 2 : -(value / 2));
        value = 0;
        shift = 0;
      }
    }
    return fields;
  }

  private String build(String... files) {
    Cli.run(Kits.write(kit, files), "build", "--minify", "--strict").ok();
    return output("styles.css");
  }

  private String output(String name) {
    return Kits.read(kit, "out/default/" + name);
  }
}
