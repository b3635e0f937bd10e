package dev.kitsmith.internal.pipeline;

import static dev.kitsmith.testing.Kits.contents;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.query.Codec;
import dev.kitsmith.internal.query.ResultStore;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.Programs;
import dev.kitsmith.testing.RandomKit;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildCacheTest {
  @TempDir Path kit;
  @TempDir Path folder;

  @Test
  void afterRandomEditsItGivesWhatACleanBuildDoes() {
    RandomKit edits = new RandomKit(kit, RandomKit.SEED + 2);
    BuildCache cache = cache("one");
    int hits = 0;
    int warnings = 0;
    for (int step = 0; step < RandomKit.STEPS; step++) {
      String edit = edits.edit();
      BuildOptions options = edits.options();
      Optional<Compilation> survivor = cache.find(options);
      Compilation clean = KitSession.buildOnce(options, WriteOptions.IN_MEMORY).compilation();
      Compilation stored = compile(cache, options);
      assertThat(stored.diagnostics()).as(edit).isEqualTo(clean.diagnostics());
      assertThat(contents(stored)).as(edit).isEqualTo(contents(clean));
      for (Optional<Compilation> found : List.of(survivor, cache.find(options))) {
        if (found.isPresent()) {
          assertThat(found.get().diagnostics()).as(edit).isEqualTo(clean.diagnostics());
          assertThat(found.get().target()).isEqualTo(clean.target());
          assertThat(contents(found.get())).as(edit).isEqualTo(contents(clean));
          hits++;
          warnings += clean.diagnostics().size();
        }
      }
    }
    assertThat(hits).isGreaterThan(20);
    assertThat(warnings).isPositive();
  }

  @Test
  void theOutputFolderDoesNotSpoilItButAMisplacedFileDoes() {
    Kits.write(kit, "blocks/a/a.css", ".a {top: 0}");
    BuildCache cache = filled();
    Kits.write(kit, "out/default/other.css", "");
    assertThat(cache.find(options())).isPresent();

    Kits.write(kit, "token/a.yaml", "gap: 2px");
    assertThat(cache.find(options())).isEmpty();
  }

  @Test
  void contentCountsAndDatesDoNot() throws IOException {
    BuildCache cache = filled();
    Path file = kit.resolve("tokens/a.yaml");
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    assertThat(cache.find(options())).isPresent();

    Files.writeString(file, "gap: 2px");
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    assertThat(cache.find(options())).isEmpty();
  }

  @Test
  void anotherProgramOrOtherOptionsMiss() {
    BuildCache cache = filled();
    assertThat(cache("two").find(options())).isEmpty();
    assertThat(cache.find(new BuildOptions(kit, null, List.of(), true, false))).isEmpty();
    assertThat(cache.find(new BuildOptions(kit, null, List.of(), false, true))).isEmpty();
    assertThat(cache.find(new BuildOptions(kit, folder, List.of(), false, false))).isEmpty();
    assertThat(cache.find(new BuildOptions(kit, null, List.of("default"), false, false))).isEmpty();
  }

  @Test
  void anOutputFolderThatNowLeadsIntoTheSourcesMisses() throws IOException {
    BuildCache cache = filled();
    Files.createSymbolicLink(
        kit.resolve("out"), Files.move(kit.resolve("out"), kit.resolve("tokens/.out")));
    assertThat(cache.find(options())).isEmpty();
  }

  @Test
  void aSourceThatNowLeadsIntoTheOutputFolderMisses() throws IOException {
    Kits.write(kit, "kitsmith.yaml", "sass: {loadPaths: lib}", "lib/_a.scss", "", "out/note", "");
    BuildCache cache = filled();
    Path lib = kit.resolve("lib");
    Files.createSymbolicLink(lib, Files.move(lib, kit.resolve("out/lib")));
    assertThat(cache.find(options())).isEmpty();
  }

  @Test
  void aFolderThatBecomesALinkUnderAGlobMisses(@TempDir Path elsewhere) throws IOException {
    Kits.write(kit, "kitsmith.yaml", "tokens: '**/a.yaml'", "more/a.yaml", "more: 1px");
    BuildCache cache = filled();
    Path more = kit.resolve("more");
    Files.createSymbolicLink(more, Files.move(more, elsewhere.resolve("more")));
    assertThat(cache.find(options())).isEmpty();
  }

  @Test
  void twoProjectsAreNotOneWithASlash() {
    Kits.write(kit, "projects/a/tokens/a.yaml", "gap: 1px", "projects/b/tokens/a.yaml", "gap: 2px");
    BuildCache cache = cache("one");
    BuildOptions both = new BuildOptions(kit, null, List.of("a", "b"), false, false);
    compile(cache, both);
    // The first build wrote the index, which a build of some projects reads.
    compile(cache, both);
    assertThat(cache.find(both)).isPresent();
    assertThat(cache.find(new BuildOptions(kit, null, List.of("a/b"), false, false))).isEmpty();
  }

  @Test
  void whatGraphicsMagickDrewIsNotKept() throws IOException {
    Programs.require("gm");
    Kits.write(kit, "kitsmith.yaml", "sprite: {engine: graphicsmagick}");
    Path icon = Files.createDirectory(kit.resolve("icons")).resolve("a.png");
    ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), "png", icon.toFile());
    BuildCache cache = cache("one");
    assertThat(contents(compile(cache, options()))).containsKey("default/icons.png");
    assertThat(cache.find(options())).isEmpty();
  }

  @Test
  void aDamagedEntryMisses() throws IOException {
    BuildCache cache = filled();
    Path file = entries().get(0);
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(1);
    for (int i = 0; i < 50; i++) {
      byte[] flipped = whole.clone();
      flipped[random.nextInt(whole.length)] ^= (byte) (1 << random.nextInt(8));
      byte[] zeroed = new byte[random.nextInt(32)];
      for (byte[] damaged :
          List.of(flipped, zeroed, Arrays.copyOf(whole, random.nextInt(whole.length)))) {
        Files.write(file, damaged);
        assertThat(cache.find(options())).isEmpty();
      }
    }
    compile(cache, options());
    assertThat(cache.find(options())).isPresent();
  }

  @Test
  void aCacheThatCannotBeWrittenStillBuilds() throws IOException {
    Kits.write(kit, "tokens/a.yaml", "gap: 1px");
    Path blocked = Files.createFile(folder.resolve("file")).resolve("builds");
    BuildCache cache = new BuildCache(new ResultStore(blocked, Integer.MAX_VALUE, "one"));
    assertThat(contents(compile(cache, options())).get("default/styles.css"))
        .contains("--gap: 1px");
    assertThat(cache.find(options())).isEmpty();
  }

  @Test
  void anOutputThatWasChangedOrDeletedIsBuiltAgain() throws IOException {
    BuildCache cache = filled();
    Kits.write(kit, "out/default/styles.css", "");
    assertThat(cache.find(options())).isEmpty();

    Files.delete(kit.resolve("out/default/styles.css"));
    compile(cache, options());
    assertThat(Kits.read(kit, "out/default/styles.css")).contains("--gap: 1px");
  }

  @Test
  void aCopyOfTheCacheServesACopyOfTheKit(@TempDir Path elsewhere) throws IOException {
    Kits.write(
        kit,
        "blocks/a/a.scss",
        "@use 'b'; a { order: random(99999999); top: 1 * token('g' + 'ap') }",
        "blocks/a/_b.scss",
        "b { top: 0 }");
    filled();
    Path copy = Kits.copy(kit, elsewhere.resolve("kit"));
    Kits.write(copy, "tokens/b.yaml", "more: 2px");
    BuildCache restored =
        new BuildCache(
            new ResultStore(
                Kits.copy(folder, elsewhere.resolve("cache")), Integer.MAX_VALUE, "one"));
    BuildOptions moved = new BuildOptions(copy, null, List.of(), false, false);
    // Only a compile that was not run again has the same random number.
    String order =
        Kits.read(kit, "out/default/styles.css").replaceAll("(?s).*(order: \\d+;).*", "$1");

    assertThat(contents(compile(restored, moved)).get("default/styles.css"))
        .contains("--more", order);

    Kits.write(copy, "tokens/a.yaml", "gap: 3px");
    assertThat(contents(compile(restored, moved)).get("default/styles.css"))
        .contains("top: 3px")
        .doesNotContain(order);
    Kits.write(copy, "blocks/a/_b.scss", "b { top: 9px }");
    assertThat(contents(compile(restored, moved)).get("default/styles.css")).contains("top: 9px");
  }

  @Test
  void pastItsCapacityTheOldestEntriesGo() throws IOException {
    int entries = 64;
    ResultStore store = new ResultStore(folder, entries * 4096, "one");
    for (int i = 0; i < 10 * entries; i++) {
      String text = "entry " + i;
      store.remember(key -> key.text(text), Codec.TEXT, () -> text);
    }

    assertThat(entries()).hasSize(entries);
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  private BuildCache filled() {
    Kits.write(kit, "tokens/a.yaml", "gap: 1px");
    BuildCache cache = cache("one");
    // A build that searches the kit's folder finds it changed by its own first output.
    compile(cache, options());
    compile(cache, options());
    assertThat(cache.find(options())).isPresent();
    return cache;
  }

  private BuildCache cache(String program) {
    return new BuildCache(new ResultStore(folder, Integer.MAX_VALUE, program));
  }

  private BuildOptions options() {
    return new BuildOptions(kit, null, List.of(), false, false);
  }

  private static Compilation compile(BuildCache cache, BuildOptions options) {
    return cache.build(options, new WriteOptions(WriteOptions.Mode.WRITE, false)).compilation();
  }
}
