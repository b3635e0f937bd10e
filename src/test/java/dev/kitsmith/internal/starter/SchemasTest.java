package dev.kitsmith.internal.starter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

/** The error for an unknown key or choice lists the valid ones. The schemas must list the same. */
class SchemasTest {
  @TempDir Path kit;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {zzzzzz: 1}                                     | properties
          {css: {zzzzzz: 1}}                              | properties/css/properties
          {css: {properties: zzzzzz}}                     | properties/css/properties/properties/enum
          {sass: {zzzzzz: 1}}                             | properties/sass/properties
          {sass: {engine: zzzzzz}}                        | properties/sass/properties/engine/enum
          {sprite: {zzzzzz: 1}}                           | properties/sprite/properties
          {sprite: {engine: zzzzzz}}                      | properties/sprite/properties/engine/enum
          {sprite: {unpaired: zzzzzz}}                    | properties/sprite/properties/unpaired/enum
          {sprite: {layout: zzzzzz}}                      | properties/sprite/properties/layout/enum
          {sprite: {format: zzzzzz}}                      | properties/sprite/properties/format/enum
          {names: {zzzzzz: a}}                            | properties/names/properties
          {naming: zzzzzz}                                | properties/naming/anyOf/0/enum
          {naming: {zzzzzz: a}}                           | properties/naming/anyOf/1/properties
          {naming: {mod: {zzzzzz: a}}}                    | properties/naming/anyOf/1/properties/mod/anyOf/1/properties
          {themes: {dark: {zzzzzz: a}}}                   | properties/themes/additionalProperties/properties
          {shape: {zzzzzz: a}}                            | definitions/shape/properties
          {shape: {names: zzzzzz}}                        | definitions/case/enum
          {shape: {names: {zzzzzz: a}}}                   | definitions/shape/properties/names/anyOf/1/properties
          {shape: {units: {zzzzzz: a}}}                   | definitions/unitRule/properties
          {shape: {composites: zzzzzz}}                   | definitions/compositeForm/enum
          {contrast: [{zzzzzz: a}]}                       | definitions/pair/properties
          {exports: [zzzzzz]}                             | definitions/format/enum
          {exports: [{format: java, zzzzzz: a}]}          | definitions/export/anyOf/1/properties
          {exports: [{format: js, values: zzzzzz}]}       | definitions/export/anyOf/2/properties/values/enum
          {widgets: {button: {zzzzzz: a}}}                | definitions/widget/properties
          """)
  void settings(String yaml, String pointer) {
    assertSameWords("kitsmith.yaml", yaml, "kitsmith", pointer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {zzzzzz: 1, breakpoints: {a: {cols: 1}}}   | properties
          {breakpoints: {a: {zzzzzz: 1}}}            | properties/breakpoints/additionalProperties/properties
          {breakpoints: {a: {media: {zzzzzz: 1}}}}   | properties/breakpoints/additionalProperties/properties/media/properties
          """)
  void grid(String yaml, String pointer) {
    assertSameWords("tokens/grid.yaml", "grid: " + yaml, "grid", "properties/grid/" + pointer);
  }

  @Test
  void fontVariants() {
    String yaml = "font: {sets: {a: {9: {color: red}}}, variants: {windows: [{zzzzzz: 1}]}}";
    assertSameWords("tokens/font.yaml", yaml, "fonts", "definitions/rules/items/properties");
  }

  private void assertSameWords(String file, String yaml, String schema, String pointer) {
    Cli.run(kit, "init").ok();
    Kits.write(kit, file, yaml);

    String messages = Cli.run(kit, "build").err();

    Matcher expected = Pattern.compile("(?s)'zzzzzz'.*?expected one of ([^\n]*)").matcher(messages);
    assertThat(expected.find()).as(messages).isTrue();
    assertThat(words(schema, pointer)).containsExactlyInAnyOrder(expected.group(1).split(", "));
  }

  /** The keys of the object at {@code pointer}, or the items of the array. */
  private List<String> words(String schema, String pointer) {
    Object at = new Yaml().load(Kits.read(kit, ".schemas/" + schema + ".schema.json"));
    for (String step : pointer.split("/", -1)) {
      at = at instanceof Map<?, ?> map ? map.get(step) : ((List<?>) at).get(Integer.parseInt(step));
    }
    Collection<?> words = at instanceof Map<?, ?> map ? map.keySet() : (List<?>) at;
    return words.stream().map(String::valueOf).toList();
  }
}
