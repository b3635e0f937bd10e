package dev.kitsmith.internal.icons.glyphs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** SVG icons through whole builds. */
class GlyphsTest {
  private static final String SQUARE = svg("<path d='M2 2h20v20H2z'/>");
  private static final String DOT = svg("<circle cx='12' cy='12' r='4'/>");

  @TempDir Path kit;

  @Test
  void codePointsStayPutWhenIconsComeAndGo() throws IOException {
    build("icons/b.svg", SQUARE, "icons/Social/My Dot.SVG", DOT);
    assertThat(points("default")).isEqualTo(Map.of("b", "e000", "social-my-dot", "e001"));

    Files.delete(kit.resolve("icons/b.svg"));
    build("icons/a.svg", SQUARE);
    assertThat(points("default")).isEqualTo(Map.of("a", "e002", "social-my-dot", "e001"));

    build("icons/b.svg", DOT);
    assertThat(points("default")).containsEntry("b", "e000");
  }

  @Test
  void theFirstFormatOfTheLockIsReadAndLeftAlone() {
    String lock = "# ours\nversion: 1\nglyphs:\n  \"null\": U+F0000\n  gone: u+e000\n";
    build("icons/null.svg", DOT, GlyphLock.FILE, lock);
    assertThat(points("default")).isEqualTo(Map.of("null", "f0000"));
    assertThat(kit.resolve(GlyphLock.FILE)).hasContent(lock);
  }

  @Test
  void pointsGoOnPastTheBasicPlane() {
    SortedSet<String> names = new TreeSet<>();
    IntStream.rangeClosed(1, 6401).forEach(i -> names.add("i" + (10_000 + i)));
    GlyphLock lock = GlyphLock.covering(names, kit, List.of(), new Inputs(), new Diagnostics());
    assertThat(lock.codePoint("i16400")).isEqualTo(0xF8FF);
    assertThat(lock.codePoint("i16401")).isEqualTo(0xF0000);
  }

  @Test
  void onlyABuildThatSucceedsWritesTheLock() {
    Kits.write(kit, "icons/a.svg", DOT, "tokens/a.yaml", "a: '{b}'");
    assertThat(Cli.run(kit, "build").exit()).isOne();
    Kits.write(kit, "tokens/a.yaml", "a: 1", "icons/b.svg", svg("<text>b</text>"));
    assertThat(Cli.run(kit, "build", "--strict").exit()).isOne();
    assertThat(Cli.run(kit, "build", "--check").exit()).isOne();
    assertThat(kit.resolve(GlyphLock.FILE)).doesNotExist();
  }

  @Test
  void aCheckFailsOnAStaleLock() throws IOException {
    build("icons/a.svg", DOT);
    Cli.run(kit, "build", "--check").ok();
    Files.delete(kit.resolve(GlyphLock.FILE));
    assertThat(Cli.run(kit, "build", "--check").err()).contains(GlyphLock.FILE, "1 error");
  }

  @Test
  void aProjectAddsAndReplacesIcons() {
    build(
        "icons/a.svg",
        SQUARE,
        "projects/one/icons/a.svg",
        DOT,
        "projects/one/icons/b.svg",
        DOT,
        "projects/two/icons/c.svg",
        SQUARE);
    assertThat(points("one")).isEqualTo(Map.of("a", "e000", "b", "e001"));
    assertThat(points("two")).isEqualTo(Map.of("a", "e000", "c", "e002"));
    assertThat(Kits.read(kit, "out/one/glyphs.svg")).contains("<circle").doesNotContain("<path");
  }

  @Test
  void anExtendedKitsLockIsReadAndNeverWritten() {
    String base = "version: 1\nglyphs: {z: U+E005, gone: U+E000}\n";
    build(
        "kitsmith.yaml",
        "extends: base",
        "base/" + GlyphLock.FILE,
        base,
        "base/icons/z.svg",
        DOT,
        "base/icons/y.svg",
        DOT,
        "icons/a.svg",
        DOT);
    assertThat(points("default")).isEqualTo(Map.of("z", "e005", "a", "e001", "y", "e002"));
    assertThat(kit.resolve("base/" + GlyphLock.FILE)).hasContent(base);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      glyphs: {a: U+E000, b: U+E000} | two glyphs have the code point U+E000
      glyphs: {a: U+0041}            | expected a private use code point
      version: 2                     | a newer Kitsmith wrote this file
      """)
  void aFaultyLockIsAnErrorAndStays(String lock, String message) {
    Kits.write(kit, "icons/c.svg", DOT, GlyphLock.FILE, lock);
    assertThat(Cli.run(kit, "build").err()).contains(message, GlyphLock.FILE + ":1:");
    assertThat(kit.resolve(GlyphLock.FILE)).hasContent(lock);
  }

  @Test
  void twoFilesWithOneNameAreAnError() {
    Kits.write(kit, "icons/arrow_left.svg", DOT, "icons/Arrow Left.svg", DOT);
    assertThat(Cli.run(kit, "build").err())
        .contains("arrow_left.svg", "Arrow Left.svg", "'arrow-left'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dart", "libsass"})
  void theMixinNeedsNoClassAndSuggestsAName(String engine) {
    build(
        "kitsmith.yaml",
        "{content: index.html, css: {hash: false}, sass: {engine: " + engine + "}}",
        "index.html",
        "<p class=a>",
        "icons/star.svg",
        DOT,
        "blocks/a.scss",
        ".a::before { @include glyph('star'); }");
    assertThat(Kits.read(kit, "out/default/styles.css"))
        .contains("@font-face", "content: \"\\e000\"")
        .doesNotContain(".glyph");

    Kits.write(kit, "blocks/a.scss", "\n.a::before { @include glyph('sta'); }");
    assertThat(Cli.run(kit, "build").err()).contains("a.scss:2:", "did you mean star?");
  }

  @Test
  void spriteKeepsItsLockInItsOutputAndGivesTheSameBytesTwice() {
    Kits.write(kit, "icons/a.svg", DOT, "icons/b.svg", SQUARE);
    Cli.run(kit, "sprite", "icons", "--out", "one").ok();
    Cli.run(kit, "sprite", "icons", "--out", "two").ok();
    assertThat(Kits.snapshot(kit.resolve("one")))
        .containsKeys("icons.css", "glyphs.woff2", "glyphs.svg", GlyphLock.FILE)
        .isEqualTo(Kits.snapshot(kit.resolve("two")));
  }

  private static String svg(String content) {
    return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24'>" + content + "</svg>";
  }

  private void build(String... files) {
    Cli.run(Kits.write(kit, files), "build", "--strict").ok();
  }

  private Map<String, String> points(String project) {
    return Pattern.compile("glyph_name_([\\w-]+)::before \\{\\s+content: \"\\\\(\\w+)")
        .matcher(Kits.read(kit, "out/" + project + "/styles.css"))
        .results()
        .collect(Collectors.toMap(rule -> rule.group(1), rule -> rule.group(2)));
  }
}
