package dev.kitsmith.internal.sass;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainCallTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a { b: token('c'); }",
        "a { b: token(\"c\") }",
        "a {\r\n  b: 0 1px token('c'), red !important;\r\n}",
        "/* x */ a { content: 'x'; b: token('c'); } /* y */",
        "@mixin m {\n  b: token('c');\n}"
      })
  void findsAWordInADeclaration(String scss) {
    int start = scss.indexOf("token");
    assertThat(PlainCall.in(scss)).containsExactly(new PlainCall(start, start + 10, "token:c"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a { $b: token('c'); }",
        "a { --b: token('c'); }",
        "a { b: darken(token('c'), 5%); }",
        "a { b: token('c') + x; }",
        "a { b: x - token('c'); }",
        "a { b: token('c') == red; }",
        "a { b: 1- token('c'); }",
        "a { b: not token('c'); }",
        "a { b: my-token('c'); }",
        "a { b: lib.token('c'); }",
        "a { b: token('c' + $d); }",
        "a { b: token('c')\n  + x; }",
        "a { b: token('c') { d: e } }",
        "a { b: '#{token('c')}'; }",
        "a { b: \"; c: token('d'); \"; }",
        "a { @include m(\n  b: token('c')\n); }",
        "@unknown\n  b: token('c');",
        "a { /* ;\n  b: token('c');\n*/ }",
        "a { /*/ ;\n  b: token('c');\n*/ }",
        "a { @if token('c') == red { b: c } }"
      })
  void leavesWhatSassCouldLookAt(String scss) {
    assertThat(PlainCall.in(scss)).isEmpty();
  }
}
