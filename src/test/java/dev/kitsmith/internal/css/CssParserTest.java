package dev.kitsmith.internal.css;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CssParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a , b > c { color : red ; }                      | a,b>c{color:red}
          a { b: c; &:hover { d: e } f: g }                | a{b:c;&:hover{d:e}f:g}
          a { div:hover { b: c } }                         | a{div:hover{b:c}}
          @layer a , b; @layer c { }                       | @layer a,b;@layer c{}
          @media (400px <= width) { a { b: c } }           | @media (400px <= width){a{b:c}}
          @container s (width > 1px) { a { b: c } }        | @container s (width > 1px){a{b:c}}
          a { --x: { b: c; }; --y:; }                      | `a{--x:{ b: c; };--y: }`
          a { b: url(data:a;b/*c*/) ; c: "}" }             | a{b:url(data:a;b/*c*/);c:"}"}
          a { b: calc( 1px  +  2px ) rgb(0 0 0 / 50%) }    | a{b:calc(1px + 2px) rgb(0 0 0 / 50%)}
          a :is(b , c) [d="e , f"] { g: h }                | a :is(b,c) [d="e , f"]{g:h}
          .\\31  a, .b\\,c { d: e }                         | .\\31  a,.b\\,c{d:e}
          /*! keep */ /* drop */ a /* x */ b { c: d/**/e } | /*! keep */a b{c:d/**/e}
          a /*x*//*y*//*z*/ b { c: d/*x*//*y*/e }          | a b{c:d/**/e}
          @layer/* x */a;                                  | @layer a;
          a { b: "</style>" }                              | a{b:"<\\/style>"}
          ; a { b: url(c d) }; <!-- e { f\\:g: h } -->       | a{b:url(c d)}e{f\\:g:h}
          a { } @media print { b { } } c { d: e }          | c{d:e}
          """)
  void anyCssPassesThrough(String css, String minified) {
    assertThat(Emitter.emit(parse(css), true)).isEqualTo(minified);
    assertThat(Emitter.emit(parse(Emitter.emit(parse(css), false)), true)).isEqualTo(minified);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a { b: c | 3",
        "a { } } | 7",
        "a { b: (c } | 11",
        "a { b: (c] } | 10",
        "a { b: f(c | 9",
        "a { b: \"c } | 8",
        "a { b } | 5",
        "/* a | 1",
        "a: b; | 1",
        "a { b: c) } | 9"
      })
  void unbalancedCssIsAnErrorAtItsPlace(String css, int column) {
    assertThatThrownBy(() -> parse(css))
        .isInstanceOfSatisfying(
            Fault.class, fault -> assertThat(fault.diagnostic().span().column()).isEqualTo(column));
  }

  /** The results follow CSS Syntax Level 3, section 5. A pilcrow stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a{b;c:d}e{f:g}           | a{c:d}e{f:g}       | 1
          a{b:c}}d{e:f}g{h:i}      | a{b:c}g{h:i}       | 1
          a{b:c};d{e:f}g{h:i}      | a{b:c}g{h:i}       | 1
          a{b:"c¶;d:e}             | a{d:e}             | 1
          a{b:url(c d);e:f);g:h}   | a{g:h}             | 2
          a{b:(;}c{d:e});f:g}      | a{f:g}             | 1
          @media x{a{b:f(["c       | @media x{a{b:f(["c"])}} | 4
          a{b:c/* d                | a{b:c}             | 2
          a{b:c}d                  | a{b:c}             | 1
          """)
  void recoversAsABrowserDoes(String css, String kept, int errorCount) {
    List<Diagnostic> errors = new ArrayList<>();
    SourceText source = new SourceText(Path.of("a.css"), css.replace('¶', '\n'));

    assertThat(Emitter.emit(CssParser.recover(source, span -> span, errors::add), true))
        .isEqualTo(kept);
    assertThat(errors).hasSize(errorCount);
  }

  @Test
  void anyTextGivesRulesThatReadBackOrAFault() {
    String[] pieces = {
      "a{", "b:c", "{", "}", "}", ";", ":", "(", ")", "url(", "\"", "\\", "/*", "*/", "@media ",
      "--x:", ",", " ", "\n", "a", "[", "]", "/", "*"
    };
    Random random = new Random(1);
    int parsed = 0;
    for (int round = 0; round < 50_000; round++) {
      StringBuilder text = new StringBuilder("a{");
      random.ints(random.nextInt(7), 0, pieces.length).forEach(i -> text.append(pieces[i]));
      Optional<List<CssNode>> rules = new Diagnostics().attempt(() -> parse(text + "}"));
      if (rules.isPresent()) {
        parsed++;
        for (boolean minify : new boolean[] {false, true}) {
          String css = Emitter.emit(rules.get(), minify) + "z{y:x}";
          Optional<List<CssNode>> again = new Diagnostics().attempt(() -> parse(css));
          assertThat(again.map(all -> Emitter.emit(all.subList(all.size() - 1, all.size()), true)))
              .as(text + "}")
              .contains("z{y:x}");
        }
      }
    }
    assertThat(parsed).isGreaterThan(1000);
  }

  @Test
  void onlyTheSpacesOfCssAreTrimmedFromAName() {
    assertThat(Emitter.emit(parse("a { \u2003b : c }"), true)).endsWith("a{\u2003b:c}");
  }

  @Test
  void aSourceMapLeadsBackToLineAndColumn() {
    SourceMap map = new SourceMap();
    assertThat(Emitter.emit(parse("\n  a {\n b: c }"), true, map)).isEqualTo("a{b:c}");
    // Segments (0, 0, 1, 2) and (+2, 0, +1, -1), in base-64 VLQ.
    assertThat(map.json(Path.of("out"))).contains("\"mappings\":\"AACE,EACD\"", "\"../a.css\"");
  }

  private static List<CssNode> parse(String css) {
    return CssParser.parse(new SourceText(Path.of("a.css"), css));
  }
}
