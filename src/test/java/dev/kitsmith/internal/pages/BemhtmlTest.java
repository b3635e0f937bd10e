package dev.kitsmith.internal.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.NodeModules;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pages through the real bem-xjst. */
class BemhtmlTest {
  @TempDir Path kit;

  @BeforeEach
  void install() {
    NodeModules.install(kit, "bem-xjst");
  }

  /** The order is that of ENB 1.5.1 for the same files. */
  @Test
  void dependenciesComeAsListedUnlessTheyMustWait() {
    for (String name : List.of("m", "m_size_s", "m__e", "z", "b", "first")) {
      Kits.write(
          kit, "blocks/" + name + ".bemhtml.js", "block('m').appendContent()(' " + name + "');");
    }
    build(
        "blocks/m/m.deps.js", "({shouldDeps: ['z', 'b', {elem: 'e'}]})",
        "blocks/z/z.deps.js", "({mustDeps: 'first'})",
        "pages/p.bemjson.js", "({block: 'm', mods: {size: 's'}})");

    assertThat(output("p.html")).contains("> m first b m__e m_size_s z<");
  }

  @Test
  void anUndefinedFieldIsAbsentAndNullIsNot() {
    String page = "[{block: 'a', tag: undefined, content: 1}, {block: 'a', tag: null, content: 2}]";
    build(
        "blocks/a/a.bemhtml.js",
        "block('a').cls()('b');",
        "pages/literal.bemjson.js",
        page,
        "pages/code.bemjson.js",
        page + ".slice()");

    assertThat(output("literal.html")).contains("<div class=\"a b\">1</div>2");
    assertThat(output("code.html")).contains("<div class=\"a b\">1</div>2");
  }

  @Test
  void templatesApplyByDependencyAndLevelAfterTheDefaults() {
    build(
        "kitsmith.yaml", "levels: [low, high]",
        "low/a/a.template.yaml", "{tag: p, attrs: {role: note, aria-busy: false}, js: {n: 1}}",
        "low/a/_m/a_m.template.yaml", "attrs: {role: status}",
        "low/a/a.deps.yaml", "mustDeps: [z]",
        "low/a/a.bemhtml", "block('a').appendContent()('2');",
        "high/a/a.bemhtml.js", "block('a')(appendContent()(three()), addAttrs()({id: 'x'}));",
        "high/z/z.template.yaml", "js: true",
        "high/z/z.bemhtml.js", "function three() { return '3'; } block('a').appendContent()('1');",
        "pages/p.bemjson.js", "({block: 'a', mods: {m: true}, mix: {block: 'z'}, content: '<'})");

    assertThat(output("p.html"))
        .contains(
            "<p class=\"a a_m z i-bem\" data-bem='{\"a\":{\"n\":1},\"z\":{}}'"
                + " role=\"status\" aria-busy=\"false\" id=\"x\">&lt;123</p>");
  }

  @Test
  void whatTemplatesRenderJoinsTheBundleWithItsOwnTemplates() {
    build(
        "kitsmith.yaml", "naming: two-dashes",
        "blocks/card/card.bemhtml.js",
            "block('card').content()({block: 'badge', mods: {size: 's'}});",
        "blocks/badge/badge.bemhtml.js", "block('badge').tag()('mark');",
        "blocks/badge/badge.js", "window.badge = 1;",
        "blocks/badge/badge--size_s.css", ".badge--size_s { color: red }",
        "blocks/badge/badge--size_l.css", ".badge--size_l { color: blue }",
        "pages/p.bemjson.yaml", "{block: page, title: Cards, content: {block: card}}");

    assertThat(output("p.html"))
        .contains("<title>Cards</title>", "<mark class=\"badge badge--size_s\"></mark>");
    assertThat(output("p.css")).contains(".badge--size_s").doesNotContain(".badge--size_l");
    assertThat(output("p.js")).contains("window.badge");
  }

  @Test
  void generatedIdsDoNotDependOnOtherPages() {
    String page = "[{block: 'a'}, {block: 'a'}]";
    build(
        "blocks/a/a.bemhtml.js",
            "block('a').attrs()(function () { return {id: this.generateId(), for: this.generateId()}; });",
        "pages/one.bemjson.js", page,
        "pages/two.bemjson.js", page);

    String both = "id=\"uniq01\" for=\"uniq01\"></div><div class=\"a\" id=\"uniq02\"";
    assertThat(output("one.html")).contains(both);
    assertThat(output("two.html")).contains(both);
  }

  @Test
  void faultsAreReportedAtTheirOwnLines() {
    Kits.write(
        kit,
        "blocks/a/a.bemhtml.js",
        "\nblock('a')(tag()('form');",
        "blocks/b/b.bemhtml.js",
        "function name(ctx) {\n  throw new Error('no user');\n}\nblock('b').content()(function () {\n  return name(this.ctx);\n});",
        "blocks/c/c.bemhtml.js",
        "block('c').attrs()(function () { return {href: this.ctx.url}; });",
        "pages/a.bemjson.js",
        "({block: 'a', text: 'x'})",
        "pages/b.bemjson.js",
        "({block: 'b'})",
        "pages/c.bemjson.js",
        "({block: 'c',\n\n url: 'javascript:go()'})");

    Cli.Result result = Cli.run(kit, "build");

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err())
        .contains("a.bemhtml.js:2", "b.bemhtml.js:2", "c.bemjson.js:3")
        .doesNotContain("is not rendered");
  }

  @Test
  void anEditedTemplateIsNotTakenFromTheCache() {
    build(
        "blocks/a/a.bemhtml.js", "block('a').tag()('b');",
        "pages/p.bemjson.js", "({block: 'a'})");
    build("blocks/a/a.bemhtml.js", "block('a').tag()('i');");

    assertThat(output("p.html")).contains("<i class=\"a\"></i>");
  }

  private void build(String... files) {
    Cli.run(Kits.write(kit, files), "build", "--strict").ok();
  }

  private String output(String file) {
    return Kits.read(kit, "out/default/" + file);
  }
}
