package dev.kitsmith.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The exports that are programs, run by a compiler and a browser. */
class CodeFormatsTest {
  private static final String TEXT = "\"</script><!-- é 😀 \\u000a */ `${x}`\"";
  private static final String DESCRIPTION = "ends */ here\nC:\\users \\u002a/ </script> @param";

  @TempDir Path root;

  @BeforeEach
  void writeTokens() {
    Map<String, Object> tokens = new LinkedHashMap<>();
    for (String name : List.of("class", "__proto__", "then", "2xl", "цвет", "😀", "-1", "1")) {
      tokens.put(
          name,
          Json.object("$value", TEXT, "$description", DESCRIPTION, "$deprecated", DESCRIPTION));
    }
    Kits.write(root, "in.json", Json.pretty(tokens));
  }

  @Test
  void javacTakesAnyNameAndText() throws Exception {
    assertThat(constants())
        .containsOnlyKeys(
            "CLASS", "PROTO", "THEN", "TOKEN_2XL", "ЦВЕТ", "U1F600", "MINUS_1", "TOKEN_1")
        .allSatisfy((name, value) -> assertThat(value).isEqualTo(TEXT));
  }

  @Test
  void javacTakesMoreThanAClassFileHolds() throws Exception {
    String huge = '"' + "語".repeat(70_000) + '"';
    Map<String, Object> tokens = Json.object("huge", huge);
    for (int i = 0; i < 24_000; i++) {
      tokens.put("t" + i, i + "px");
    }
    Kits.write(root, "in.json", Json.compact(tokens));
    assertThat(constants())
        .hasSize(24_001)
        .containsEntry("HUGE", huge)
        .containsEntry("T23999", "23999px");
  }

  @Test
  @ExtendWith(Browser.Extension.class)
  void chromiumImportsTheModule(Browser browser) {
    String module = Cli.run(root, "tokens", "in.json", "--format", "js").ok().out();
    Object found =
        browser.run(
            """
        return import('data:text/javascript;charset=utf-8,' + encodeURIComponent(arguments[0])).then(m =>
          [Object.keys(m.default).length, m.default['__proto__'], m.class_, m.token2xl, m.цвет, m.minus1]);
        """,
            module);
    assertThat(found).isEqualTo(List.of(8L, TEXT, TEXT, TEXT, TEXT, TEXT));
    assertThat(module).doesNotContain("<");
  }

  @Test
  void typesAreWrittenBesideTheModule() {
    Cli.run(root, "tokens", "in.json", "--format", "js", "--output", "out/ui.mjs").ok();
    assertThat(Kits.snapshot(root.resolve("out"))).containsOnlyKeys("ui.mjs", "ui.d.mts");
    assertThat(Kits.read(root, "out/ui.d.mts")).contains("export declare const class_: ");
  }

  private Map<String, Object> constants() throws Exception {
    Cli.run(
            root,
            "tokens",
            "in.json",
            "--format",
            "java",
            "--package",
            "com.example",
            "--output",
            "Tokens.java")
        .ok();
    String[] args = {
      "-proc:none",
      "-encoding",
      "US-ASCII",
      "-Xlint:all,-path",
      "-Werror",
      "-d",
      root.toString(),
      root.resolve("Tokens.java").toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, args)).isZero();
    Map<String, Object> constants = new HashMap<>();
    try (var loader = new URLClassLoader(new URL[] {root.toUri().toURL()})) {
      for (Field field : loader.loadClass("com.example.Tokens").getFields()) {
        field.setAccessible(true);
        constants.put(field.getName(), field.get(null));
      }
    }
    return constants;
  }
}
