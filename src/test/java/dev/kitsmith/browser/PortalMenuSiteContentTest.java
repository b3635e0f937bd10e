package dev.kitsmith.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Browser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

/** A site's own icons and elements inside the menu. */
@ExtendWith(Browser.Extension.class)
class PortalMenuSiteContentTest {
  private static final String SITE =
      """
      <style>
        .own { width: 30px; height: 18px; background: rgb(0, 128, 0) }
        .own::before { content: '+' }
        #cart { width: 300px }
        #cart p { margin: 7px; color: rgb(0, 0, 255) }
        .note { padding: 5px }
        .note::after { content: '!' }
      </style>
      <form id=cart>
        <p class=note>Two things</p>
        <input type=radio name=pay checked><textarea>ab</textarea><button type=button>Pay</button>
      </form>
      """;

  private static PortalMenu withCart(Browser browser) {
    return PortalMenu.open(browser, SITE)
        .draw(
            """
            {toolbar: {items: [{type: 'spacer'},
              {type: 'dropdown', id: 'a', text: 'Cart', content: cart, items: [{text: 'All'}]}]}}
            """);
  }

  @Test
  void anIconClassIsDrawnByTheSiteAndCanBeCollapsedTo(Browser browser) {
    var menu =
        PortalMenu.open(browser, SITE)
            .draw(
                """
                {toolbar: {items: [
                  {id: 'a', text: 'A rather long text', iconClass: 'own more', adaptive: true}]}}
                """);
    assertThat(browser.style(".own.more", "background-color")).isEqualTo("rgb(0, 128, 0)");
    assertThat(menu.get("getComputedStyle(items.a.control.firstChild, '::before').content"))
        .isEqualTo("\"+\"");
    assertThat(menu.control("a").getAccessibleName()).isEqualTo("A rather long text");
    assertThat(menu.resize(150).width("a")).isEqualTo(30 + 2 * 10 + 2);

    menu.get("items.a.setIcon('mail')");
    assertThat(menu.width("a")).isEqualTo(20 + 2 * 10 + 2);
    menu.get("items.a.setIconClass('own')");
    assertThat(menu.width("a")).isEqualTo(30 + 2 * 10 + 2);
  }

  @Test
  void anIconIsMeasuredAgainWhenItsStylesArrive(Browser browser) {
    var menu = PortalMenu.withItems(browser, "{id: 'a', label: 'A', iconClass: 'late'}").settle();
    menu.get("document.head.insertAdjacentHTML('beforeend', '<style>.late {width: 40px}</style>')");
    assertThat(menu.settle().width("a")).isEqualTo(40 + 2 * 10 + 2);
    assertThat(browser.console()).isEmpty();
  }

  @Test
  void anElementKeepsItsStylesAndItsState(Browser browser) {
    var menu = withCart(browser);
    menu.control("a").click();
    assertThat(browser.style(".note", "padding-left")).isEqualTo("5px");
    assertThat(menu.get("getComputedStyle(cart.firstElementChild, '::after').content"))
        .isEqualTo("\"!\"");

    browser.find("textarea").click();
    menu.get("items.a.redraw({content: cart, items: [{text: 'New'}]})");
    assertThat(menu.get("document.activeElement.localName")).isEqualTo("textarea");
    assertThat(menu.get("cart.pay.checked")).as("a copy would uncheck it").isEqualTo(true);
    assertThat(menu.element("items.a.popup").getText()).startsWith("Two things").endsWith("New");

    menu.get("items.a.redraw({content: null})");
    assertThat(menu.element("items.a.popup").getText()).isEqualTo("New");
    assertThat(menu.focused()).isEqualTo("Cart");
  }

  @Test
  void aDropdownStaysInTheWindowWhenItsElementGrows(Browser browser) {
    var menu = withCart(browser);
    String sides = "[items.a.popup.offsetLeft, items.a.popup.offsetWidth]";
    menu.get("items.a.open(), cart.style.width = '500px', items.a.redraw()");
    assertThat(menu.get(sides)).isEqualTo(List.of(1280L - 8 - 510, 510L));

    menu.settle().get("cart.style.width = '700px'");
    assertThat(menu.settle().get(sides)).isEqualTo(List.of(1280L - 8 - 710, 710L));
    assertThat(browser.console()).isEmpty();
  }

  @Test
  void fieldsKeepTheirKeys(Browser browser) {
    var menu = withCart(browser);
    menu.control("a").click();
    menu.press(Keys.TAB, Keys.TAB, Keys.END, Keys.LEFT, "-");
    assertThat(browser.find("textarea").getDomProperty("value")).isEqualTo("a-b");
    assertThat(menu.press(Keys.TAB, Keys.DOWN).focused()).isEqualTo("All");
    assertThat(menu.press(Keys.ESCAPE).focused()).isEqualTo("Cart");
  }

  @Test
  void textStaysText(Browser browser) {
    var menu = PortalMenu.open(browser, "<script>var bad = '\"><b>bold</b>'</script>");
    menu.draw(
        """
        {logo: {iconClass: bad}, toolbar: {items: [
          {type: 'dropdown', id: 'a', iconClass: bad, content: bad},
          {type: 'dropdown', iconClass: {html: bad}, content: {html: bad}}]}}
        """);
    assertThat(menu.get("document.querySelector('b')")).isNull();
    assertThat(menu.get("items.a.popup.textContent")).isEqualTo("\"><b>bold</b>");
  }
}
