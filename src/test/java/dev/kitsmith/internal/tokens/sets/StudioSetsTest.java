package dev.kitsmith.internal.tokens.sets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudioSetsTest {
  private static final String CORE = "{\"blue\": " + color("#00f") + "}";
  private static final String LIGHT = "{\"ink\": " + color("{blue}") + "}";
  private static final String DARK = "{\"ink\": " + color("#eee") + "}";

  @TempDir Path root;

  private static String color(String value) {
    return "{\"$type\": \"color\", \"$value\": \"" + value + "\"}";
  }

  private void writeFolder(String themes) {
    Kits.write(
        root,
        "tokens/$metadata.json",
        "{\"tokenSetOrder\": [\"core\", \"themes/light\", \"themes/dark\"]}",
        "tokens/$themes.json",
        themes,
        "tokens/core.json",
        CORE,
        "tokens/themes/light.json",
        LIGHT,
        "tokens/themes/dark.json",
        DARK);
  }

  private String css(String... args) {
    List<String> all = new ArrayList<>(List.of("tokens", "tokens", "--minify", "--strict"));
    all.addAll(List.of(args));
    return Cli.run(root, all.toArray(String[]::new)).ok().out().strip();
  }

  @Test
  void withoutThemesEverySetLoadsInOrder() {
    writeFolder("[]");
    assertThat(css()).isEqualTo(":root{--blue:#00f;--ink:#eee}");
  }

  @Test
  void aSourceSetResolvesButIsNotWritten() {
    writeFolder(
        """
        [{"name": "Light", "selectedTokenSets":
           {"core": "source", "themes/light": "enabled", "themes/dark": "disabled"}},
         {"name": "Dark Blue", "selectedTokenSets": {"core": "enabled", "themes/dark": "enabled"}}]
        """);
    assertThat(css("--references")).isEqualTo(":root{--ink:#00f}");
    assertThat(css("--input", "theme=dark blue")).isEqualTo(":root{--blue:#00f;--ink:#eee}");
    Cli.run(root, "build", "--minify", "--strict").ok();
    assertThat(Kits.read(root, "out/default/theme.dark-blue.css").strip())
        .isEqualTo(":root{--blue:#00f;--ink:#eee}");
    assertThat(root.resolve("out/default/theme.light.css")).doesNotExist();
  }

  @Test
  void oneThemeOfEachGroupIsActive() {
    writeFolder(
        """
        [{"name": "Main", "group": "Brand", "selectedTokenSets": {"core": "enabled"}},
         {"name": "Light", "group": "Mode",
          "selectedTokenSets": {"core": "source", "themes/light": "enabled"}},
         {"name": "Dark", "group": "Mode", "selectedTokenSets": {"themes/dark": "enabled"}}]
        """);
    assertThat(css("--references")).isEqualTo(":root{--blue:#00f;--ink:var(--blue)}");
    Cli.run(root, "build", "--minify", "--strict").ok();
    assertThat(Kits.read(root, "out/default/theme.mode-dark.css").strip())
        .isEqualTo(":root{--ink:#eee}");
  }

  @Test
  void oneFileFollowsItsStatedOrder() {
    Kits.write(
        root,
        "tokens/all.json",
        """
        {"light": %s, "dark": %s, "core": %s,
         "$metadata": {"tokenSetOrder": ["core", "dark", "light"]}}"""
            .formatted(LIGHT, DARK, CORE));
    assertThat(css()).isEqualTo(":root{--blue:#00f;--ink:#00f}");
  }

  @Test
  void setsWithoutMetadataAreDetectedByTheirReferences() {
    Kits.write(root, "all.json", "{\"core\": " + CORE + ", \"light\": " + LIGHT + "}");
    Cli.Result result = Cli.run(root, "tokens", "all.json").ok();
    assertThat(result.out()).contains("--ink: #00f;");
    assertThat(result.err()).contains("taken for Tokens Studio sets");
  }

  @Test
  void groupsStayGroupsWhereAReferenceLeadsToAnotherFile() {
    Kits.write(
        root,
        "tokens/core.json",
        CORE,
        "tokens/parts.json",
        "{\"tag\": " + CORE + ", \"link\": " + LIGHT + "}");
    assertThat(css()).isEqualTo(":root{--blue:#00f;--tag-blue:#00f;--link-ink:#00f}");
  }
}
