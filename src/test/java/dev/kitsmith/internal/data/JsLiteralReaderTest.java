package dev.kitsmith.internal.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsLiteralReaderTest {
  private final Diagnostics diagnostics = new Diagnostics();

  private Node read(String text) {
    return DataFiles.parse(new SourceText(Path.of("a.deps.js"), text), diagnostics);
  }

  private Diagnostic fault(String text) {
    diagnostics.guard(() -> read(text));
    assertThat(diagnostics.sorted()).hasSize(1);
    return diagnostics.sorted().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      ({a: 'b', /* c */ "d": [1, 2,], 3: `e`,}); // f   | {"a":"b","d":[1,2],"3":"e"}
      'use strict'; module.exports = [undefined, true]  | [null,true]
      export default {a: null};                         | {"a":null}
      exports.format = 'enb'; exports.deps = [];        | {"format":"enb","deps":[]}
      module.exports.blocks = [({})]                    | {"blocks":[{}]}
      [0xFF, -0b11, .5, +1., 1_000, 1e-2]               | [255,-3,0.5,1,1000,1e-2]
      '\\x41\\u0042\\u{1F600}\\'\\n\\q'                 | "AB😀'\\nq"
      // nothing                                        | null
      """)
  void literalsAreRead(String script, String json) {
    assertThat(Json.compact(read(script))).isEqualTo(json);
  }

  @Test
  void lineBreaksInStringsFollowJavaScript() {
    assertThat(Json.compact(read("['a\\\r\nb', `c\r\nd`]"))).isEqualTo("[\"ab\",\"c\\nd\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      ({a: require('b')})   | not-a-literal | 6
      ['a' + 'b']           | not-a-literal | 6
      [1].map(f)            | not-a-literal | 4
      [`a${b}`]             | not-a-literal | 4
      [...a]                | not-a-literal | 2
      ({[a]: 1})            | not-a-literal | 3
      var a = 1             | not-a-literal | 1
      ({a: 1 b: 2})         | syntax        | 8
      ({my-key: 1})         | syntax        | 3
      ['a]                  | syntax        | 2
      ['\\u12']             | syntax        | 3
      [1] /* a              | syntax        | 5
      [1٣]                  | syntax        | 2
      [1e999]               | syntax        | 2
      ({a: 1, 'a': 2})      | duplicate-key | 9
      """)
  void anythingElseIsAnErrorAtItsPlace(String script, String code, int column) {
    Diagnostic fault = fault(script);
    assertThat(fault.code()).isEqualTo(code);
    assertThat(fault.span().column()).isEqualTo(column);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[", "(", "{a:"})
  void deepNestingIsRefused(String opening) {
    assertThat(fault(opening.repeat(50_000)).code()).isEqualTo("limit");
  }

  @Test
  void damagedTextGivesATreeOrAPlacedError() {
    String whole =
        "'use strict';module.exports=({a:[0x1F,-1.5e3,`t`,'\\u{41}\\x41\\\n',null],/*c*/\"k\":{}});//";
    Random random = new Random(3);
    for (int i = 0; i < 10_000; i++) {
      StringBuilder text =
          new StringBuilder(
              whole.substring(
                  0, whole.length() - random.nextInt(2) * random.nextInt(whole.length())));
      for (int edits = random.nextInt(4); edits > 0; edits--) {
        text.setCharAt(random.nextInt(text.length()), whole.charAt(random.nextInt(whole.length())));
      }
      Diagnostics faults = new Diagnostics();
      faults.guard(
          () ->
              Json.compact(
                  DataFiles.parse(new SourceText(Path.of("a.js"), text.toString()), faults)));
      assertThat(faults.sorted()).as(text.toString()).allMatch(fault -> fault.span() != null);
    }
  }
}
