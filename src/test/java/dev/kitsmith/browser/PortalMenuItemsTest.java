package dev.kitsmith.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Browser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The config and the API that a site uses. */
@ExtendWith(Browser.Extension.class)
class PortalMenuItemsTest {
  @Test
  void callbacksRunInOrderOnceThereIsADrawing(Browser browser) {
    browser.open(
        PortalMenu.site()
            .page(
                """
                <script src=scripts.js></script>
                <script>
                  var calls = [];
                  const note = (what) => (items) => calls.push(what + ' ' + Object.keys(items));
                  portalMenu.getItems(() => { throw new Error('a fault of the site') });
                  portalMenu.getItems(note('before'));
                  portalMenu.draw({toolbar: {items: [{id: 'a', text: 'A'}]}}, note('draw'));
                  portalMenu.getItems(note('after'));
                </script>
                <div class=portal-menu></div>
                <script>portalMenu.draw({toolbar: {items: [{id: 'b', text: 'B'}]}}, note('again'))</script>
                """));

    assertThat(browser.run("return calls"))
        .isEqualTo(List.of("before a", "draw a", "after a", "again b"));
    assertThat(browser.find(".portal-menu").getText()).isEqualTo("B");
    assertThat(browser.console()).singleElement().asString().contains("a fault of the site");
  }

  @Test
  void theSubmenuAddsItsRowAndANewDrawingReplacesTheOld(Browser browser) {
    var menu = PortalMenu.open(browser, "").draw("{submenu: {items: [{text: 'Below'}]}}");
    assertThat(browser.box(".portal-menu").height()).isEqualTo(56 + 44);

    menu.draw("{logo: {text: 'Alone'}}");
    assertThat(browser.box(".portal-menu").height()).isEqualTo(56);
    assertThat(browser.find(".portal-menu").getText()).isEqualTo("Alone");
  }

  @Test
  void eachRunOfLooseItemsFormsAGroup(Browser browser) {
    var menu =
        PortalMenu.withItems(
            browser,
            "{text: 'a'}, null, {text: 'b'}, {type: 'group', items: [{text: 'c'}]}, {text: 'd'}");
    assertThat(
            menu.get("[...document.querySelector('nav > div').children].map(g => g.textContent)"))
        .isEqualTo(List.of("ab", "c", "d"));
  }

  @Test
  void aButtonChangesAndTheRowMakesRoom(Browser browser) {
    var menu =
        PortalMenu.withItems(browser, "{id: 'a', text: 'Mail'}, {type: 'spacer', id: 'gap'}");
    long plain = menu.width("a");
    long row = plain + menu.width("gap");

    menu.get("items.a.setIcon('mail')");
    assertThat(menu.width("a")).isEqualTo(plain + 20 + 6);
    menu.get("items.a.setCounter(5)");
    assertThat(menu.width("a")).isEqualTo(plain + 20 + 6 + 16 + 6);
    menu.get("items.a.setText('A much longer text')");
    assertThat(menu.control("a").getAccessibleName()).isEqualTo("A much longer text 5");
    assertThat(menu.width("a")).isGreaterThan(plain + 100).isEqualTo(row - menu.width("gap"));

    menu.get("items.a.setText('Mail'), items.a.setIcon(), items.a.setCounter(0)");
    assertThat(menu.width("a")).isEqualTo(plain);
  }

  @Test
  void onlyAButtonWithAnIconShrinksToIt(Browser browser) {
    var menu =
        PortalMenu.withItems(
            browser,
            """
            {id: 'with', text: 'Some text', icon: 'mail', adaptive: true},
            {id: 'without', text: 'Some text', adaptive: true}
            """);
    long without = menu.width("without");

    assertThat(menu.resize(200).width("with")).isEqualTo(20 + 2 * 10 + 2);
    assertThat(menu.width("without")).isEqualTo(without);
    menu.get("items.with.setIcon()");
    assertThat(menu.width("with")).isEqualTo(without);
  }

