package dev.kitsmith.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Browser;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** How blocks are declared, start and hear events. */
@ExtendWith(Browser.Extension.class)
class BemDomLifeTest {
  @TempDir static Path folder;

  @ParameterizedTest
  @EnumSource
  void startsOnceAtLoadWithItsParameters(BemDomKit kit, Browser browser) {
    kit.open(
        browser,
        folder,
        """
        <p id=x class=a data-bem='{"a": {"n": 1}}'></p>
        <p class=a></p>
        <p class='a b' data-bem='{"b": {}}'></p>
        """,
        """
        bemDom.declare('a', {onSetMod: {js: {inited() { log.push(this.node.id, this.params.n); }}}});
        """);

    browser.run("bemDom.init(document.body); log.push(x.className)");
    assertThat(kit.log(browser)).containsExactly("x", "1", kit.spell("a a~js_inited"));
  }

  @ParameterizedTest
  @EnumSource
  void aLateScriptStartsItsBlocksAfterItsLastLevel(BemDomKit kit, Browser browser) {
    kit.open(
        browser,
        folder,
        """
        <p class=a data-bem='{"a": {}}'></p>
        """,
        "");

    browser.run(
        """
        bemDom.declare('a', {onSetMod: {js() { log.push(this.word()); }}, word: () => 'first'});
        bemDom.declare('a', {word: () => 'last'});
        """);
    assertThat(kit.log(browser)).containsExactly("last");
  }

  @ParameterizedTest
  @EnumSource
  void aLazyBlockStartsAtItsFirstEventAndGetsIt(BemDomKit kit, Browser browser) {
    kit.open(
        browser,
        folder,
        """
        <div class=a data-bem='{"a": {}}'><button class=a::go>go</button></div>
        """,
        """
        bemDom.declare('a', {
          lazy: true,
          onSetMod: {js: {inited: () => log.push('start')}},
          events: {'click go': () => log.push('click')},
        });
        bemDom.declare('a', {});
        bemDom.declare('b', {events: {mousedown() {}}});
        addEventListener('mouseup', () => log.push('up'));
        """);

    browser.find("button").click();
    browser.find("button").click();
    assertThat(kit.log(browser)).containsExactly("up", "start", "click", "up", "click");
  }

  @ParameterizedTest
  @EnumSource
  void eventsReachElementsAddedLaterButNotThoseOfANestedBlock(BemDomKit kit, Browser browser) {
    kit.open(
        browser,
        folder,
        """
        <div id=outer class=a data-bem='{"a": {}}'>
          <div id=inner class=a data-bem='{"a": {}}'><b id=deep class=a::item>deep</b></div>
        </div>
        """,
        """
        bemDom.declare('a', {events: {
          'click item'(event, node) { log.push(`${this.node.id} ${node.id}`); },
          click(event, node) { log.push(node.id); },
        }});
        """);

    browser.run(
        """
        bemDom.append(outer, {elem: 'item', attrs: {id: 'late'}, content: {tag: 'i', content: 'x'}}, 'a');
        """);
    browser.find("i").click();
    browser.find("#deep").click();
    assertThat(kit.log(browser))
        .containsExactly("outer late", "outer", "inner deep", "inner", "outer");
  }

  @ParameterizedTest
  @EnumSource
  void hearsEventsThatDoNotBubble(BemDomKit kit, Browser browser) {
    kit.open(
        browser,
        folder,
        """
        <p class=a data-bem='{"a": {}}'><input class=a::field><input id=other></p>
        """,
        """
        bemDom.declare('a', {lazy: true, events: {
          'focus field': () => log.push('field'),
          focus: () => log.push('block'),
        }});
        """);

    browser.find("input").click();
    browser.find("#other").click();
    assertThat(kit.log(browser)).containsExactly("field");
  }

  @ParameterizedTest
  @EnumSource
  void aLaterLevelCallsTheMethodsAndHandlersBeforeIt(BemDomKit kit, Browser browser) {
    kit.open(
        browser,
        folder,
        """
        <p class=a data-bem='{"a": {}}'>x</p>
        """,
        """
        for (const level of [1, 2, 3]) {
          bemDom.declare('a', {
            onSetMod: {js: {inited() { this.base(); log.push('start ' + level); }}},
            events: {click(event) { log.push(level < 3 ? this.base(event) : this.word('-')); }},
            dot() { return this.base() ?? '.'; },
            word(dash) { return this.dot() + (this.base(dash) ?? '') + dash + level; },
          });
        }
        """);

    browser.find("p").click();
    assertThat(kit.log(browser)).containsExactly("start 1", "start 2", "start 3", "...-1-2-3");
  }

  @ParameterizedTest
  @EnumSource
  void aBlockThatFailsLeavesTheOthersRunning(BemDomKit kit, Browser browser) {
    kit.open(
        browser,
        folder,
        """
        <p class=a data-bem='not JSON'></p>
        <p class='b a' data-bem='{"b": {}, "a": {}}'></p>
        """,
        """
        bemDom.declare('b', {onSetMod: {js() { throw new Error('b is broken'); }}});
        bemDom.declare('a', {onSetMod: {js: () => log.push('a')}});
        """);

    assertThat(kit.log(browser)).containsExactly("a");
    assertThat(String.join("\n", browser.console())).contains("b is broken", "JSON");
  }

  @ParameterizedTest
  @EnumSource
  void twoCopiesOfTheRuntimeKeepToTheirOwnBlocks(BemDomKit kit, Browser browser) {
    kit.open(
        browser,
        folder,
        """
        <p class='a b' data-bem='{"a": {}, "b": {}}'>x</p>
        """,
        "bemDom.declare('a', {events: {click: () => log.push('host')}});");

    String runtime = kit.script(folder);
    browser.run(runtime + "bemDom.declare('b', {events: {click: () => log.push('widget')}});");
    browser.find("p").click();
    assertThat(kit.log(browser)).containsExactly("host", "widget");
  }
}
