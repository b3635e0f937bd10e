package dev.kitsmith.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles the export on both engines, as a block's partial. */
class ScssFormatTest {
  private static final String VALUES =
      """
      early: '{late} -1px {word}'
      late: 4px
      word: bold
      ratio: 16 / 9
      veil: rgb(0 0 0 / 50%)
      fit: min(100%, 40px)
      sum: calc(100% - {late})
      nothing: 'null'
      shadow: 0 -1px 2px rgba(0, 0, 0, 0.5), inset 0 0 {late} -2px {veil}
      mixed: calc(1px + 2vw) -1px auto -2px
      family: '"Open Sans", -apple-system, "Bob''s", serif'
      short: '12px/1.5 {family}'
      code: '"#{1 + 1} $x"'
      escapes: '"\\201C a\\\\b \\" c"'
      url: url(//example.com/a.png?x=1#y)
      цвет: '"é"'
      empty: ''
      """;

  private static final String DESIGN =
      """
      size: 13px
      font:
        sets:
          light:
            13: {font-size: '{size}', font-weight: 300, _media: {font-size: 15px}}
        variants:
          windows: [{use: {font-weight: 400}}]
      grid:
        gutter: 20px
        default: medium
        breakpoints:
          small: {media: {max: 999px}, cols: 10, wrapper: 900px}
          medium: {media: {min: 1000px, max: 1299px}, cols: 10, wrapper: 1000px}
          large: {media: {min: 1300px}, cols: 10, wrapper: 1300px}
      """;

  private static final String USES =
      """
      .a { @include font-set(light, 13); width: cells(3); height: cells(2, large); }
      .b { @include font-set(light, 13, $adaptive: true); }
      .c { @include screen(small, large) { top: 0; } }
      .d { @include screen(small, medium) { top: 0; } }
      @include screen(medium) { .e { top: 0; } }
      """;

  @TempDir Path root;

  @ParameterizedTest
  @CsvSource({"dart,false", "dart,true", "libsass,false", "libsass,true"})
  void valuesComeOutAsTheCssFormatHasThem(String engine, boolean references) {
    Kits.write(root, "in.yaml", VALUES);
    StringBuilder scss = new StringBuilder(references ? export("--references") : export());
    List<String> expected = new ArrayList<>();
    for (String line : Cli.run(root, "tokens", "in.yaml").ok().out().lines().toList()) {
      if (line.startsWith("  --") && !line.contains("--empty")) {
        String name = line.substring(4, line.indexOf(':'));
        scss.append(".a { " + name + ": $" + name + "; }\n");
        expected.add(line.substring(4));
      }
    }
    scss.append(".a { empty: before $empty; }");
    assertThat(expected).hasSize(16);
    assertThat(compile(engine, scss.toString()).lines().map(String::strip))
        .containsAll(expected)
        .contains("empty: before;");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dart", "libsass"})
  void anOverrideReachesWhatRefersToIt(String engine) {
    Kits.write(root, "in.yaml", VALUES);
    assertThat(
            compile(
                engine,
                "$late: 9px;\n" + export("--references") + ".a { top: $sum; left: $late * 2; }"))
        .contains("top: calc(100% - 9px);", "left: 18px;");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dart", "libsass"})
  void mixinsGiveWhatTheMembersGive(String engine) {
    Kits.write(root, "in.yaml", DESIGN, "kit/tokens/design.yaml", DESIGN);
    String members = compile(engine, USES);
    assertThat(members).contains("width: 300px", ".no-mq .e");
    assertThat(compile(engine, export("--references") + USES)).isEqualToIgnoringWhitespace(members);
  }

  @Test
  void aVariableChoosesTheFontVariant() {
    Kits.write(root, "in.yaml", DESIGN);
    assertThat(compile("dart", "$kitsmith--variant: windows;\n" + export() + USES))
        .contains("font-weight: 400")
        .doesNotContain("font-weight: 300");
  }

  private String export(String... flags) {
    List<String> args = new ArrayList<>(List.of("tokens", "in.yaml", "--format", "scss"));
    args.addAll(List.of(flags));
    return Cli.run(root, args.toArray(String[]::new)).ok().out();
  }

  private String compile(String engine, String scss) {
    Kits.write(
        root,
        "kit/kitsmith.yaml",
        "sass: {engine: " + engine + "}",
        "kit/blocks/a/a.scss",
        scss,
        "kit/projects/site/kitsmith.yaml",
        "{}");
    Cli.run(root, "build", "kit", "--out", "out", "--strict").ok();
    return Kits.read(root, "out/site/styles.css");
  }
}