  @Test
  void oneButtonIsCurrent(Browser browser) {
    var menu =
        PortalMenu.withItems(
            browser, "{id: 'a', text: 'A', current: true}, {id: 'b', text: 'B', current: true}");
    String current =
        "[...document.querySelectorAll('[aria-current=page]')].map(n => n.textContent)";
    assertThat(menu.get(current)).isEqualTo(List.of("B"));
    menu.get("items.a.setCurrent()");
    assertThat(menu.get(current)).isEqualTo(List.of("A"));
  }

  @Test
  void itemsAndGroupsHideAndShow(Browser browser) {
    var menu =
        PortalMenu.withItems(
            browser,
            """
            {type: 'group', id: 'group', items: [{id: 'a', text: 'A', hidden: true}, {text: 'B'}]},
            {type: 'spacer', id: 'gap'}
            """);
    long gap = menu.width("gap");
    menu.get("log = [], ['show', 'hide'].forEach((t) => items.a.on(t, (e) => log.push(e.type)))");

    menu.get("items.a.show(), items.a.show()");
    assertThat(menu.width("a")).isPositive().isEqualTo(gap - menu.width("gap"));
    menu.get("items.a.hide(), items.group.hide()");
    assertThat(menu.width("gap")).isEqualTo(1280 - 2 * 8);
    assertThat(menu.get("log")).isEqualTo(List.of("show", "hide"));
  }

  @Test
  void aClickHandlerCanKeepALinkFromBeingFollowed(Browser browser) {
    var menu = PortalMenu.withItems(browser, "{id: 'a', text: 'A', link: '#went'}");
    menu.get("items.a.on('click', window.stay = (event) => event.preventDefault())");
    menu.control("a").click();
    assertThat(menu.get("location.hash")).isEqualTo("");

    menu.get("items.a.off('click', stay)");
    menu.control("a").click();
    assertThat(menu.get("location.hash")).isEqualTo("#went");
  }

  @Test
  void aDropdownInvertsItsIconWhileOpenAndRedraws(Browser browser) {
    var menu =
        PortalMenu.withItems(
            browser,
            """
            {type: 'dropdown', id: 'a', text: 'A', icon: 'bell', items: [{id: 'old', text: 'Old'}]},
            {type: 'dropdown', id: 'b', text: 'B'}
            """);
    menu.get("log = [], ['open', 'close'].forEach((t) => items.a.on(t, (e) => log.push(e.type)))");
    String closed = browser.style(".icon_name_bell", "background-position");

    menu.control("a").click();
    assertThat(browser.style(".icon_name_bell.icon_inverted", "background-position"))
        .isNotEqualTo(closed);
    menu.get("items.a.redraw({text: 'Now', items: [{id: 'fresh', text: 'Fresh'}]})");
    assertThat(menu.element("items.a.node").getText()).isEqualTo("Now\nFresh");
    assertThat(menu.get("Object.keys(items).sort()")).isEqualTo(List.of("a", "b", "fresh"));

    menu.control("b").click();
    assertThat(browser.style(".icon_name_bell", "background-position")).isEqualTo(closed);
    assertThat(menu.get("log")).isEqualTo(List.of("open", "close"));
    browser.find("nav").click();
    assertThat(menu.control("b").getDomAttribute("aria-expanded")).isEqualTo("false");
  }

  @Test
  void aSlowSuggestionDoesNotReplaceANewerOne(Browser browser) {
    var menu =
        PortalMenu.withItems(
            browser,
            """
            {type: 'search', id: 's', scope: {items: [{text: 'All'}]},
             suggestions: (query, scope) => new Promise((answer) => {
               window['answer_' + query] = () => answer([query + ' in ' + scope]);
             })}
            """);
    menu.get("items.s.on('submit', (event) => { window.sent = event.detail.query })");
    browser.find("input").sendKeys("ab");
    menu.get("answer_ab(), answer_a()");

    assertThat(browser.find("[role=listbox]").getText()).isEqualTo("ab in All");
    browser.find("[role=option]").click();
    assertThat(menu.get("sent")).isEqualTo("ab in All");
  }

