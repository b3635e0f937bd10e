package dev.kitsmith.internal.css;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Expected tokens follow CSS Syntax Level 3, section 4, and the grammar of Dart Sass. */
class CssTokenizerTest {
  @Test
  void splitsNamesAndNumbers() {
    assertThat(css("a -b --c -1 +.5e-2px 1e 5% 1.a - @x @1 #1a # f( \\31 x --> <!--"))
        .isEqualTo(
            "IDENT:a IDENT:-b IDENT:--c NUMBER:-1 DIMENSION:+.5e-2px DIMENSION:1e PERCENTAGE:5%"
                + " NUMBER:1 DELIM:. IDENT:a DELIM:- AT_KEYWORD:x DELIM:@ NUMBER:1 HASH:1a DELIM:#"
                + " FUNCTION:f IDENT:1x CDC:--> CDO:<!--");
    CssTokenizer tokens = new CssTokenizer("-1.5e2p\\78");
    tokens.next();
    assertThat(tokens.token().number()).isEqualTo(-150);
    assertThat(tokens.token().unit()).isEqualTo("px");
  }

  @Test
  void readsStringsAndAddresses() {
    assertThat(css("'a\\'\\\nb' URL( a/*b*/\\) ) \\75rl(x) url( 'y')"))
        .isEqualTo("STRING:a'b URL:a/*b*/) URL:x FUNCTION:url STRING:y CLOSE_PAREN:)");
  }

  @Test
  void recoversFromErrors() {
    assertThat(css("'a\nb url(a b\\)) c \\\n 'd"))
        .isEqualTo("BAD_STRING:'a IDENT:b BAD_URL:a b) IDENT:c DELIM:\\ STRING:d");
    assertThat(css("url(a")).isEqualTo("URL:a");
    assertThat(css("a /* b")).isEqualTo("IDENT:a COMMENT:/* b");
  }

  @Test
  void readsSassCommentsAndVariables() {
    assertThat(sass("$a // it's\n  b url(//x/y) url($c)", false))
        .isEqualTo(
            "VARIABLE:a COMMENT:// it's IDENT:b URL://x/y FUNCTION:url VARIABLE:c CLOSE_PAREN:)");
  }

  @Test
  void anIndentedCommentCoversTheLinesUnderIt() {
    assertThat(sass("// a\n\n  b\nc // d\n  e\n  /* f\n   g\n  h", true))
        .isEqualTo("COMMENT:// a\n\n  b IDENT:c COMMENT:// d IDENT:e COMMENT:/* f\n   g IDENT:h");
  }

  @Test
  void tokenizesInterpolationWhereverSassEvaluatesIt() {
    assertThat(sass("\"a#{f(\"}#{$b}\")}{c\" d", false))
        .isEqualTo(
            "TEXT:\"a INTERPOLATION:#{ FUNCTION:f TEXT:\"} INTERPOLATION:#{ VARIABLE:b"
                + " CLOSE_CURLY:} TEXT:\" CLOSE_PAREN:) CLOSE_CURLY:} TEXT:{c\" IDENT:d");
    assertThat(sass("url(//a/#{'b'}//c) /* #{$d} ' */ e", false))
        .isEqualTo(
            "FUNCTION:url TEXT://a/ INTERPOLATION:#{ STRING:b CLOSE_CURLY:} TEXT://c CLOSE_PAREN:)"
                + " COMMENT:/*  INTERPOLATION:#{ VARIABLE:d CLOSE_CURLY:} COMMENT: ' */ IDENT:e");
  }

  @Test
  void tokensCoverAnyTextWithoutGaps() {
    String[] parts = "url(|#{|/*|*/|//|\"|'|\\|\n|\r\n| |)|{|}|$|a|1|e|-|.|@|#|\0".split("\\|", -1);
    Random random = new Random(1);
    for (int i = 0; i < 30_000; i++) {
      StringBuilder built = new StringBuilder();
      random.ints(random.nextInt(12), 0, parts.length).forEach(part -> built.append(parts[part]));
      String text = built.toString();
      CssTokenizer tokens =
          i % 3 == 0 ? new CssTokenizer(text) : new SassTokenizer(text, i % 3 == 1);
      int end = 0;
      while (tokens.next() != TokenKind.EOF) {
        assertThat(tokens.start()).as(text).isEqualTo(end).isLessThan(tokens.end());
        assertThat(tokens.token().value().length()).isLessThanOrEqualTo(tokens.end() - end);
        end = tokens.end();
      }
      assertThat(end).as(text).isEqualTo(text.length());
    }
  }

  private static String css(String text) {
    return describe(new CssTokenizer(text));
  }

  private static String sass(String text, boolean indented) {
    return describe(new SassTokenizer(text, indented));
  }

  private static String describe(CssTokenizer tokens) {
    List<String> described = new ArrayList<>();
    while (tokens.next() != TokenKind.EOF) {
      if (tokens.kind() != TokenKind.WHITESPACE) {
        described.add(tokens.kind() + ":" + tokens.token().value());
      }
    }
    return String.join(" ", described);
  }

  @Test
  void aNumberHasTheValueThatJavaReads() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      String digits = Long.toString(random.nextLong() >>> (1 + random.nextInt(63)));
      int point = random.nextInt(digits.length() + 1);
      String number =
          List.of("", "-", "+").get(i % 3)
              + (point == digits.length()
                  ? digits
                  : digits.substring(0, point) + "." + digits.substring(point))
              + (i % 10 == 0 ? "e" + (random.nextInt(40) - 20) : "");

      assertThat(CssTokenizer.valueOfNumber(" " + number + "px", 1, 1 + number.length()))
          .as(number)
          .isEqualTo(Double.valueOf(number));
    }
  }
}
