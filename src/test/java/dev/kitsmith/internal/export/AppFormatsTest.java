package dev.kitsmith.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Jvm;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.Programs;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The exports for apps. Kotlin and Dart are compiled against stand-ins for the UI libraries and
 * run, once each, since their compilers are slow to start. Swift is only parsed.
 */
class AppFormatsTest {
  private static final Path FILES = Path.of("src/test/resources/exports").toAbsolutePath();

  @TempDir Path root;
  private Path out;
  private String messages;

  @BeforeEach
  void build() {
    messages = Cli.run(Kits.copy(FILES.resolve("kit"), root), "build").ok().err();
    out = root.resolve("out/default");
  }

  @Test
  void kotlinCompilesAndHasTheValues() throws Exception {
    Path kotlinc = Programs.optional("kotlinc");
    Path jar = root.resolve("main.jar");
    run(
        kotlinc,
        "-J-XX:TieredStopAtLevel=1",
        out.resolve("Tokens.kt"),
        FILES.resolve("compose"),
        "-include-runtime",
        "-d",
        jar);
    assertThat(run(Path.of(System.getProperty("java.home"), "bin", "java"), "-cp", jar, "MainKt"))
        .containsExactly(
            "[FF1A62D6, 80FF0000, FFFFFFFF, FFCCCCCC]",
            "[Dp(value=0.0), Dp(value=24.0), Dp(value=-0.5), TextUnit(value=14.0), 0.4, 200, 650]",
            "[Serif, Default, 18.0, 12.0]",
            "[Cursive, Italic, 700, 30.0, -0.4]",
            "[FF1A62D6, FFFFFFFF, 24.0, 30.0]",
            "[FF8FB4F0, FF111111, 24.0, 30.0]",
            "[FF1A62D6, FFFFFFFF, 32.0, 60.0]");
  }

  @Test
  void dartCompilesAndHasTheValues() throws Exception {
    Path dart = Programs.optional("dart");
    Kits.copy(FILES.resolve("flutter"), out);
    assertThat(run(dart, "--packages=" + out.resolve("packages.json"), out.resolve("main.dart")))
        .containsExactly(
            "[FF1A62D6, 80FF0000, FFFFFFFF, FFCCCCCC]",
            "[24.0, -0.5, 0.4, 200]",
            "[[Inter, serif], null, FontWeight.w300]",
            "[A $b \\(c) \"d\", [serif], FontStyle.italic, 1.5, -0.4]",
            "[FF8FB4F0, FF111111, 24.0, 20.0]",
            "[FF1A62D6, FFFFFFFF, 28.0, 40.0]",
            "[FF1A62D6, FFFFFFFF, 1.0, 20.0]");
  }

  @Test
  void swiftParses() throws Exception {
    assertThat(
            run(
                Programs.require("node"),
                FILES.resolve("swift.mjs"),
                Programs.requirePackage("tree-sitter"),
                Programs.requirePackage("tree-sitter-swift"),
                out.resolve("Tokens.swift")))
        .contains(
            "class_", "in_", "token2xl", "ue9", "heading", "default_", "largePrint", "tokenTheme");
    assertThat(Kits.read(out, "Tokens.swift"))
        .contains(
            "colorMixed: Color = Color(.sRGB, red: 0.8, green: 0.8, blue: 0.8, opacity: 1)",
            "motionQuick: TimeInterval = 0.2",
            "Font.custom(\"A $b \\\\(c) \\\"d\\\"\", size: 20).weight(.bold).italic()",
            "colorScheme == .dark ? TokenThemes.dim")
        // The parser does not know that arguments must be in the order of the properties.
        .containsSubsequence(
            "var headingFontSize", "var double", "headingFontSize: 40", "double: 2");
  }

  @Test
  void whatIsLeftOutIsNamed() {
    assertThat(messages)
        .contains("SwiftUI cannot express space.half", "Compose cannot", "Flutter cannot");
    assertThat(Kits.read(out, "tokens.dart")).contains("// Left out: space.half = 50%");
  }

  @Test
  void androidGetsTheChangesOfEachTheme() {
    assertThat(Kits.read(out, "values-night/tokens.xml"))
        .endsWith(
            """
            <resources>
              <color name="color_brand">#FF8FB4F0</color>
              <color name="color_surface">#FF111111</color>
            </resources>
            """);
    assertThat(Kits.read(out, "theme.large-print/values/tokens.xml"))
        .contains("\"font_size_m\">18sp<", "\"space_m\">32dp<")
        .doesNotContain("color");
  }

  @Test
  void theDarkSideOfAColourNeedsNoTheme() {
    Kits.write(root, "in.yaml", "ink: light-dark(black, white)");
    Cli.run(root, "tokens", "in.yaml", "--format", "android", "--output", "res/values/ds.xml").ok();
    assertThat(Kits.read(root, "res/values/ds.xml")).contains("#FF000000");
    assertThat(Kits.read(root, "res/values-night/ds.xml")).contains("#FFFFFFFF");
    assertThat(Cli.run(root, "tokens", "in.yaml", "--format", "flutter").ok().out())
        .containsSubsequence("static const dark", "ink: Color(0xFFFFFFFF)");
  }

  private static List<String> run(Object... command) throws Exception {
    return Jvm.run(List.of(command).stream().map(Object::toString).toList())
        .ok()
        .err()
        .lines()
        .toList();
  }
}
