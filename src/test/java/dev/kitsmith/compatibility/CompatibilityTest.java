package dev.kitsmith.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.KitManifest;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

/** Holds this version to what each release promised. See {@code docs/compatibility.md}. */
class CompatibilityTest {
  private static final Path RELEASES = Path.of("src/test/resources/releases");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"commands", "settings", "routes", "maven", "codes", "java"})
  void noPartOfTheInterfaceIsLost(String part) throws Exception {
    Facts now =
        switch (part) {
          case "commands" -> CommandLineFacts.commands(folder);
          case "settings" -> CommandLineFacts.settings(folder);
          case "routes" -> CommandLineFacts.routes(folder);
          case "maven" -> JavaFacts.maven();
          case "codes" -> JavaFacts.codes();
          default -> JavaFacts.signatures();
        };
    for (Path release : folders(RELEASES)) {
      assertNothingIsLost(release.resolve(part + ".txt"), now);
    }
  }

  @ParameterizedTest
  @MethodSource("kits")
  void aKitGivesWhatItGave(Path kit) throws IOException {
    Kits.copy(kit, folder);
    // What was stored must not stand in for what this version fails to write.
    for (String path : Kits.snapshot(folder.resolve("out")).keySet()) {
      if (!path.endsWith("glyphs.lock.yaml")) {
        Files.delete(folder.resolve("out").resolve(path));
      }
    }
    assertNothingIsLost(factsFile(kit), KitFacts.of(folder));
  }

  @ParameterizedTest
  @MethodSource("locks")
  void aGlyphLockThatGrowsKeepsEveryEntry(Path kit, String lock) {
    Kits.copy(kit, folder);
    Kits.write(folder, "icons/added.svg", "<svg viewBox='0 0 8 8'><path d='M0 0h8v8z'/></svg>");
    build();
    assertThat(codePoints(folder, lock))
        .containsKey("added")
        .containsAllEntriesOf(codePoints(kit, lock));
  }

  @ParameterizedTest
  @MethodSource("ledgers")
  void aLedgerStillSaysWhichFilesAreOurs(Path kit, String ledger) {
    Kits.copy(kit, folder);
    Kits.write(folder, ledger, Kits.read(kit, ledger) + "stale.css\n", "out/mine.css", "mine");
    Kits.read(folder, ledger)
        .lines()
        .filter(line -> !line.startsWith("#"))
        .forEach(path -> Kits.write(folder, "out/" + path, "old"));
    build();
    assertThat(Kits.snapshot(folder.resolve("out")))
        .doesNotContainValue("old")
        .containsEntry("mine.css", "mine");
  }

  @ParameterizedTest
  @MethodSource("manifests")
  void aManifestOpensWhole(Path kit, String path) throws IOException {
    Map<String, Map<String, Object>> stored = new Yaml().load(Kits.read(kit, path));
    KitManifest manifest = KitManifest.read(kit.resolve(path));
    assertThat(manifest.names()).isNotEmpty().isEqualTo(stored.keySet());
    stored.forEach(
        (name, entry) ->
            assertThat(manifest.asset(name))
                .isEqualTo(
                    new KitManifest.Asset(
                        (String) entry.get("file"),
                        ((Number) entry.get("size")).longValue(),
                        (String) entry.get("integrity"))));
  }

  /** An edit to a frozen kit stands in for a version that reads the kit differently. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exports | tokens/a.yaml               | 2rem             | 3rem     | --space-2xl: 2rem
          exports | tokens/a.yaml               | onAccent         | onBrand  | COLOR_ON_ACCENT
          exports | kitsmith.yaml               | 'less, '         | ''       | default/tokens.less
          sprite  | out/glyphs.lock.yaml        | U+E001           | U+E005   | .glyph_name_up
          dtcg    | tokens/exported.tokens.json | dev.kitsmith     | dev.else | --gap: calc(1rem + 4px)
          faulty  | tokens/a.yaml               | nowhere          | link     | code = unknown-token
          """)
  void aLossIsNoticed(String name, String file, String from, String to, String lost)
      throws IOException {
    Path kit = RELEASES.resolve("0.1.0/kits/" + name);
    Kits.write(Kits.copy(kit, folder), file, Kits.read(kit, file).replace(from, to));
    Facts frozen = Facts.parse(Files.readString(factsFile(kit)));
    assertThat(frozen.lostIn(KitFacts.of(folder)).toString()).contains(lost);
  }

  @Test
  void onlyALossCounts() {
    Facts frozen = Facts.parse("# A comment\nbuild\n  --out\ninit\n");
    assertThat(frozen.lostIn(Facts.parse("lint\ninit\nbuild\n  --force\n  --out\n")))
        .hasToString("");
    assertThat(frozen.lostIn(Facts.parse("build\nserve\n  --out\n")))
        .hasToString("build\n  --out\ninit\n");
  }

  /** With {@code -Dfreeze}, a file that is missing is written. One that exists never is. */
  private static void assertNothingIsLost(Path file, Facts now) throws IOException {
    if (System.getProperty("freeze") != null && !Files.exists(file)) {
      Files.writeString(file, now.toString());
    }
    Facts frozen = Facts.parse(Files.readString(file));
    assertThat(frozen.toString()).as("the facts in %s", file).isNotEmpty();
    assertThat(frozen.lostIn(now).toString()).as("lost from %s", file).isEmpty();
  }

  private void build() {
    Cli.run(folder, KitFacts.calls(folder).get(0)).ok();
  }

  private static Map<String, String> codePoints(Path kit, String lock) {
    return new Yaml().<Map<String, Map<String, String>>>load(Kits.read(kit, lock)).get("glyphs");
  }

  private static Path factsFile(Path kit) {
    return kit.resolveSibling(kit.getFileName() + ".txt");
  }

  static List<Path> kits() throws IOException {
    List<Path> kits = new ArrayList<>();
    for (Path release : folders(RELEASES)) {
      kits.addAll(folders(release.resolve("kits")));
    }
    return kits;
  }

  static List<Object[]> locks() throws IOException {
    return stored("(out/)?glyphs\\.lock\\.yaml");
  }

  static List<Object[]> ledgers() throws IOException {
    return stored("out/\\.kitsmith(-sprite)?");
  }

  static List<Object[]> manifests() throws IOException {
    return stored("out/.*/manifest\\.json");
  }

  /** Each kit with each of its files whose path matches. */
  private static List<Object[]> stored(String pathPattern) throws IOException {
    List<Object[]> found = new ArrayList<>();
    for (Path kit : kits()) {
      Kits.snapshot(kit).keySet().stream()
          .filter(path -> path.matches(pathPattern))
          .forEach(path -> found.add(new Object[] {kit, path}));
    }
    return found;
  }

  private static List<Path> folders(Path parent) throws IOException {
    try (Stream<Path> children = Files.list(parent)) {
      List<Path> folders = children.filter(Files::isDirectory).sorted().toList();
      assertThat(folders).as("the folders in %s", parent).isNotEmpty();
      return folders;
    }
  }
}
