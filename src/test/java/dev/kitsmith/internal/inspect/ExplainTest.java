package dev.kitsmith.internal.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainTest {
  @TempDir Path kit;

  private String explain(String... args) {
    return Cli.run(kit, Stream.concat(Stream.of("explain"), Stream.of(args)).toArray(String[]::new))
        .ok()
        .out();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.b", "{a.b}", "--a-b", "var(--a-b)"})
  void findsATokenUnderEachOfItsNames(String name) {
    Kits.write(kit, "tokens/t.yaml", "a: {b: 2px * 3}");
    assertThat(explain(name)).startsWith("a.b = 6px\n");
  }

  @Test
  void listsBlockTokensResolverSourcesAndTheThemeInOrder() {
    Kits.write(
        kit,
        "blocks/card/card.tokens.yaml",
        "gap: 1px",
        "tokens/resolver.json",
        """
        {"version": "2025.10", "resolutionOrder": [{"type": "set", "name": "all", "sources": [{"$ref": "a.json"}, {"$ref": "b.json"}]}]}""",
        "tokens/a.json",
        "{\"card\": {\"gap\": {\"$value\": \"2px\"}}}",
        "tokens/b.json",
        "{\"card\": {\"gap\": {\"$value\": \"3px\"}}}",
        "tokens/themes/dense.yaml",
        "card:\n  gap: 4px");
    assertThat(explain("card.gap", "--theme", "dense"))
        .containsSubsequence(
            "card.gap = 4px",
            "card.tokens.yaml:1",
            "1px",
            "a.json:1",
            "2px",
            "b.json:1",
            "3px",
            "dense.yaml:2",
            "4px");
  }

  @Test
  void showsBothAGroupAndAnEntityOfOneName() {
    Kits.write(kit, "blocks/card/card.tokens.yaml", "gap: 1px", "blocks/card/card.css", "");
    assertThat(explain("card")).contains("card is a group of 1 token\n", "card is in the bundle");
  }

  @Test
  void knowsGeneratedClassesByTheKitsNamingAndWritesNothing() {
    Kits.write(kit, "kitsmith.yaml", "naming: two-dashes", "icons/dot.svg", DiffTest.square(4));
    Map<String, String> before = Kits.snapshot(kit);
    assertThat(explain("glyph--name_dot")).contains("is in the bundle", "generated  icons/dot.svg");
    assertThat(explain("glyph")).contains("generated  by Kitsmith");
    assertThat(Kits.snapshot(kit)).isEqualTo(before);
  }

  @Test
  void knowsWhatOnlyPagesAndWidgetsUse() {
    Kits.write(
        kit,
        "kitsmith.yaml",
        "content: [a.html]\nwidgets: {menu: {baseUrl: /menu/}}",
        "a.html",
        "<p>",
        "tokens/t.yaml",
        "gap: 1px",
        "pages/home.html",
        "\n<p class='link' style='top: var(--gap)'>",
        "blocks/link/link.css",
        "",
        "blocks/menu/menu.deps.yaml",
        "mustDeps: [link]",
        "blocks/menu/menu.placeholder.css",
        ".menu {top: var(--gap)}");
    assertThat(explain("link").replaceAll(" +", " "))
        .startsWith("link is built only for pages or widgets\n")
        .contains(" page home pages/home.html:2\n widget menu kitsmith.yaml:2 via menu\n");
    assertThat(explain("gap").replaceAll(" +", " "))
        .contains("page home pages/home.html:2", "widget menu blocks/menu/menu.placeholder.css:1");
  }

  @Test
  void helpsDespiteUnrelatedErrors() {
    Kits.write(kit, "tokens/t.yaml", "good: 1px\nbad: '{missing}'");
    Cli.Result good = Cli.run(kit, "explain", "good").ok();
    assertThat(good.out()).startsWith("good = 1px");
    assertThat(good.err()).contains("the kit has 1 error");
    Cli.Result bad = Cli.run(kit, "explain", "bad");
    assertThat(bad.exit()).isOne();
    assertThat(bad.err()).contains("unknown token {missing}", "leave 'bad' without a value");
  }

  @ParameterizedTest
  @CsvSource({
    "color.txet,did you mean color.text?",
    "text,did you mean color.text?",
    "glow,add --theme dark",
    "color.text --theme drak,did you mean dark?",
    "color.text --project x,unknown project 'x'"
  })
  void refusesWhatItDoesNotKnow(String args, String message) {
    Kits.write(kit, "tokens/t.yaml", "color: {text: red}", "tokens/themes/dark.yaml", "glow: red");
    Cli.Result result = Cli.run(kit, ("explain " + args).split(" "));
    assertThat(result.exit()).isOne();
    assertThat(result.err()).contains(message);
  }

  @Test
  void followsAChainOfAnyLength() {
    StringBuilder chain = new StringBuilder("t0: 1px\n");
    for (int i = 1; i <= 20_000; i++) {
      chain.append("t" + i + ": '{t" + (i - 1) + "}'\n");
    }
    Kits.write(kit, "tokens/t.yaml", chain.toString());
    assertThat(explain("t10000")).contains("and 9900 more", "and 9899 more");
  }

  @Test
  void printsJson() {
    Kits.write(kit, "tokens/t.yaml", "a: 1px\nb: '{a}'\nc: '{b}'");
    assertThat(explain("b", "--json"))
        .isEqualToIgnoringWhitespace(
            """
        {"ok": true, "results": [{"projects": ["default"], "token": {
          "name": "b", "value": "1px", "property": "--b",
          "layers": [{"written": "{a}", "file": "tokens/t.yaml", "line": 2}],
          "references": [{"name": "a", "value": "1px", "written": "1px", "depth": 1,
                          "file": "tokens/t.yaml", "line": 1}],
          "themes": [],
          "uses": [{"kind": "token", "name": "c", "file": "tokens/t.yaml", "line": 3}]}}],
         "diagnostics": []}
        """);
  }
}
