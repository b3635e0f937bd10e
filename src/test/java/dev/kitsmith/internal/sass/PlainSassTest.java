package dev.kitsmith.internal.sass;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.css.CssParser;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.sass.engine.Job;
import dev.kitsmith.internal.sass.engine.Result;
import dev.kitsmith.internal.sass.engine.Stylesheet;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Random Sass gives the same CSS through Kitsmith as through Dart Sass alone, where the tokens are
 * variables of a module and {@code token()} is an ordinary function that looks them up.
 */
class PlainSassTest {
  /** Each token: its name, its YAML in project a and in project b, and the same two in Sass. */
  private static final List<List<String>> TOKENS =
      List.of(
          List.of("paper", "'#ffffff'", "'#fffffe'", "#ffffff", "#fffffe"),
          List.of("brand", "'#1060c0'", "red", "#1060c0", "#ff0000"),
          List.of(
              "veil",
              "rgba(0, 0, 0, 0.5)",
              "rgba(0, 0, 0, 0.5)",
              "rgba(0, 0, 0, 0.5)",
              "rgba(0, 0, 0, 0.5)"),
          List.of("gap", "4px", "-0.5px", "4px", "-0.5px"),
          List.of(
              "glow",
              "'0 -1px #000000'",
              "'0 1px #000001'",
              "(0 (-1px) #000000)",
              "(0 1px #000001)"),
          List.of("next", "paper", "brand", "paper", "brand"),
          List.of("round", "true", "false", "true", "false"));

  /** In these lists, % stands for a token's name or for what is put inside. */
  private static final List<String> CALLS =
      List.of(
          "token('%')",
          "token(\"%\")",
          "token(%)",
          "token($name: '%')",
          "token('' + '%')",
          "token('#{'%'}')",
          "token(token('next'))",
          "\\74oken('%')",
          "token( /* , */ '%')",
          "$from-prelude",
          "from-prelude('%')");

  private static final List<String> VALUES =
      List.of(
          "%",
          "%",
          "1px solid %",
          "%, %",
          "'#{%}'",
          "a#{%}",
          "url('#{%}')",
          "if(%, 1, 2)",
          "% == #ffffff",
          "length(%)",
          "type-of(%)",
          "str-slice('#{%}', 2)",
          "inspect(%)",
          "mix(%, #000)",
          "% * 2",
          "kh--0() %",
          "#{'kh'}--turn %",
          "-%",
          "0 % 0, $from-prelude % !important",
          "1 - %",
          "% -1",
          "% +1",
          "1px/%",
          "% or 1",
          "false or %",
          "not %",
          "#000or %",
          "% != 4px",
          "[% 1]",
          "if(sass(true): %; else: %;)",
          "#{'\"'} % #{'\"'}",
          "#{'c} '} % #{'{d:e'}");

  private static final List<String> PLACES =
      List.of(
          "b: %;",
          "b: %;",
          "--b: #{%};",
          "--b: %;",
          "b { c: % }",
          "font: { size: % }",
          "$v: %; b: $v;",
          "/* #{%} */",
          "/* % */",
          "// %\n",
          "// @use 'x' as *;\n",
          "/* @function token */",
          "@function token($n) { @return 7 } b: %;",
          "$v: /* ; b: */ %; b: type-of($v);",
          "$m: (b: %); c: inspect($m);",
          "@mixin own { b: % } @include own; c { @include own }",
          "@if false { b: % }",
          "@each $i in 1 2 { b: % $i }",
          "@media print { b: % }",
          "@supports (a: #{%}) { b: c }");

  private static final List<String> LOADS =
      List.of("", "", "@use 'part';", "@import 'part';", "@forward 'part';");

  private final Random random = new Random(Long.getLong("fuzz.seed", 1));
  @TempDir Path root;

