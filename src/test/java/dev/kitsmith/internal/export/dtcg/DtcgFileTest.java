package dev.kitsmith.internal.export.dtcg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import dev.kitsmith.internal.tokens.value.FluidRange;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DtcgFileTest {
  private static final List<String> KEYS =
      List.of("a", "b", "0", "0.5", "-1", "050", "$x", "Big Gap", "fontWeight", "family", "x..y");

  /**
   * Sample values by kind. An @ is replaced by a reference to an earlier token of the same kind.
   */
  private static final List<List<String>> PLAIN =
      List.of(
          List.of(
              "#FFF",
              "#16a3b4",
              "red",
              "rgb(1 2 3 / 50%)",
              "oklch(70% 0.3 400)",
              "hsl(none 5% 9%)",
              "color(srgb 1.2 0 0)",
              "@",
              "shade(@, 20%)",
              "fade(tint(@, 0.1), 50%)"),
          List.of(
              "4px",
              "0.50rem",
              "1.5em",
              "12pt",
              "calc(1rem + 2px)",
              "calc(100% - @)",
              "@",
              "-@",
              "@ * 2",
              "(@ / 3)",
              "(@ + 1px) * 2"),
          List.of(
              "0",
              "700",
              "bold",
              "50%",
              "200ms",
              "ease-in",
              "cubic-bezier(0.1, 0, 1, 2)",
              "",
              "@",
              "'Bob {s}'",
              "0 1px 2px #000, inset 0 0 1px red",
              "1px solid #000000",
              "16 / 9",
              "@ @",
              "Source Sans 3, serif",
              "blur(@)",
              "url(a.png)",
              "1s ease"));

  private static final List<List<String>> TYPED =
      List.of(
          List.of(
              "'color', '$value': {'colorSpace': 'lab', 'components': [50, 'none', -3.25], 'alpha': 0.0625}",
              "'color', '$value': '#ABCDEF80'",
              "'color', '$value': '@', '$deprecated': true"),
          List.of(
              "'dimension', '$value': {'value': 2, 'unit': 'rem'}",
              "'dimension', '$value': '@'",
              "'dimension', '$value': '1em', '$description': 'two\\nlines */'"),
          List.of(
              "'fontWeight', '$value': 'semi-bold'",
              "'fontFamily', '$value': ['3Dumb', 'serif']",
              "'strokeStyle', '$value': {'dashArray': ['1px', '2px'], 'lineCap': 'round'}",
              "'shadow', '$value': [{'offsetX': 1, 'color': '{base.color}', 'inset': true}, {'blur': '{base.size}'}]",
              "'border', '$value': {'width': '{base.size}', 'style': 'solid', 'color': '{base.color}'}",
              "'gradient', '$value': [{'color': '{base.color}', 'position': '{base.share}'}]",
              "'transition', '$value': {'duration': 100, 'timingFunction': [0, 0, 1, 1]}",
              "'typography', '$value': {'fontSize': '{base.size}', 'lineHeight': '20px', 'fontFamily': 'A B'}",
              "'typography', '$value': {'fontWeight': 'bold', 'textCase': 'none'}",
              "'other', '$value': '@'"));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void randomSetsReadBackToTheSameCss(boolean typed) {
    for (int seed = 0; seed < 40; seed++) {
      Kits.write(
          folder,
          "base.yaml",
          "base: {color: '#123', size: 8px, share: 0.25}",
          "in.json",
          randomSet(new Random(seed), typed));
      assertReadsBack("base.yaml", "in.json");
    }
  }

  private static String randomSet(Random random, boolean typed) {
    List<String> latest = new ArrayList<>(List.of("base.color", "base.size", "base.share"));
    StringJoiner set = new StringJoiner(",\n", "{", "}");
    for (int i = 0; i < 20; i++) {
      int kind = random.nextInt(3);
      String group = pick(KEYS, random) + ".n" + i;
      String key = pick(KEYS, random);
      String value =
          pick((typed ? TYPED : PLAIN).get(kind), random)
              .replace("@", "{" + latest.get(kind) + "}");
      String token = typed ? ("{'$type': " + value + "}").replace('\'', '"') : Json.compact(value);
      set.add(Json.compact(group) + ": {" + Json.compact(key) + ": " + token + "}");
      latest.set(kind, group + "." + key);
    }
    return set.toString();
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Test
  void fontSetsAndTheGridStayStructural() {
    Kits.write(
        folder,
        "in.yaml",
        """
        font:
          sets: {body: {family: "Arial, sans-serif", sizes: {13.5: 20px}}}
          variants: {loud: [{weight: 700}]}
        grid: {gutter: 20px, breakpoints: {s: {}}}
        gap: "{grid.gutter}"
        """);
    Kits.write(folder, "again.json", DtcgFile.write(read("in.yaml"), new Diagnostics()));
    assertThat(structure("again.json")).isNotEmpty().isEqualTo(structure("in.yaml"));
  }

  private Tokens read(String file) {
    Diagnostics diagnostics = new Diagnostics();
    TokenFiles files = new TokenFiles(new Inputs(), diagnostics);
    Node.Mapping root = files.parse(folder.resolve(file)).asMapping();
    return files.layer(List.of(root), Set.of(), true).resolve(FluidRange.DEFAULT, diagnostics);
  }

  private List<String> structure(String file) {
    return read(file).all().stream()
        .filter(Token::structural)
        .map(
            token ->
                token.path().keys() + " " + token.definition().role() + " " + token.value().css())
        .toList();
  }

  @Test
  void whatTheStandardExpressesHasNoExtension() {
    Kits.write(folder, "in.yaml", "ink: '#ff0000'\nink.soft: '{ink}'\nspace: {0.5: 2px}");
    assertThat(assertReadsBack("in.yaml"))
        .isEqualToIgnoringWhitespace(
            """
            {"ink": {
               "$root": {"$type": "color", "$value": {"colorSpace": "srgb", "components": [1, 0, 0], "hex": "#ff0000"}},
               "soft": {"$type": "color", "$value": "{ink.$root}"}},
             "space": {"0": {"5": {"$type": "dimension", "$value": {"value": 2, "unit": "px"}}}}}""");
  }

  @Test
  void aFileWithNoStandardTokenReadsBack() {
    Kits.write(folder, "in.yaml", "case: uppercase");
    assertThat(assertReadsBack("in.yaml")).doesNotContain("$value");
  }

  @Test
  void aTokensStudioModifierIsAppliedOnce() {
    Kits.write(
        folder,
        "in.json",
        """
   {"ink": {"type": "color", "value": "#336699"},
    "pale": {"type": "color", "value": "{ink}", "$extensions": {"studio.tokens":
      {"modify": {"type": "lighten", "value": "0.5", "space": "srgb"}}}}}""");
    assertThat(assertReadsBack("in.json")).doesNotContain("modify");
  }

  @Test
  void anEditedValueWinsOverTheExtension() {
    Cli.Result result = readEdited(json -> json.replace("\"value\": 20,", "\"value\": 21,"));
    assertThat(result.out()).contains("--gap: 21px");
    assertThat(result.err()).contains("gap was edited after its export");
  }

  @Test
  void reformattingIsNoEdit() {
    Cli.Result result =
        readEdited(
            json -> json.replaceAll("\"value\": 20,\\s*(\"unit\": \"px\")", "$1, \"value\": 20.0"));
    assertThat(result.out()).contains("--gap: calc(1rem + 4px)");
    assertThat(result.err()).isEmpty();
  }

  private Cli.Result readEdited(UnaryOperator<String> edit) {
    Kits.write(folder, "in.yaml", "gap: calc(1rem + 4px)");
    String json = assertReadsBack("in.yaml");
    assertThat(edit.apply(json)).isNotEqualTo(json);
    Kits.write(folder, "out.json", edit.apply(json));
    return tokens(List.of("out.json"));
  }

  @Test
  void groupsKeepTheirMetadata() {
    Kits.write(
        folder,
        "in.json",
        """
        {"$description": "All", "$extensions": {"com.example": 1},
         "old": {"$deprecated": "Gone", "$extensions": {"com.example": 2}, "a": {"$value": "1px"}},
         "mixed": {"$description": "Some", "$deprecated": true, "b": {"$value": "1px", "$deprecated": false}}}
        """,
        "over.yaml",
        "mixed: {b: 2px}");
    assertThat(assertReadsBack("in.json", "over.yaml").replaceAll("\\s", ""))
        .startsWith("{\"$description\":\"All\",\"$extensions\":{\"com.example\":1,")
        .contains(
            "\"old\":{\"$deprecated\":\"Gone\",\"$extensions\":{\"com.example\":2},\"a\"",
            "\"mixed\":{\"$description\":\"Some\",\"b\"");
  }

  @Test
  void aShadowTakesTheLayersOfOneThatItLists() {
    Kits.write(folder, "in.yaml", "card: '0 1px red, 0 2px red'\nfocus: '{card}, 0 3px blue'");
    String export = assertReadsBack("in.yaml");
    assertThat(export.substring(export.indexOf("\"focus\": {")).split("offsetY", -1)).hasSize(4);
  }

  @Test
  void tokensThatOtherToolsWillNotSeeGetOneWarning() {
    Kits.write(folder, "in.yaml", "gap: 4px\ncase: uppercase\nhalf: 50%");
    assertThat(tokens(List.of("in.yaml"), "--format", "dtcg").err())
        .containsOnlyOnce("other DTCG tools will not see case (uppercase), or 1 more");
  }

  private String assertReadsBack(String... files) {
    Cli.Result export = tokens(List.of(files), "--format", "dtcg");
    assertThat(export.err()).doesNotContain("will not read back");
    Kits.write(folder, "out.json", export.out());
    for (String[] options : new String[][] {{}, {"--references"}}) {
      assertThat(tokens(List.of("out.json"), options).out())
          .isEqualTo(tokens(List.of(files), options).out());
    }
    return export.out();
  }

  private Cli.Result tokens(List<String> files, String... options) {
    List<String> args = new ArrayList<>(List.of("tokens"));
    args.addAll(files);
    args.addAll(List.of(options));
    return Cli.run(folder, args.toArray(String[]::new)).ok();
  }
}
