package dev.kitsmith.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Browser;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Changing the tree. */
@ExtendWith(Browser.Extension.class)
class BemDomTreeTest {
  /** Notes each start and end, with a question mark if the node is out of the document by then. */
  private static final String TRACE =
      """
      bemDom.declare('a', {onSetMod: {js(on) {
        log.push((on ? '+' : '-') + this.node.id + (this.node.isConnected ? '' : '?'));
      }}});
      """;

  @TempDir static Path folder;

  @ParameterizedTest
  @EnumSource
  void addsBemjsonAndNodesAndStartsTheirBlocks(BemDomKit kit, Browser browser) {
    kit.open(browser, folder, "<div id=all><p id=x>x</p></div>", TRACE);

    browser.run(
        """
        const a = (id) => ({block: 'a', js: true, attrs: {id}, content: id});
        const fragment = new DocumentFragment();
        fragment.append(bemDom.render(a('4')));
        bemDom.append(x, {content: a('1')});
        bemDom.prepend(x, [a('2'), '<b>']);
        bemDom.before(x, bemDom.render(a('3')));
        bemDom.after(x, fragment);
        log.push(all.textContent);
        """);
    assertThat(kit.log(browser)).containsExactly("+1", "+2", "+3", "+4", "32<b>x14");
  }

  @ParameterizedTest
  @EnumSource
  void updateKeepsTheNodeAndReplaceDoesNot(BemDomKit kit, Browser browser) {
    kit.open(
        browser,
        folder,
        """
        <div id=all><p id=x class=a data-bem='{"a": {}}'><b id=old class=a data-bem='{"a": {}}'></b></p></div>
        """,
        TRACE);

    browser.run(
        """
        bemDom.update(x, {block: 'a', js: true, attrs: {id: 'fresh'}});
        bemDom.replace(x, {block: 'a', mods: {size: 's'}, js: true, attrs: {id: 'y'}, content: {elem: 'e'}});
        log.push(all.children.length, y.className, y.firstChild.className);
        """);
    assertThat(kit.log(browser))
        .containsExactly(
            "+x",
            "+old",
            "-old",
            "+fresh",
            "-fresh",
            "-x",
            "+y",
            "1",
            kit.spell("a a~size_s a~js_inited"),
            kit.spell("a::e"));
  }

  @ParameterizedTest
  @EnumSource
  void aNodeThatOnlyMovesKeepsItsBlocks(BemDomKit kit, Browser browser) {
    kit.open(
        browser,
        folder,
        """
        <div id=all><p id=x class=a data-bem='{"a": {}}'></p><p id=y class=a data-bem='{"a": {}}'></p></div>
        """,
        TRACE);

    browser.run(
        """
        bemDom.update(all, {tag: 'section', content: y});
        bemDom.replace(y, {tag: 'aside', content: y});
        log.push(y.parentNode.localName, y.parentNode.parentNode.localName);
        """);
    assertThat(kit.log(browser)).containsExactly("+x", "+y", "-x", "aside", "section");
  }

  @ParameterizedTest
  @EnumSource
  void aCopyStartsAsABlockOfItsOwn(BemDomKit kit, Browser browser) {
    kit.open(
        browser,
        folder,
        """
        <p id=x class=a data-bem='{"a": {}}'></p>
        """,
        TRACE);

    browser.run("bemDom.after(x, Object.assign(x.cloneNode(), {id: 'y'}))");
    assertThat(kit.log(browser)).containsExactly("+x", "+y");
  }

  @ParameterizedTest
  @EnumSource
  void refusedContentChangesNothing(BemDomKit kit, Browser browser) {
    kit.open(
        browser,
        folder,
        """
        <div id=all><p id=x class=a data-bem='{"a": {}}'>x</p></div>
        """,
        TRACE);

    browser.run(
        """
        for (const bad of [{attrs: {href: 'javascript:0'}}, {html: '<a href="java&#9;script:0">'}]) {
          try { bemDom.update(all, ['new', bad]); } catch (error) { log.push(error.message); }
        }
        log.push(all.textContent);
        """);
    assertThat(kit.log(browser))
        .containsExactly(
            "+x", "a javascript: link is not allowed", "a javascript: link is not allowed", "x");
  }

  @ParameterizedTest
  @EnumSource
  void destructRemovesTheNodeAndItsListeners(BemDomKit kit, Browser browser) {
    kit.open(
        browser,
        folder,
        """
        <p id=x class=a data-bem='{"a": {}}'></p>
        """,
        """
        bemDom.declare('a', {
          onSetMod: {js: {
            inited() { this.on(window, 'ping', function () { log.push('ping ' + this.name); }); },
            '': () => log.push('end'),
          }},
          events: {pong: () => log.push('pong')},
        });
        """);

    browser.run(
        """
        const node = x;
        const poke = () => dispatchEvent(new Event('ping')) && node.dispatchEvent(new Event('pong'));
        poke();
        bemDom.destruct(node);
        poke();
        log.push(node.isConnected, node.className);
        """);
    assertThat(kit.log(browser)).containsExactly("ping a", "pong", "end", "false", "a");
  }
}
