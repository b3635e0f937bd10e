package dev.kitsmith.internal.tokens.sets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways in which design tools say that a token has several values. */
class ModesTest {
  @TempDir Path root;

  private String tokens(String args) {
    return Cli.run(root, ("tokens --minify --references " + args).split(" ")).ok().out().strip();
  }

  private String theme(String name) {
    Cli.run(root, "build", "--minify", "--strict").ok();
    return Kits.read(root, "out/default/theme." + name + ".css").strip();
  }

  private static String modeFile(String mode, String name, int value, String target) {
    String alias =
        target.isEmpty() ? "" : ", com.figma.aliasData: {targetVariableName: " + target + "}";
    return "{%s: {$type: number, $value: %d, $extensions: {com.figma.scopes: [GAP]%s}}, $extensions: {com.figma.modeName: %s}}"
        .formatted(name, value, alias, mode);
  }

  @Test
  void figmasModeFilesGiveThemesAndReferences() {
    Kits.write(
        root,
        "tokens/Dense.yaml",
        modeFile("Dense", "gap", 4, "missing"),
        "tokens/Default.yaml",
        modeFile("Default", "gap", 8, "step"),
        "tokens/Scale.yaml",
        modeFile("Value", "step", 8, ""));

    assertThat(tokens("tokens")).isEqualTo(":root{--gap:var(--step);--step:8px}");
    assertThat(tokens("tokens/Scale.yaml tokens/Default.yaml"))
        .isEqualTo(":root{--step:8px;--gap:var(--step)}");
    assertThat(tokens("tokens --input mode=dense")).isEqualTo(":root{--gap:4px;--step:8px}");
    assertThat(theme("dense")).isEqualTo(":root{--gap:4px}");
  }

  @Test
  void aTargetWithAnotherValueIsAnotherVariable() {
    Kits.write(
        root,
        "tokens/a.yaml",
        modeFile("Value", "gap", 8, "step"),
        "tokens/b.yaml",
        modeFile("Value", "step", 9, ""));

    assertThat(tokens("tokens")).isEqualTo(":root{--gap:8px;--step:9px}");
  }

  @Test
  void collectionsThatShareANameGoUnderTheirOwn() {
    Kits.write(
        root,
        "tokens/Radius/Value.yaml",
        modeFile("Value", "sm", 8, "sm"),
        "tokens/Space/Value.yaml",
        modeFile("Value", "sm", 8, ""));

    assertThat(tokens("tokens")).isEqualTo(":root{--radius-sm:var(--space-sm);--space-sm:8px}");
  }

  @Test
  void figmasRestResponse() {
    Kits.write(
        root,
        "tokens/figma.yaml",
        """
        meta:
          variableCollections:
            c: {id: c, name: Theme, defaultModeId: l, modes: [{modeId: d, name: Dark}, {modeId: l, name: Light}]}
            r: {id: r, name: Library, remote: true, modes: [{modeId: v, name: Value}]}
          variables:
            a: {id: a, name: bg/page, variableCollectionId: c, resolvedType: COLOR,
                valuesByMode: {l: {r: 1, g: 0.2, b: 0, a: 1}, d: {type: VARIABLE_ALIAS, id: z}}}
            b: {id: b, name: bg, variableCollectionId: c, resolvedType: COLOR,
                valuesByMode: {l: {type: VARIABLE_ALIAS, id: a}, d: {type: VARIABLE_ALIAS, id: a}}}
            z: {id: z, name: blue, variableCollectionId: r, resolvedType: COLOR, valuesByMode: {v: {r: 0, g: 0, b: 1}}}
        """);

    assertThat(tokens("tokens")).isEqualTo(":root{--bg:var(--bg-page);--bg-page:#ff3300}");
    assertThat(theme("dark")).isEqualTo(":root{--bg:#0000ff;--bg-page:#0000ff}");
  }

  @Test
  void dumpsOfPluginsReferToEachOther() {
    Kits.write(
        root,
        "tokens/a.yaml",
        """
        name: Scale
        modes: {'1:0': Value}
        variables:
          - {id: 'VariableID:1', name: step, type: FLOAT, scopes: [GAP], valuesByMode: {'1:0': 4}}
        """,
        "tokens/b.yaml",
        """
        collections:
          - name: Layout
            modes: [Value]
            variables:
              - {name: gap, type: FLOAT, values: {Value: {type: VARIABLE_ALIAS, id: 'VariableID:1'}}}
              - {name: lost, type: FLOAT, values: {Value: {type: VARIABLE_ALIAS, id: 'VariableID:2'}}}
          - name: Card
            modes: [{name: Value, variables: [{name: pad, type: number, isAlias: true, value: {collection: Layout, name: gap}}]}]
        """);

    assertThat(tokens("tokens")).isEqualTo(":root{--step:4px;--gap:var(--step);--pad:var(--gap)}");
    assertThat(Cli.run(root, "tokens", "tokens").err()).contains("lost is passed over");
  }