  @Test
  void kitsmithChangesNothingButWhereTheValuesComeFrom() throws IOException {
    int rounds = Integer.getInteger("fuzz.rounds", 300);
    int compiled = 0;
    try (SassEngines engines = new SassEngines()) {
      SassKit kit = new SassKit(root, engines, SassOptions.Kind.DART);
      for (List<String> token : TOKENS) {
        kit.write(
            "projects/a/tokens/" + token.get(0) + ".yaml", token.get(0) + ": " + token.get(1),
            "projects/b/tokens/" + token.get(0) + ".yaml", token.get(0) + ": " + token.get(2));
      }
      for (int round = 0; round < rounds; round++) {
        compiled += compare(kit, engines, round + "/");
      }
    }
    assertThat(compiled).isBetween(rounds / 2, rounds * 2 - 1);
  }

  /** Compares one random block in both projects, and says in how many of them it compiled. */
  private int compare(SassKit kit, SassEngines engines, String folder) {
    String prelude =
        "$from-prelude: token('"
            + pick(TOKENS).get(0)
            + "'); @function from-prelude($n) { @return token($n) }";
    String load = pick(LOADS);
    boolean partUses = random.nextBoolean();
    String part = (partUses ? "@use 'sass:math';\n" : "") + rule(".part");
    String block = load + "\n" + rule(".block");
    kit.write(
        folder + "prelude.scss",
        prelude,
        folder + "_part.scss",
        part,
        folder + "block.scss",
        block);
    kit.prelude = List.of(root.resolve(folder + "prelude.scss"));
    List<Optional<CompiledStylesheet>> ours = kit.variants(folder + "block.scss", false, "a", "b");

    String uses = "@use 'tokens' as *; @use 'prelude' as *;\n";
    int compiled = 0;
    for (int project = 0; project < 2; project++) {
      Map<String, String> files =
          Map.of(
              "tokens", tokensModule(project),
              "prelude", "@use 'tokens' as *;\n" + prelude,
              "part", (partUses || !load.startsWith("@import") ? uses : "") + part,
              "block", uses + block);
      Optional<String> expected = plainSass(files, engines);
      assertThat(ours.get(project).map(each -> Emitter.emit(each.nodes(), false)))
          .as("%s\n%s\n%s", prelude, part, block)
          .isEqualTo(expected);
      compiled += expected.isPresent() ? 1 : 0;
    }
    return compiled;
  }

  private String rule(String selector) {
    StringBuilder rule = new StringBuilder(selector + " {\n");
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      String call = pick(CALLS).replace("%", pick(TOKENS).get(0));
      rule.append(pick(PLACES).replace("%", pick(VALUES).replace("%", call))).append('\n');
    }
    return rule + "}";
  }

  private static String tokensModule(int project) {
    StringBuilder sass = new StringBuilder();
    StringBuilder lookUp = new StringBuilder();
    for (List<String> token : TOKENS) {
      sass.append("$-" + token.get(0) + ": " + token.get(3 + project) + ";\n");
      lookUp.append("@if $name == " + token.get(0) + " { @return $-" + token.get(0) + " }\n");
    }
    return sass + "@function token($name) {\n" + lookUp + "}";
  }

  /** The CSS of the file "block", laid out by our emitter; nothing if it is not valid. */
  private static Optional<String> plainSass(Map<String, String> files, SassEngines engines) {
    Job.Loader loader =
        (url, from, isImport) ->
            files.containsKey(url)
                ? new Stylesheet("plain:/" + url, files.get(url), Stylesheet.Syntax.SCSS)
                : null;
    Job job =
        new Job(loader.load("block", "", false), loader, List.of(), false, Duration.ofMinutes(1));
    return engines.get(SassOptions.Kind.DART).compile(job) instanceof Result.Success success
        ? new Diagnostics()
            .attempt(
                () ->
                    Emitter.emit(
                        CssParser.parse(new SourceText(Path.of("a.css"), success.css())), false))
        : Optional.empty();
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