  @Test
  void textStaysText(Browser browser) {
    var menu = PortalMenu.open(browser, "<script>var bad = '\"><b>bold</b>'</script>");
    menu.draw(
        """
        {logo: {text: bad, label: bad}, toolbar: {label: bad, items: [
          {id: 'a', text: bad, counter: bad, icon: bad, link: bad},
          {id: '__proto__', text: {html: bad}, counter: [{html: bad}]},
          {type: 'search', text: bad, suggestions: [bad], scope: {items: [{text: bad}]}}]}}
        """);
    browser.find("input").sendKeys("bold");

    assertThat(menu.get("document.querySelector('b')")).isNull();
    for (String holder :
        List.of(".portal-menu__logo", ".portal-menu__text", "option", "[role=option]")) {
      assertThat(browser.find(holder).getDomProperty("textContent")).isEqualTo("\"><b>bold</b>");
    }
    assertThat(browser.console()).isEmpty();
  }

  @Test
  void scriptAddressesAreRefused(Browser browser) {
    PortalMenu.open(browser, "")
        .draw(
            """
            {logo: {text: 'Logo', link: 'javascript:void 0'}, toolbar: {items: [
              {text: 'Link', link: ' JaVa\\tScript:void 0'},
              {text: 'Wrapped', link: ['javascript:void 0']},
              {type: 'search', action: '\\x01javascript:void 0'},
              {text: 'Fine', link: '/javascript:'}]}}
            """);

    assertThat(browser.find(".portal-menu").getDomProperty("textContent")).isEqualTo("Fine");
    assertThat(browser.console()).hasSize(4).allMatch(line -> line.contains("javascript:"));
  }

  @Test
  void eachBadItemIsNamedAndTheRestDraws(Browser browser) {
    PortalMenu.withItems(
        browser,
        """
        {id: 'one', text: 'One'}, {type: 'carousel'}, {type: 'constructor'},
        {type: 'group', items: [{type: 'group'}, {id: 'one', text: 'Two'}, 'Loose text']},
        {type: 'group', items: 'none'},
        {type: 'group', collapsible: true, more: {items: 7}},
        {type: 'spacer', flex: 'wide'}, {text: 'Three'}
        """);

    assertThat(browser.find(".portal-menu").getText()).isEqualTo("One\nTwo\nThree");
    assertThat(String.join("\n", browser.console()).replace("\\", ""))
        .contains(
            "unknown item type \"carousel\"",
            "unknown item type \"constructor\"",
            "a group cannot be nested",
            "two items have the id \"one\"",
            "an item must be an object",
            "\"items\" must be a list");
  }

  @Test
  void aPartOfTheWrongShapeIsNamed(Browser browser) {
    PortalMenu.open(browser, "").draw("{logo: 'Site', toolbar: [{text: 'A'}], submenu: null}");
    assertThat(browser.console())
        .satisfiesExactly(
            line -> assertThat(line).contains("logo", "must be an object"),
            line -> assertThat(line).contains("toolbar", "must be an object"));
  }

  @Test
  void takesValuesAsAServerSendsThem(Browser browser) {
    var menu =
        PortalMenu.withItems(
            browser,
            """
            {id: 'a', text: 'Mail', counter: '0'},
            {type: 'search', scope: {items: ['All']}, suggestions: async () => null}
            """);
    browser.find("input").sendKeys("a");
    assertThat(menu.control("a").getText()).isEqualTo("Mail");
    assertThat(browser.find("select").getDomProperty("value")).isEqualTo("All");
    assertThat(browser.console()).isEmpty();
  }

  @Test
  void widthIsTheBaseWidthAndFixesASpacer(Browser browser) {
    var menu =
        PortalMenu.withItems(
            browser,
            """
            {id: 'cut', text: 'A text that needs more room', width: 80},
            {id: 'fixed', type: 'spacer', width: '44px'}, {id: 'none', type: 'spacer', width: 0},
            {id: 'free', type: 'spacer'}, {id: 'both', type: 'spacer', width: '40', flexible: true},
            {id: 'search', type: 'search', width: 100, flexible: true, flex: 2}
            """);
    // The row has 1264px and the base widths take 264, so each of the four shares is 250.
    assertThat(menu.get("Object.values(items).map((item) => item.node.offsetWidth)"))
        .isEqualTo(List.of(80L, 44L, 0L, 250L, 40L + 250, 100L + 500));
    assertThat(menu.get("items.cut.control.offsetWidth")).isEqualTo(80L - 2);

    assertThat(menu.resize(264 + 2 * 8).width("search")).isEqualTo(100);
    assertThat(menu.get("items.search.form.offsetWidth")).isEqualTo(100L - 2 - 2 * 8);
    assertThat(browser.console()).isEmpty();
  }

