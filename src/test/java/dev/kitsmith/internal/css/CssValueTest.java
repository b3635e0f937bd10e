package dev.kitsmith.internal.css;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.css.CssNode.Rule;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CssValueTest {
  @Test
  void groupsTokensByTheirBrackets() {
    CssValue value = CssValue.parse(" a  f(1, [2)]) /*,*/, \"b,\" ! IMPORTANT");

    assertThat(value.isImportant()).isTrue();
    assertThat(value.withoutImportant().splitAtCommas())
        .extracting(CssValue::text)
        .containsExactly("a  f(1, [2)])", "\"b,\"");
    assertThat(value.slice(1, 2).descendants())
        .extracting(ComponentValue::text)
        .containsExactly("f(1, [2)])", "1", ",", "[2)]", "2", ")");
  }

  @Test
  void bracketsMayBeDeepAndOpen() {
    assertThat(CssValue.parse("f(".repeat(100_000)).descendants()).hasSize(100_000);
  }

  @Test
  void aValueIsEditedAtItsPlaceInTheFile() {
    String css = "a {\r\n  border : /* #FFF */ 1px\r\n    light-dark( #FFF , red ) }";
    Rule rule = (Rule) CssParser.parse(new SourceText(Path.of("a.css"), css)).get(0);
    CssValue declaration = CssValue.parse(Objects.requireNonNull(rule.children().get(0).origin()));

    TextEdits edits = new TextEdits(css);
    for (ComponentValue part : declaration.after(TokenKind.COLON).descendants()) {
      if (part.is(TokenKind.HASH, "fff")) {
        edits.replace(part, "var(--paper)");
      }
    }

    assertThat(edits.apply())
        .isEqualTo("a {\r\n  border : /* #FFF */ 1px\r\n    light-dark( var(--paper) , red ) }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          URL( a ) url('b') "c"                          | URL("/a") url("/b") "c"
          -webkit-image-set("a" 1x type("b"), url(c) 2x) | -webkit-image-set("/a" 1x type("b"), url("/c") 2x)
          u\\72l(a) url(b c)                             | u\\72l("/a") url("/b c")
          my-url("a") "url(b)"                           | my-url("a") "url(b)"
          """)
  void addressesAreReplacedWhereABrowserLoadsThem(String value, String replaced) {
    assertThat(Urls.replace(value, url -> "/" + url)).isEqualTo(replaced);
  }
}
