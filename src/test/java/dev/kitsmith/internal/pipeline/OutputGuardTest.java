package dev.kitsmith.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Names, links and ledgers that would lead a build astray. */
@DisabledOnOs(OS.WINDOWS)
class OutputGuardTest {
  @TempDir Path kit;

  @BeforeEach
  void writeKit() {
    Kits.write(kit, "tokens/a.yaml", "a: 1", "private/styles.css", "mine");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../x", "a/../../x", "/x", "a//x", "a/./x", "a/", "", "..\\x", "a\nx"})
  void anOutputMustHaveAPlainName(String path) {
    assertThat(faults(path)).containsExactly("output-name");
  }

  @Test
  void anOutputCannotBeAnothersFolder() {
    assertThat(faults("index.html", "index.html.map", "Index.html/a.css"))
        .containsExactly("output-clash");
    assertThat(faults("a/..b", "a/b..", "a/b c", "a/é", "a.b")).isEmpty();
  }

  private static List<String> faults(String... paths) {
    Diagnostics diagnostics = new Diagnostics();
    OutputGuard.checkNames(
        Stream.of(paths).map(path -> OutputFile.text(path, "")).toList(), diagnostics);
    return diagnostics.sorted().stream().map(Diagnostic::code).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          projects/x\\..\\y/kitsmith.yaml| prefix: x                                            | cannot be named
          tokens/themes/x\\..\\y.yaml   | a: 2                                                 | cannot be named
          tokens/font.yaml              | font: {variants: {/../../../x: []}}                  | a variant's name
          kitsmith.yaml                 | exports: [{format: java, package: ../../..}]         | package
          kitsmith.yaml                 | exports: [../../x]                                   | unknown
          tokens/a.resolver.yaml        | {version: '2025.10', resolutionOrder: [{type: modifier, name: m, default: a, contexts: {a: [], /../../../x: []}}]} | ``
          """)
  void noNameLeadsOutside(String file, String text, String refusal) {
    Kits.write(kit, file, text);
    Map<String, String> before = outside();
    Cli.Result result = Cli.run(kit, "build");
    assertThat(result.exit()).as(result.err()).isEqualTo(refusal.isEmpty() ? 0 : 1);
    assertThat(result.err()).contains(refusal);
    assertThat(outside()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({
    "out/default, ../private, a link stands in its path",
    "out/default, ../missing, a link stands in its path",
    "out/default, default, a link stands in its path",
    "out/.kitsmith, ../private/styles.css, .kitsmith in it is not a plain file",
    "out/default/styles.css, ../../private/styles.css, not listed in .kitsmith",
    "out/default/.styles.css.kitsmith-draft, ../../private/styles.css, Wrote",
    "out, tokens, the output folder lies in tokens",
    "out, out, cannot write to this folder"
  })
  void aLinkInTheOutputIsNotWrittenThrough(String link, String target, String message)
      throws IOException {
    link(link, target);
    Map<String, String> before = outside();
    Cli.Result result = Cli.run(kit, "build");
    assertThat(result.out() + result.err()).contains(message);
    assertThat(outside()).isEqualTo(before);
  }

  @Test
  void aLedgerRemovesNothingThroughALinkOrAnotherSpelling() throws IOException {
    Cli.run(kit, "build").ok();
    link("out/away", "../private");
    link("out/latest", "default");
    Map<String, String> before = Kits.snapshot(kit);
    Kits.write(
        kit,
        "out/.kitsmith",
        "away/styles.css\nlatest/styles.css\ndefault//styles.css\n.kitsmith\n\0\n"
            + (kit.resolve("out/default/styles.css") + "\n"));
    Cli.run(kit, "build").ok();
    assertThat(Kits.snapshot(kit)).isEqualTo(before);
    assertThat(kit.resolve("out/latest")).isSymbolicLink();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sass: {prelude: private/styles.css}",
        "sass: {loadPaths: private}",
        "content: private/*"
      })
  void anOutThatHoldsAnySourceIsRefused(String setting) {
    Kits.write(kit, "kitsmith.yaml", "out: private\n" + setting);
    assertThat(Cli.run(kit, "build").err()).contains("the output folder holds private");
  }

  @ParameterizedTest
  @CsvSource({
    "tokens/up, .., 1",
    "tokens/self.yaml, self.yaml, 1",
    "tokens/themes/dark, ., 1",
    "icons, icons, 1",
    "icons/all, ., 1",
    "blocks, blocks, 1",
    "blocks/a/a.css, a.css, 1",
    "blocks/a/__b, ., 0",
    "projects, projects, 1",
    "projects/a, a, 1",
    "projects/a, .., 0",
    "kitsmith.yaml, kitsmith.yaml, 1",
    "sass/all, ., 1",
    "site/all, ., 0"
  })
  void aLoopOfLinksIsReportedOrHarmless(String link, String target, int exit) throws IOException {
    Kits.write(kit, "sass/a.scss", "", "site/a.html", "<p class=a>");
    if (!link.equals("kitsmith.yaml")) {
      Kits.write(
          kit, "kitsmith.yaml", "{sass: {prelude: sass}, content: [site, 'site/**/*.html']}");
    }
    link(link, target);
    Cli.Result result = Cli.run(kit, "build");
    assertThat(result.exit()).as(result.err()).isEqualTo(exit);
    assertThat(result.err()).contains(exit == 0 ? "" : "link");
  }

  private void link(String link, String target) throws IOException {
    Files.createDirectories(kit.resolve(link).getParent());
    Files.createSymbolicLink(kit.resolve(link), Path.of(target));
  }

  private Map<String, String> outside() {
    Map<String, String> files = Kits.snapshot(kit);
    files.keySet().removeIf(path -> path.startsWith("out/"));
    return files;
  }
}
