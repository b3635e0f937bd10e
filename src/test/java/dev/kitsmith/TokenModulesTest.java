package dev.kitsmith;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenModulesTest {
  @TempDir Path kit;

  @Test
  void modulesOfEveryKindAndDialectAreRead() {
    Kits.write(
        kit,
        "tokens/a.js",
        "module.exports = {space: {base: {value: '4px'}}}",
        "tokens/b.mjs",
        "import {steps} from './_steps.js'\nexport default {gap: Object.fromEntries(steps.map(n => [n, `{space.base} * ${n}`]))}",
        "tokens/_steps.js",
        "export const steps = [2, 3]",
        "tokens/c.cjs",
        "exports.ink = {$type: 'color', $value: require('brand').ink}",
        "tokens/d.json",
        "{\"radius\": \"2px\"}",
        "tokens/themes/dark.js",
        "export const ink = '#' + 'f'.repeat(3)",
        "node_modules/brand/index.json",
        "{\"ink\": \"#123\"}");

    assertThat(Cli.run(kit, "build", "--strict").ok().err()).doesNotContain("warning");
    assertThat(Kits.read(kit, "out/default/styles.css"))
        .containsSubsequence(
            "--space-base: 4px", "--gap-2: 8px", "--gap-3: 12px", "--ink: #123", "--radius: 2px");
    assertThat(Kits.read(kit, "out/default/theme.dark.css")).contains("--ink: #fff");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          build.js  | require('fs').writeFileSync('a', ''); for (;;);    | it exports no tokens
          helper.js | export function twice(n) { return n * 2 }           | it exports no tokens
          sd.js     | module.exports = {source: ['*.json'], log: 'warn'} | it exports no tokens
          index.js  | module.exports = require('./radius.json')          | another file defines radius too
          make.mjs  | import fs from 'node:fs'; export default {}        | 'node:fs' is part of Node
          wrong.js  | export default {a: b}                              | b is not defined
          """)
  void anotherScriptIsNamedAndBreaksNothing(String name, String script, String reason) {
    Kits.write(
        kit,
        "tokens/radius.json",
        "{\"radius\": \"2px\"}",
        "tokens/" + name,
        script,
        "tokens/themes/" + name,
        "1");

    assertThat(Cli.run(kit, "build").ok().err()).contains(name + " is passed over", reason);
    assertThat(Kits.read(kit, "out/default/styles.css"))
        .isEqualTo(":root {\n  --radius: 2px;\n}\n");
    assertThat(Kits.snapshot(kit.resolve("out/default")).keySet())
        .noneMatch(file -> file.startsWith("theme."));
  }

  @Test
  void amongModulesAloneAFailureIsAnErrorButAToolsScriptIsNot() {
    Kits.write(
        kit,
        "tokens/color.js",
        "export default {\n  a: b}",
        "tokens/config.js",
        "module.exports = require('style-dictionary')");

    Cli.Result result = Cli.run(kit, "tokens", "tokens");

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err())
        .contains("color.js:2:", "ReferenceError", "config.js is passed over", "1 error");
  }

  @Test
  void aFaultyTokenIsReportedWhereTheModuleSpellsItOut() {
    Kits.write(kit, "color.js", "const n = 1;\nexport default {\n  a: n,\n  b: '{c}'}");

    assertThat(Cli.run(kit, "tokens", "color.js").err()).contains("color.js:4:", "{c}");
  }
}
