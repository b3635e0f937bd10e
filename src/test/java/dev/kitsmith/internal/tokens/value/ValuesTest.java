package dev.kitsmith.internal.tokens.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  private static final Map<String, String> TOKENS =
      Map.of(
          "base", "4px",
          "rem", "1rem",
          "zero", "0",
          "n", "3",
          "minus", "-2px",
          "blue", "#168de2",
          "rgb", "22, 141, 226",
          "word", "main",
          "folder", "\"/it's\"",
          "star", "*");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0em",
        "1.50",
        "050",
        "+.5E3px",
        "12PX",
        "#FFF",
        "rgba(0,0,0,.0625)",
        "oklch(70% 0.1 200)",
        "16 / 9",
        "12px/1.5",
        "0 -1px",
        "1 / -1",
        "span 2 / span 3",
        "calc(1px + 2px*3)",
        "url(data:image/png;base64,AA==)",
        "url(\"a b).png\")",
        "\"a; } b\"",
        "'{ not a token }'",
        "(min-width: 100px)",
        "[full] 1fr [end]",
        "2024-01-01",
        "U+0025-00FF",
        "0,0,0",
        "1..47",
        "rgb(from red r g b / 50%)",
        "rgb(var(--x) / .5)",
        "Terms - 2",
        "/img/a.png",
        "*",
        "https://example.com/a",
        "red !important",
        "-apple-system",
        "--x",
        "var(--a,)",
        "\\31 0",
        "url(data:image/svg+xml,%3Cstyle%3Ea{fill:red}%3C/style%3E)",
        "1fr 2fr",
        "1st place"
      })
  void whatIsCssAlreadyStaysAsTyped(String css) {
    assertThat(evaluate(css, false).css()).isEqualTo(css);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {base} * 5                    | 20px
          {base}*2+1px                  | 9px
          1px + {base} * 2              | 9px
          (1px + {base}) * 2            | 10px
          ({base} / 2)                  | 2px
          {base} / 2                    | 4px / 2
          {base} * 3 / 2                | 6px
          (12px / {base})               | 3
          {base}-1px                    | 3px
          {base} -1px                   | 4px -1px
          -{minus}                      | 2px
          0 -{base}                     | 0 -4px
          0.1 + 0.2                     | 0.3
          1s + 250ms                    | 1.25s
          1in + 48px                    | 1.5in
          {zero} + {base}               | 4px
          {rem} + {base}                | calc(1rem + 4px)
          ({rem} + {base}) * 2          | calc((1rem + 4px) * 2)
          100% - ({rem} - {base})       | calc(100% - (1rem - 4px))
          var(--a) * 2                  | calc(var(--a) * 2)
          {n}px * 2                     | 6px
          {base} {base} * 2, 0          | 4px 8px, 0
          calc({base} * 2)              | calc(4px * 2)
          {word}-{word}                 | main-main
          rgba({rgb}, 0.5)              | rgba(22, 141, 226, 0.5)
          rgba({blue}, 0.5)             | rgba(22, 141, 226, 0.5)
          shade({blue}, 20%)            | #1271b5
          tint({blue}, 0.5)             | #8bc6f1
          tint(rgb(0 0 0 / 0.5), 50%)   | rgba(191, 191, 191, 0.75)
          fade(black, 6.25%)            | rgba(0, 0, 0, 0.0625)
          fade(oklch(0.7 0.1 200), 50%) | oklch(0.7 0.1 200 / 0.5)
          readable-on(#ff0, #fff, navy) | navy
          blur(1px) a(b(shade(#fff, 1)))| blur(1px) a(b(#000000))
          url("{folder}/a.png")         | url("/it\\'s/a.png")
          url({word}/a.png)             | url(main/a.png)
          1px /* thin */ solid          | 1px solid
          """)
  void computes(String typed, String expected) {
    assertThat(evaluate(typed, false).css()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4px {base}           | 4px var(--base)
          {base} * 5           | calc(var(--base) * 5)
          -{base}              | calc(-1 * var(--base))
          {zero} + {base}      | 4px
          {n}px                | 3px
          min({base}, {n}px)   | min(var(--base), 3px)
          calc(-{base})        | calc(-4px)
          shade({blue}, 20%)   | #1271b5
          rgba({blue}, 0.5)    | rgba(22, 141, 226, 0.5)
          rgba({rgb}, 0.5)     | rgba(var(--rgb), 0.5)
          url({word})          | url(main)
          """)
  void linksAReferenceOnlyWhereCssAllowsVar(String typed, String expected) {
    assertThat(evaluate(typed, true).css()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          #12345                        | bad-color
          #ggg                          | bad-color
          linear-gradient(#12345, red)  | bad-color
          rgb(1, 2)                     | bad-color
          oklch(0.7 0.3 1e308turn)      | bad-color
          1,5rem                        | bad-value
          0 1,5rem                      | bad-value
          “Roboto”                      | bad-value
          −1px                          | bad-value
          calc(1px                      | bad-value
          1px)                          | bad-value
          1e999                         | bad-value
          {base} + 1                    | bad-arithmetic
          {base} * {base}               | bad-arithmetic
          {base} + 1s                   | bad-arithmetic
          ({base} / 0)                  | bad-arithmetic
          {blue} * 2                    | bad-arithmetic
          {base} *                      | bad-arithmetic
          shade({blue}, 20)             | bad-argument
          shade(var(--a), 20%)          | bad-argument
          tint({blue})                  | bad-argument
          red; } body { display: none   | unsafe-value
          "open                         | unsafe-value
          red /* open                   | unsafe-value
          a(/{star})                    | unsafe-value
          red\\                         | unsafe-value
          url(a"b)                      | unsafe-value
          u\\72l(a");}b{")              | unsafe-value
          [a                            | unsafe-value
          """)
  void refuses(String typed, String code) {
    assertThatThrownBy(() -> evaluate(typed, false))
        .isInstanceOfSatisfying(
            Fault.class, fault -> assertThat(fault.diagnostic().code()).isEqualTo(code));
  }

  @Test
  void takesANonBreakingSpaceForASpace() {
    assertThat(evaluate("1px\u00a0solid rgb(0,\u00a00, 0)", false).css())
        .isEqualTo("1px solid rgb(0, 0, 0)");
  }

  @Test
  void anyTextGivesAContainedValueOrAFault() {
    String[] pieces = {
      "{base}",
      "{star}",
      "{blue}",
      "{folder}",
      "{",
      "}",
      "(",
      ")",
      "\"",
      "'",
      "\\",
      "url(",
      "tint(",
      "rgb(",
      "color(",
      "calc(",
      " ",
      ",",
      "/",
      "*",
      "+",
      "-",
      "1",
      ".5",
      "px",
      "%",
      "#",
      "fff",
      ";",
      "e",
      "/*",
      "*/",
      "\n",
      "!",
      "[",
      "]",
      "\0"
    };
    Random random = new Random(1);
    int accepted = 0;
    for (int round = 0; round < 50_000; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(1 + random.nextInt(7), 0, pieces.length).forEach(i -> text.append(pieces[i]));
      Diagnostics diagnostics = new Diagnostics();
      Optional<Value> value =
          diagnostics.attempt(() -> evaluate(text.toString(), random.nextBoolean()));
      if (value.isPresent()) {
        accepted++;
        String bare =
            value
                .get()
                .css()
                .replaceAll(
                    "(?s)\\\\.|\"(\\\\.|[^\"])*\"|'(\\\\.|[^'])*'|url\\((\\\\.|[^)])*\\)", "_");
        assertThat(bare).as(text.toString()).doesNotContain(";", "{", "}", "/*");
      }
    }
    assertThat(accepted).isGreaterThan(1000);
  }

  private static Value evaluate(String text, boolean linked) {
    Span span = new Span(new SourceText(Path.of("tokens.yaml"), text), 0, text.length());
    Evaluator.Scope scope =
        new Evaluator.Scope() {
          @Override
          public Value valueOf(String name) {
            return TOKENS.containsKey(name) ? evaluate(TOKENS.get(name), false) : null;
          }

          @Override
          public String linkTo(String name) {
            return linked && TOKENS.containsKey(name) ? "--" + name : null;
          }
        };
    Expr expr = ValueParser.parse(new Node.Scalar(text, Node.Scalar.Kind.STRING, span));
    if (!expr.references().stream().allMatch(r -> r.optional() || TOKENS.containsKey(r.name()))) {
      throw new Fault(Code.UNKNOWN_TOKEN, text, span);
    }
    return Evaluator.evaluate(expr, scope, span);
  }
}
