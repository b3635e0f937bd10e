package dev.kitsmith.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Browser;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What an instance can do. */
@ExtendWith(Browser.Extension.class)
class BemDomBlockTest {
  @TempDir static Path folder;

  @ParameterizedTest
  @EnumSource
  void readsModifiersFromItsOwnClasses(BemDomKit kit, Browser browser) {
    kit.open(
        browser,
        folder,
        "<p id=x class='a a~size_big a~on a~online_no a::e~kind_x ab~kind_y'></p>",
        "");

    browser.run(
        """
        const a = bemDom.get(x, 'a');
        log.push(a.getMod('size'), a.getMod('on'), a.getMod('kind'));
        log.push([a.hasMod('size'), a.hasMod('size', 'big'), a.hasMod('size', 's'), a.hasMod('kind')]);
        """);
    assertThat(kit.log(browser)).containsExactly("big", "true", "", "true,true,false,false");
  }

  @ParameterizedTest
  @EnumSource
  void writesModifiers(BemDomKit kit, Browser browser) {
    kit.open(browser, folder, "<p id=x class='a a~size_big'></p>", "");

    browser.run(
        """
        const a = bemDom.get(x, 'a').delMod('js');
        const note = () => log.push(x.className);
        note(a.setMod('size', 0));
        note(a.setMod('size'));
        note(a.setMod('size', false).toggleMod('on'));
        note(a.toggleMod('on').toggleMod('side', 'left', 'right'));
        note(a.toggleMod('side', 'left', 'right'));
        note(a.delMod('side'));
        """);
    assertThat(kit.log(browser))
        .containsExactly(
            kit.spell("a a~size_0"),
            kit.spell("a a~size"),
            kit.spell("a a~on"),
            kit.spell("a a~side_left"),
            kit.spell("a a~side_right"),
            "a");
  }

  @ParameterizedTest
  @EnumSource
  void handlersRunOnlyOnAChange(BemDomKit kit, Browser browser) {
    kit.open(
        browser,
        folder,
        "<p id=x class='a a~size_s'></p>",
        """
        bemDom.declare('a', {onSetMod: {
          size: (value, before) => log.push(`${before}>${value}`),
          open: {true() { log.push(this.hasMod('open')); }, '': () => log.push('shut'), '*': () => log.push('any')},
        }});
        """);

    browser.run(
        """
        bemDom.get(x, 'a').setMod('size', 's').setMod('size', 'm').setMod('open').setMod('open').delMod('open');
        """);
    assertThat(kit.log(browser)).containsExactly("s>m", "any", "true", "any", "shut");
  }

  @ParameterizedTest
  @EnumSource
  void anElementHasModifiersToo(BemDomKit kit, Browser browser) {
    kit.open(browser, folder, "<p id=x class=a><b id=y class=a::e></b></p>", "");

    browser.run(
        """
        const a = bemDom.get(x, 'a');
        bemDom.get(a.elem('e'), a.className('e')).delMod('js').setMod('size', 'big');
        log.push(y.className);
        """);
    assertThat(kit.log(browser)).containsExactly(kit.spell("a::e a::e~size_big"));
  }

  @ParameterizedTest
  @EnumSource
  void elemIsCachedUntilDropped(BemDomKit kit, Browser browser) {
    kit.open(
        browser,
        folder,
        "<p id=x class=a><b id=e1 class=a::e></b><b id=f1 class=a::f></b></p>",
        "");

    browser.run(
        """
        const a = bemDom.get(x, 'a');
        const note = () => log.push(a.elem('e').id + a.elem('f').id);
        const add = (n) => bemDom.prepend(x, ['e', 'f'].map((elem) => ({elem, attrs: {id: elem + n}})), 'a');
        note();
        note(add(2));
        log.push(a.findElem('e').id);
        note(a.dropElemCache('e'));
        note(add(3), a.dropElemCache('e f'));
        note(add(4), a.dropElemCache(['f']));
        note(a.dropElemCache());
        """);
    assertThat(kit.log(browser))
        .containsExactly("e1f1", "e1f1", "e2", "e2f1", "e3f3", "e3f4", "e4f4");
  }

  @ParameterizedTest
  @EnumSource
  void findsOnlyItsOwnElements(BemDomKit kit, Browser browser) {
    kit.open(
        browser,
        folder,
        """
        <div id=x class='a a::e'>
          <div class=b><i id=own class=a::e></i></div>
          <div id=mixed class='a a::e'><i id=foreign class=a::e></i></div>
        </div>
        """,
        "");

    browser.run(
        """
        const a = bemDom.get(x, 'a');
        log.push(a.findElems('e').map((node) => node.id), a.findElem('f'));
        try { a.elem('f'); } catch (error) { log.push(error.message); }
        """);
    assertThat(kit.log(browser))
        .containsExactly("x,own,mixed", "undefined", kit.spell("no a::f in this block"));
  }

  @ParameterizedTest
  @EnumSource
  void findsBlocksInsideOutsideAndOnItsNode(BemDomKit kit, Browser browser) {
    kit.open(
        browser,
        folder,
        """
        <div id=far class=b><div id=near class=b>
          <div id=x class='a b'><p id=first class=b><i id=second class=b></i></p></div>
          <p class=b></p>
        </div></div>
        """,
        "bemDom.declare('b', {lazy: true, id() { return this.node.id; }});");

    browser.run(
        """
        const a = bemDom.get(x, 'a');
        for (const where of [undefined, 'outside', 'on']) {
          log.push(a.findBlock('b', where).id(), a.findBlocks('b', where).map((b) => b.id()));
        }
        log.push(a.findBlock('c'), a.findBlock('b') === bemDom.get(first, 'b'));
        """);
    assertThat(kit.log(browser))
        .containsExactly(
            "first", "first,second", "near", "near,far", "x", "x", "undefined", "true");
  }
}
