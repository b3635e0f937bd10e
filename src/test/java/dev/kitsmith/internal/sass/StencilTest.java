package dev.kitsmith.internal.sass;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.css.SourceMap;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file gives the same rules, messages and source map with holes as without. */
@ParameterizedClass
@EnumSource(SassOptions.Kind.class)
class StencilTest {
  private static final SassEngines ENGINES = new SassEngines();

  /** In these lists % stands for what is put inside, and T for a call that gives pure red. */
  private static final List<String> PLACES =
      List.of(
          "%",
          "%",
          "%",
          "b { % }",
          "&:hover {\n%\n}",
          "font: { % }",
          "font: 1px {\n% }",
          "--x: { % };",
          "--x: {\n%\n}",
          "@media print { % }",
          "@unknown #{x}\n%",
          "@at-root c { % }",
          "@if false { % }",
          "@each $i in 1 2 { % }",
          "@include screen(medium) {\n% }",
          "@include part; %",
          "@warn 'w'; %",
          "/* ;\n%\n*/",
          "/* #{'*/'} ;\n%\n*/",
          "// ;\n%",
          "// x; %\n",
          "c: 1 + // ;\n%",
          "c: 'x;\\\n%';",
          "c: url(;\n%);",
          "c: 'é'; %",
          "% c: T + 1;",
          "% c: $none;",
          "% c: );");

  private static final List<String> WORDS =
      List.of(
          ("T T T T T T token(\"color.accent\") token('color.veil') token('color.page') token('no')"
                  + " token('space.base') 0 0.50px 1.0 01 1e3 1E3px 1.23456789012em 1- 1px- 1-2 1. a- a.b"
                  + " a-1 solid RED red Transparent null true u U aND nOT 1or !important")
              .split(" "));

  private static final List<String> GAPS = List.of(" ", " ", " ", ", ", ",", "  ", "\t", " , ");

  @Parameter SassOptions.Kind engine;
  @TempDir Path root;
  private SassKit kit;
  private SassContext context;
  private int count;

  @BeforeEach
  void makeKit() throws IOException {
    kit = new SassKit(root, ENGINES, engine, Duration.ofSeconds(60));
    kit.write(
        "tokens/red.yaml", "hot: red",
        "lib/_part.scss", "@mixin part { p: token('hot'); q: '#{token(hot)}'; }",
        "lib/_own.scss", "$n: 0; @function token($name) { $n: $n + 1 !global; @return $n; }");
    context = kit.context("a");
  }

  @AfterAll
  static void stop() {
    ENGINES.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a { b: 0.50px 1.0,T; }",
        "a { b: 1- T; }",
        "a { b: T; c: ) }",
        "a { --x: { b: T; } }",
        "@function --f() { result: T; }",
        "a { /* #{'*/'} ;\n b: T;\n*/ }",
        "@import 'part'; a { b: T; @include part; }",
        "@import 'own'; a { b: T; @warn $n; }",
        "@import 'own'; a { b: T; @if $n == 0 { @error 'never called'; } }"
      })
  void inAwkwardPlaces(String scss) {
    assertSame(scss);
  }

  @Test
  void inRandomPlaces() {
    Random random = new Random(Long.getLong("fuzz.seed", 1));
    int compiled = 0;
    int rounds = Integer.getInteger("fuzz.rounds", 100);
    for (int round = 0; round < rounds; round++) {
      StringBuilder declaration = new StringBuilder("b: " + pick(WORDS, random));
      for (int more = random.nextInt(4); more > 0; more--) {
        declaration.append(pick(GAPS, random)).append(pick(WORDS, random));
      }
      String scss = pick(PLACES, random).replace("%", declaration + ";");
      scss = "a {\n" + pick(PLACES, random).replace("%", scss) + "\n}";
      compiled += assertSame(scss.contains("part") ? "@import 'part';\n" + scss : scss) ? 1 : 0;
    }
    assertThat(compiled).isGreaterThan(rounds / 5);
  }

  private static String pick(List<String> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }

  /** Says whether it compiled. A comment that looks like a hole rules holes out. */
  private boolean assertSame(String pattern) {
    String scss = pattern.replaceAll("\\bT\\b", "token('hot')");
    List<String> direct = outcome("// kh--\n" + scss);
    assertThat(outcome("// ----\n" + scss)).as(scss).isEqualTo(direct);
    return direct.stream().anyMatch(line -> line.contains("mappings"));
  }

  private List<String> outcome(String scss) {
    String name = "file" + count++ + ".scss";
    List<String> said = new ArrayList<>();
    for (Compiled compiled : kit.write(name, scss).compile(context, true, name)) {
      SourceMap map = new SourceMap();
      said.add(Emitter.emit(compiled.nodes(), false, map));
      said.add(map.json(root).replace("// kh--", "// ----"));
    }
    kit.messages().stream().filter(message -> message.startsWith(name)).forEach(said::add);
    said.replaceAll(text -> text.replace(name, "a.scss"));
    return said;
  }
}
