package dev.kitsmith.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.NodeModules;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages on bem-core, bem-components and bem-xjst as npm has them. */
@ExtendWith(Browser.Extension.class)
class BemLibrariesTest {
  @TempDir Path kit;

  @ParameterizedTest(name = "minify: {0}")
  @ValueSource(booleans = {false, true})
  void aFormOfLibraryBlocksGreetsByName(boolean minify, Browser browser) {
    NodeModules.install(kit, "bem-core", "bem-components", "bem-xjst", "ym", "jquery");
    Kits.write(
        kit,
        "kitsmith.yaml",
        documentedSettings() + "css: {minify: " + minify + "}",
        "common.blocks/.gitkeep",
        "",
        // Otherwise bem-core would fetch it from a CDN.
        "desktop.bundles/desk/jquery.js",
        Kits.read(kit, "node_modules/jquery/dist/jquery.min.js"),
        "desktop.bundles/desk/desk.bemjson.js",
        """
        ({
          block: 'page',
          title: 'Front desk',
          mods: {theme: 'islands'},
          head: [{elem: 'css', url: 'desk.min.css'}],
          scripts: ['jquery.js', 'desk.min.js'].map(url => ({elem: 'js', url})),
          content: {block: 'desk', content: [
            {block: 'input', mods: {theme: 'islands', size: 'l'}, name: 'guest'},
            {block: 'button', mods: {theme: 'islands', size: 'l', type: 'submit'}, text: 'Ring'},
          ]},
        })
        """,
        "desktop.blocks/desk/desk.bemhtml.js",
        "block('desk')({tag: 'form', js: true});",
        "desktop.blocks/desk/desk.deps.js",
        "[{shouldDeps: 'welcome'}, {tech: 'js', shouldDeps: {block: 'welcome', tech: 'bemhtml'}}]",
        "desktop.blocks/desk/desk.browser.js",
        """
        modules.define('desk', ['i-bem-dom', 'input', 'BEMHTML'], (provide, dom, Input, BEMHTML) => {
          provide(dom.declBlock('desk', {onSetMod: {js: {inited() {
            this._domEvents().on('submit', (event) => {
              event.preventDefault();
              const guest = this.findChildBlock(Input).getVal();
              dom.append(this.domElem, BEMHTML.apply({block: 'welcome', guest}));
            });
          }}}}));
        });
        """,
        "desktop.blocks/welcome/welcome.css",
        ".welcome { color: rgb(0, 128, 0) }",
        "desktop.blocks/welcome/welcome.template.yaml",
        "tag: output",
        "desktop.blocks/welcome/welcome.bemhtml.js",
        "block('welcome').content()((node, ctx) => `Welcome, ${ctx.guest}!`);");

    browser
        .open(Site.build(kit).folder().resolve("desk/desk.html"))
        .waitUntil("document.querySelector('form.desk_js_inited')");
    browser.find("input[name=guest]").sendKeys("<Ada>");
    browser.find("button.button").click();

    assertThat(browser.find("output.welcome").getText()).isEqualTo("Welcome, <Ada>!");
    assertThat(browser.style(".welcome", "color")).isEqualTo("rgb(0, 128, 0)");
    assertThat(browser.style(".button", "font-size")).isEqualTo("15px");
    assertThat(browser.console()).isEmpty();
  }

  @Test
  void withoutAModuleSystemTheTemplatesAreAGlobal(Browser browser) {
    Kits.write(
        NodeModules.install(kit, "bem-xjst"),
        "blocks/a/a.deps.yaml",
        "{tech: js, mustDeps: {block: b, tech: bemhtml}}",
        "blocks/a/a.js",
        "window.html = BEMHTML.apply([{block: 'b'}, {block: 'a'}]);",
        "blocks/a/a.bemhtml.js",
        "block('a').tag()('nav');",
        "blocks/b/b.bemhtml.js",
        "block('b').tag()('b');",
        "pages/p.html",
        "<p class=a>");

    browser.open(Site.build(kit).folder().resolve("p.html"));

    assertThat(browser.run("return html")).isEqualTo("<b class=\"b\"></b><div class=\"a\"></div>");
  }

  private static String documentedSettings() {
    Matcher block =
        Pattern.compile("# kitsmith\\.yaml\n[^`]*")
            .matcher(Kits.read(Site.SAMPLE_KIT, "docs/pages.md"));
    assertThat(block.find()).isTrue();
    return block.group();
  }
}
