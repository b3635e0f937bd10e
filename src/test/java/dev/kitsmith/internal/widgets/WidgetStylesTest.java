package dev.kitsmith.internal.widgets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssParser;
import dev.kitsmith.internal.data.Node;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A section sign stands for the test that an element is the root or lies inside it. */
class WidgetStylesTest {
  private static final Widget WIDGET =
      new Widget(
          "m",
          Entity.ofBlock("m"),
          Node.Mapping.empty(Path.of("kitsmith.yaml")).span(),
          "",
          List.of(),
          new BaseUrl("https://a.example", "/m/"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          .icon::before, a:hover, *, [b='.m c']{top:0} → §.icon::before,a§:hover,*§,§[b='.m c']{top:0}
          .no-mq .grid, .a > :is(b, .m i){top:0}       → .no-mq §.grid,.a>§:is(b,.m i){top:0}
          .m, .m__a_b, .dark .m a, .m > a + b{top:0}   → .m,.m__a_b,.dark .m a,.m>a+b{top:0}
          .m + p, .m ~ div p, .m-x, :not(.m){top:0}    → .m+p§,.m~div p§,§.m-x,§:not(.m){top:0}
          :root, :root.dark{--a:1}                     → :where(.m),:root.dark :where(.m){--a:1}
          @media print{@layer a{p{top:0}}}             → @media print{@layer a{p§{top:0}}}
          .a{top:0;@media print{top:1px}}              → §.a{top:0;@media print{top:1px}}
          .dark{top:0;.m{top:1px}&:hover{top:2px}}     → §.dark{top:0}.dark{.m{top:1px}§&:hover{top:2px}}
          .m{top:url(a.png?b) url(/c) url(#d)}         → .m{top:url("https://a.example/m/a.png?b") url("https://a.example/c") url(#d)}
          @import '/a.css' print;                      → @import url("https://a.example/a.css") print;
          @keyframes spin{to{top:0}}.m{animation:1s spin,spinner} → @keyframes m-spin{to{top:0}}.m{animation:1s m-spin,spinner}
          @keyframes m-in{to{top:0}}.m{animation-name:m-in}       → @keyframes m-in{to{top:0}}.m{animation-name:m-in}
          @font-face{font-family:'A B'}.m{font:bold 1em/2 a b,C A B} → @font-face{font-family:"m-A B"}.m{font:bold 1em/2 "m-a b",C A B}
          @font-face{font-family:A}.m{--f:A,serif;font:large A;top:A} → @font-face{font-family:"m-A"}.m{--f:"m-A",serif;font:large "m-A";top:A}
          html, HTML.a, .b:root, html::before{--a:1} → :where(.m),HTML.a :where(.m),.b:root :where(.m),html :where(.m)::before{--a:1}
          html p, :where(html){--a:1} → html p§,§:where(html),:where(html):where(:root) :where(.m){--a:1}
          @keyframes top{}.m{--a:top 1s;--b:var(--a);transition:var(--b)} → @keyframes m-top{}.m{--a:top 1s;--b:var(--a);transition:var(--b)}
          @keyframes k{}.m{--a:k 1s;--b:var(--a);animation:var(--b),var(--k,k)} → @keyframes m-k{}.m{--a:m-k 1s;--b:var(--a);animation:var(--b),var(--k,m-k)}
          @keyframes end{}@keyframes both{}.m{animation:both 1s steps(2,end) both,end} → @keyframes m-end{}@keyframes m-both{}.m{animation:both 1s steps(2,end) m-both,m-end}
          @keyframes both{}.m{-webkit-animation-name:both!important} → @keyframes m-both{}.m{-webkit-animation-name:m-both!important}
          @font-face{font-family:icon}.m{font:icon;--a:"icon";content:var(--a);font:1em icon} → @font-face{font-family:"m-icon"}.m{font:icon;--a:"icon";content:var(--a);font:1em "m-icon"}
          @font-face{font-family:Bold}.m{font:bold 1em/normal Bold;font:bold small A} → @font-face{font-family:"m-Bold"}.m{font:bold 1em/normal "m-Bold";font:bold small A}
          @font-face{font-family:"serif"}.m{font-family:var(--a,"serif"),serif} → @font-face{font-family:"m-serif"}.m{font-family:var(--a,"m-serif"),serif}
          @font-face{font-family:Unused}.m{font-family:A}         → .m{font-family:A}
          """)
  void confinesRules(String css, String confined) {
    List<? extends CssNode> rules = parse(css);

    assertThat(new WidgetStyles(WIDGET, Convention.ORIGIN, rules).stylesheet(rules))
        .isEqualTo(confined.replace("§", ":where(.m,.m *)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          :root{--a:1}                          → .m{--a:1}
          .dark, [b]{--a:1}                     → .dark .m,.m:is(.dark),[b] .m,.m:is([b]){--a:1}
          @media print{:root:not([b]){--a:1}}   → @media print{:root:not([b]) .m{--a:1}}
          """)
  void movesAThemeToTheRoot(String css, String moved) {
    assertThat(new WidgetStyles(WIDGET, Convention.ORIGIN, List.of()).theme(parse(css)))
        .isEqualTo(moved);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          @property --a{syntax:"*"}                       → not-confined
          @media print{@page{margin:0;@top-left{top:0}}}  → not-confined
          @counter-style a{system:cyclic}                 → not-confined
          @import "https://b.example/c.css";              → not-confined
          @layer a{p{top:0}}                              → not-confined
          @layer{@supports (top:0){@-o-keyframes a{}}}    →
          @keyframes k{}p{--a:k;animation:var(--a);grid-area:var(--a)} → ambiguous-name
          """)
  void warnsOfWhatItCannotConfine(String css, String code) {
    assertThat(new WidgetStyles(WIDGET, Convention.ORIGIN, parse(css)).warnings())
        .extracting(Diagnostic::code)
        .isEqualTo(code == null ? List.of() : List.of(code));
  }

  private static List<? extends CssNode> parse(String css) {
    return CssParser.parse(new SourceText(Path.of("m.css"), css));
  }
}
