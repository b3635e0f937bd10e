package dev.kitsmith.internal.sass.libsass;

import static dev.kitsmith.internal.sass.libsass.Jobs.css;
import static dev.kitsmith.internal.sass.libsass.Jobs.error;
import static dev.kitsmith.internal.sass.libsass.Jobs.frame;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.sass.engine.CallbackException;
import dev.kitsmith.internal.sass.engine.Job;
import dev.kitsmith.internal.sass.engine.ResourceLimits;
import dev.kitsmith.internal.sass.engine.Result;
import dev.kitsmith.internal.sass.engine.Result.Message;
import dev.kitsmith.internal.sass.engine.SassValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LibsassEngineTest {
  private static final LibsassEngine ENGINE = new LibsassEngine(ResourceLimits.USUAL);
  private static final Job.HostFunction ECHO =
      new Job.HostFunction("echo", "$value: 7px", (arguments, caller) -> arguments.get(0));

  @AfterAll
  static void close() {
    ENGINE.close();
  }

  private static Result compile(String scss) {
    return ENGINE.compile(Jobs.of(scss, ECHO));
  }

  private static Result compile(String scss, Map<String, String> files) {
    return ENGINE.compile(Jobs.of(scss, files));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5px",
        "\"a b\"",
        "word",
        "true",
        "null",
        "#123456",
        "rgba(1, 2, 3, 0.5)",
        "(1 2, 3 4)",
        "()",
        "\"é 😀 㐀\"",
        "'say \"a\"'",
        "\"a\\\\b\"",
        "\"\""
      })
  void aValueSurvivesAHostFunction(String value) {
    assertThat(
            css(
                compile(
                    "$v: "
                        + value
                        + "; a { same: echo($v) == $v; type: type-of(echo($v)) == type-of($v) }")))
        .isEqualTo("a { same: true; type: true; }");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"A\", \"B\"", "'A'", "\"\\f101\"", "url(\"a b\")", "a\\:b"})
  void unquotedTextIsWrittenAsItIs(String text) {
    Job.HostFunction raw =
        new Job.HostFunction("raw", "", (none, caller) -> new SassValue.Text(text, false));

    assertThat(css(ENGINE.compile(Jobs.of("$v: raw(); a { b: raw(); c: $v }", raw))))
        .isEqualTo("a { b: " + text + "; c: " + text + "; }");
  }

  @Test
  void quotedTextKeepsQuotesOfItsOwn() {
    Job.HostFunction quote =
        new Job.HostFunction("q", "", (none, caller) -> new SassValue.Text("'a\\b'", true));

    assertThat(css(ENGINE.compile(Jobs.of("a { b: q() }", quote))))
        .isEqualTo("a { b: \"'a\\\\b'\"; }");
  }

  @Test
  void aHostFunctionGetsDefaultsKeywordsAndRestArguments() {
    List<SassValue> seen = new ArrayList<>();
    Job.HostFunction record =
        new Job.HostFunction(
            "see-all",
            "$a, $b: null, $rest...",
            (arguments, caller) -> {
              seen.addAll(arguments);
              return new SassValue.Text("🎉", true);
            });

    assertThat(
            css(
                ENGINE.compile(
                    Jobs.of(
                        "a { b: see-all('😀', 2em, x); c: echo() echo($value: 1) }",
                        record,
                        ECHO))))
        .endsWith("a { b: \"🎉\"; c: 7px 1; }");
    assertThat(seen)
        .containsExactly(
            new SassValue.Text("😀", true),
            new SassValue.Numeric(2, "em"),
            new SassValue.Items(List.of(new SassValue.Text("x", false)), true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(a: 1)", "(1: 2, red: (3: 4), null: 5)", "get-function(abs)"})
  void aValueOfAnotherTypeDoesNoHarm(String value) {
    assertThat(css(compile("a { b: c; d: type-of(echo(" + value + ")) }"))).startsWith("a { b: c;");
  }

  @Test
  void aFailingHostFunctionIsAnErrorAtTheCall() {
    Job.HostFunction refuse =
        Jobs.started(
            () -> {
              throw new CallbackException("no 😀");
            });

    Message error = error(ENGINE.compile(Jobs.of("a {\r\n  b: '😀' started();\r\n}", refuse)));

    assertThat(error.text()).isEqualTo("no 😀");
    assertThat(error.stack()).containsExactly(frame("main", 1, 10));
  }

  @Test
  void emojiStayWhatTheyAre() {
    String css =
        css(compile("/* 😀㐀 */ .😀 { a: str-length('😀'); b: '#{\"\\1F389\"}' '\\3400'; c: end }"));

    assertThat(css)
        .contains("/* 😀㐀 */ .😀 { a: 1;")
        .containsAnyOf("🎉", "\\1f389")
        .endsWith("c: end; }");
  }

  @Test
  void importsComeFromTheLoaderAndAreNamedInTheMap() {
    Result result =
        compile(
            "@import 'é ü', 'empty', 'b.sass';",
            Map.of("é ü", "a { b: c }", "empty", "", "b.sass", "d\n  e: f\n"));

    assertThat(css(result)).isEqualTo("a { b: c; } d { e: f; }");
    assertThat(((Result.Success) result).map().sources()).contains("test:/é ü", "test:/b.sass");
    assertThat(((Result.Success) result).map().mappings()).isNotEmpty();
  }

  @Test
  void anEmptyStylesheetCompiles() {
    assertThat(css(compile("", Map.of()))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"a.css\"",
        "\"https://example.test/a\"",
        "\"a\" print",
        "\"a\" (min-width: 1px)"
      })
  void plainCssImportsStay(String target) {
    assertThat(css(compile("@import " + target + ";", Map.of("a", "b { c: d }"))))
        .startsWith("@import")
        .contains(target.replaceAll("^\"|\".*", ""))
        .contains(target.replaceAll(".*\"", ""));
  }

  @Test
  void aMissingImportIsAnErrorAtTheRule() {
    assertThat(error(compile("\n@import 'none';")))
        .isEqualTo(
            new Message(
                Message.Kind.ERROR,
                "Can't find stylesheet to import.",
                List.of(frame("main", 1, 8))));
  }

  @Test
  void anImportLoopNamesNoInternalFile() {
    Message error = error(compile("@import 'a';", Map.of("a", "\n@import 'a';")));

    assertThat(error.text()).isEqualTo("This file is already being loaded.");
    assertThat(error.stack()).containsExactly(frame("a", 1, 8), frame("main", 0, 8));
  }

  @Test
  void anErrorHasItsWholeStack() {
    Message error =
        error(
            compile(
                "@import 'lib';\na { @include m; }",
                Map.of("lib", "@mixin m {\n  @error 'bad';\n}")));

    assertThat(error.text()).isEqualTo("bad");
    assertThat(error.stack()).containsExactly(frame("lib", 1, 2), frame("main", 1, 13));
  }

  @Test
  void indentedSyntaxKeepsItsLines() {
    String sass = "// one\n\na\n  b: c\n\n  /* two\n     three\n  d\n    e: f\n\n\ng\n  h: $none\n";

    assertThat(error(compile("@import 'a.sass';", Map.of("a.sass", sass))).stack())
        .startsWith(frame("a.sass", 12, 5));
  }

  @Test
  void warningsComeInOrderWithTheirPlaces() {
    String scss =
        "@mixin m { @warn 'é\\a two'; }\na { @include m; }\n  @debug 1 + 1;\nb { $new: 1 !global; }";

    List<Message> warnings = ((Result.Success) compile(scss)).warnings();

    assertThat(warnings)
        .hasSize(3)
        .startsWith(
            new Message(
                Message.Kind.WARNING,
                "é\ntwo",
                List.of(frame("main", 0, 11), frame("main", 1, 13))),
            new Message(Message.Kind.DEBUG, "2", List.of(frame("main", 2, 2))));
    assertThat(warnings.get(2).kind()).isEqualTo(Message.Kind.DEPRECATION);
    assertThat(warnings.get(2).text()).startsWith("!global assignments");
    assertThat(warnings.get(2).stack()).containsExactly(frame("main", 3, 0));
    assertThat(((Result.Success) compile("a { b: c }")).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a { b: rgb(0 0 0 / 50%) }",
        "a { b: hsl(0 0% 0%) }",
        "a { b: rgba(0 0 0 / 50%) }",
        "a { b: min(100%, 40px) }",
        "a { b: max(var(--a), 40px) }",
        "a { b: max(40px, calc(1px + 2%)) }",
        "a { b: clamp(1rem, 2vw + 1rem, 3rem) }",
        "a { b: round(up, 1px, 2px) }",
        "@media (width >= 40em) { a { b: c } }",
        "@media (1px < width < 2px) { a { b: c } }",
        "a { b: math.div(1, 2) }",
        "a { b: theme.$x }",
        "a { @include theme.x; }",
        "@use 'sass:math';",
        "/* a */ @forward 'b';"
      })
  void modernInputPointsToTheOtherEngine(String scss) {
    for (Result result :
        List.of(compile("\n" + scss), compile("@import 'a';", Map.of("a", "\n" + scss)))) {
      assertThat(error(result).text()).contains("`sass.engine: dart`");
      assertThat(error(result).stack().get(0).line()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a { b: 1px + 1s }", "a { b: $none }", "a { b: rgb(1, 2) }", "a { b: c"})
  void anOrdinaryMistakeDoesNot(String scss) {
    assertThat(error(compile(scss)).text()).doesNotContain("dart");
  }

  @Test
  void minAndMaxStillCompute() {
    assertThat(
            css(compile("$l: 3, 1, 2; a { b: min(1in, 97px) max(1px, 2px, 0) min($l...) max(4) }")))
        .isEqualTo("a { b: 1in 2px 1 4; }");
  }

  @Test
  void aMentionOfUseIsNoRule() {
    String scss =
        "// @use a\n/* @use b */ a { b: '@use c' url(//d/@use) }\n@user e;\n@import 'f.sass';";

    assertThat(css(compile(scss, Map.of("f.sass", "// g\n  @use h\ni\n  j: k\n"))))
        .contains("j: k");
  }

  @Test
  void endlessRecursionIsAnErrorAtTheCall() {
    Message error = error(compile("@function f($a) { @return f($a); }\na { b: f(1) }"));

    assertThat(error.text()).contains("Stack depth exceeded");
    assertThat(error.stack()).containsExactly(frame("main", 0, 26), frame("main", 1, 7));
  }
}
