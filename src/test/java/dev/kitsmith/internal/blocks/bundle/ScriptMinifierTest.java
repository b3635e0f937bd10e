package dev.kitsmith.internal.blocks.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A pilcrow stands for a line break. */
class ScriptMinifierTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '§',
      textBlock =
          """
          function f(a, b) {¶  // sum¶¶  return a + b;¶}¶  → function f(a,b){return a+b;}
          /** doc */ let /* x */ a; /*! MIT */ a = 1      → let a;/*! MIT */a=1
          a = b / /*! c */ d                              → a=b/ /*! c */d
          a = 1¶b = 2¶                                    → a=1¶b=2
          return /* ¶ */ a                                → return¶a
          a++¶b¶--c                                       → a++¶b¶--c
          a = [¶1,¶2¶]¶  .map(f)¶  ? b¶  : c              → a=[1,2].map(f)?b:c
          a = 1.¶b = a¶.5                                 → a=1.¶b=a¶.5
          class A { a¶ *b() {} static #c }                → class A{a¶*b(){}static #c}
          a + +b - -c + ++d, e++ + f, g + -h              → a+ +b- -c+ ++d,e++ +f,g+-h
          a < !--b, c-- > d                               → a< !--b,c-- >d
          1 .toFixed(), 1. in a, 1e+3 / 2                 → 1 .toFixed(),1. in a,1e+3/2
          f('a // b', "c /* \\" */ d")                    → f('a // b',"c /* \\" */ d")
          f(`a  ${ g({ b: `c // ${ d }` }) } \\` ¶  e`)   → f(`a  ${g({b:`c // ${d}`})} \\` ¶  e`)
          a = / [/'] \\/ /g . test(b)                     → a=/ [/'] \\/ /g.test(b)
          a = b / c / (d) / e[0] / 2                      → a=b/c/(d)/e[0]/2
          a = 1 / / b /.lastIndex, /c/ instanceof D       → a=1/ / b /.lastIndex,/c/ instanceof D
          if (f(a)) / b /.test(c)                         → if(f(a))/ b /.test(c)
          for await (a of b) / c /.test(a)                → for await(a of b)/ c /.test(a)
          return / a /; b.return / c / d; b.if(c) / d / e → return/ a /;b.return/c/d;b.if(c)/d/e
          f(...typeof / a /, `${ / b / }`)                → f(...typeof/ a /,`${/ b /}`)
          let имя = typeof π                              → let имя=typeof π
          """)
  void dropsOnlyWhatIsNotNeeded(String script, String minified) {
    assertThat(ScriptMinifier.minify(script.replace('¶', '\n')))
        .isEqualTo(minified.replace('¶', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if (a) {} / b /.test(c)",
        "a++ / b / c",
        "yield / a / b",
        "let a\n/ b /.test(c)",
        "a = 1 <!-- an old comment",
        "let \\u{61} = 1",
        "a = 'open\n'",
        "a = `open ${ b }",
        "a = 1 /* open",
        "f( a ]",
        "f( a"
      })
  void leavesAloneWhatItCannotReadForCertain(String script) {
    assertThat(ScriptMinifier.minify(script)).isEqualTo(script);
  }
}