  @Test
  void anAdaptiveItemHasItsWidthOnlyWhileExpanded(Browser browser) {
    var menu =
        PortalMenu.withItems(browser, "{id: 's', type: 'search', width: 400, adaptive: true}");
    assertThat(menu.resize(400 + 2 * 8).width("s")).isEqualTo(400);
    assertThat(menu.resize(399 + 2 * 8).width("s")).isEqualTo(20 + 2 * 10 + 2);
  }

  @Test
  void aWidthOrFlexWithoutEffectGetsAWarning(Browser browser) {
    var menu =
        PortalMenu.withItems(
            browser,
            """
            {id: 'a', type: 'spacer', width: '50%'}, {type: 'spacer', width: 64, flex: 2},
            {type: 'group', width: 100}
            """);
    assertThat(menu.width("a")).isEqualTo(1280 - 2 * 8 - 64);
    assertThat(browser.console())
        .satisfiesExactly(
            line -> assertThat(line).contains("takes pixels"),
            line -> assertThat(line).contains("needs a flexible item"),
            line -> assertThat(line).contains("not on a group"));
  }

  @Test
  void callbacksGetTheItemsOfEachRow(Browser browser) {
    var menu =
        PortalMenu.open(browser, "")
            .draw(
                """
                {toolbar: {items: [{id: 'a', text: 'A'}]},
                 submenu: {items: [{id: 'b', type: 'dropdown', items: [{id: 'old'}]}]}}
                """);
    browser.run("rows = [items.toolbar, items.submenu]");
    String ids = "rows.map((row) => Object.keys(row).sort().join())";
    assertThat(menu.get(ids)).isEqualTo(List.of("a", "b,old"));
    assertThat(menu.get("items.toolbar.a === items.a")).isEqualTo(true);

    menu.get("items.submenu.b.redraw({items: [{id: 'fresh'}]})");
    assertThat(menu.get(ids)).isEqualTo(List.of("a", "b,fresh"));
  }

  @Test
  void anItemNamedAfterARowKeepsItsKey(Browser browser) {
    var menu = PortalMenu.withItems(browser, "{id: 'submenu', text: 'Mine'}");
    assertThat(menu.control("submenu").getText()).isEqualTo("Mine");
    assertThat(browser.console()).isEmpty();
  }

  @Test
  void aSearchTakesNewSuggestionsAndAScope(Browser browser) {
    var menu =
        PortalMenu.withItems(
            browser,
            "{type: 'search', id: 's', scope: {items: ['All', {text: 'News', value: 'n'}]}}");
    browser.find("input").sendKeys("a");
    menu.get("items.s.setScope('n'), items.s.setSuggestions((query, scope) => [query + scope])");
    assertThat(browser.find("[role=listbox]").getText()).isEqualTo("an");
    menu.get("items.s.setSuggestions()");
    assertThat(browser.find("[role=listbox]").isDisplayed()).isFalse();

    assertThat(menu.get("items.s.setScope('nowhere'), items.s.getScope()")).isEqualTo("n");
    assertThat(browser.console()).singleElement().asString().contains("no scope", "nowhere");
  }

  @Test
  void aHiddenDropdownDoesNotOpen(Browser browser) {
    var menu =
        PortalMenu.withItems(browser, "{type: 'dropdown', id: 'a', text: 'A', hidden: true}");
    menu.get("items.a.open(), items.a.show()");
    assertThat(menu.control("a").getDomAttribute("aria-expanded")).isEqualTo("false");
  }
}