  @Test
  void modesInExtensionsGiveThemes() {
    Kits.write(
        root,
        "tokens/a.yaml",
        "{paper: {$value: white, $extensions: {mode: {dark: black}}}, card: {$value: '{paper}'}}");

    assertThat(theme("dark")).isEqualTo(":root{--paper:black;--card:black}");
    assertThat(tokens("tokens --input mode=dark")).contains("--paper:black");
  }

  @Test
  void aValueHoldsModesIfAReferenceNamesItWhole() {
    String ink = "ink: {type: color, value: {light: black, dark: {color: white, alpha: 0.5}}}\n";
    Kits.write(
        root,
        "tokens/a.yaml",
        ink + "line: {type: color, value: '{ink}'}",
        "keys.yaml",
        "ink: {value: {light: black, dark: white}, comment: ''}");

    assertThat(theme("dark"))
        .isEqualTo(":root{--ink:rgba(255,255,255,0.5);--line:rgba(255,255,255,0.5)}");
    assertThat(tokens("keys.yaml")).isEqualTo(":root{--ink-light:black;--ink-dark:white}");
  }

  @Test
  void penpotsActiveSetsAndThemesAreTheDefault() {
    String sets = "Day: {page: {$value: white}}\nNight: {page: {$value: black}}\n";
    Kits.write(
        root,
        "sets.yaml",
        sets + "$metadata: {tokenSetOrder: [Day, Night], activeSets: [Day]}",
        "themes.yaml",
        sets
            + """
        $metadata: {activeThemes: [Mode/Dark]}
        $themes:
          - {name: Light, group: Mode, selectedTokenSets: {Day: enabled}}
          - {name: Dark, group: Mode, selectedTokenSets: {Night: enabled}}
        """);

    assertThat(tokens("sets.yaml")).isEqualTo(":root{--page:white}");
    assertThat(tokens("themes.yaml")).isEqualTo(":root{--page:black}");
  }

  @Test
  void sourceSetsAndSetsInNoThemeAreWrittenOnRequest() {
    Kits.write(
        root,
        "kitsmith.yaml",
        "sets: all",
        "tokens/a.yaml",
        """
        palette: {ink: {$value: red}}
        spare: {gap: {$value: 1px}}
        $themes: [{name: Base, selectedTokenSets: {palette: source}}]
        """);

    assertThat(Cli.run(root, "tokens", "tokens").err()).contains("only source sets");
    assertThat(tokens("tokens --sets source")).isEqualTo(":root{--ink:red}");
    Cli.run(root, "build", "--minify", "--strict").ok();
    assertThat(Kits.read(root, "out/default/styles.css").strip())
        .isEqualTo(":root{--gap:1px;--ink:red}");
  }

  @Test
  void aSetThatAThemeTakesLeavesTheOrder() {
    Kits.write(
        root,
        "kitsmith.yaml",
        "themes: {dense: {tokens: tokens/more/dense.json}}",
        "tokens/$metadata.json",
        "{\"tokenSetOrder\": [\"usual\", \"more/dense\"]}",
        "tokens/usual.json",
        "{\"gap\": {\"$type\": \"dimension\", \"$value\": \"8\"}}",
        "tokens/more/dense.json",
        "{\"gap\": {\"$type\": \"dimension\", \"$value\": \"4\"}}");

    assertThat(theme("dense")).isEqualTo(":root{--gap:4px}");
  }

  @Test
  void filesSideBySideGetOneMessageWithTheSetting() {
    Kits.write(
        root,
        "tokens/light.yaml",
        "{a: 1, b: 2, c: 3}",
        "tokens/dark.yaml",
        "{a: 4, b: 5, c: 6}",
        "tokens/sepia.yaml",
        "{a: 7, b: 8}");

    assertThat(Cli.run(root, "build").err())
        .containsOnlyOnce("error:")
        .contains("themes: {dark: {tokens: [tokens/dark.yaml]}}", "tokens/sepia.yaml");
  }
}
