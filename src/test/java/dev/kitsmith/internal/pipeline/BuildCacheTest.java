package dev.kitsmith.internal.pipeline;

import static dev.kitsmith.testing.Kits.contents;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import dev.kitsmith.internal.query.ResultStore;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.Programs;
import dev.kitsmith.testing.RandomKit;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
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
      compile(cache, options);
      for (Optional<Compilation> found : List.of(survivor, cache.find(options))) {
        if (found.isPresent()) {
          assertThat(found.get().diagnostics()).as(edit).isEqualTo(clean.diagnostics());
          assertThat(found.get().target()).isEqualTo(clean.target());
          assertThat(contents(found.get())).as(edit).isEqualTo(contents(clean));
          hits++;
          warnings += clean.diagnostics().size();
        }
      }
      if (!clean.fails(false)) {
        OutputWriter.write(clean, false, error -> fail(error.message()));
      }
    }
    assertThat(hits).isGreaterThan(20);
    assertThat(warnings).isPositive();
  }

  @Test
  void theOutputFolderDoesNotSpoilItButAMisplacedFileDoes() {
    Kits.write(kit, "blocks/a/a.css", ".a {top: 0}");
    BuildCache cache = filled();
    Kits.write(kit, "out/default/styles.css", "");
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
    Files.createSymbolicLink(kit.resolve("out"), kit.resolve("tokens"));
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
    Path file = folder.toFile().listFiles()[0].toPath();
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
  void pastItsCapacityTheOldestEntryGoes() {
    filled();
    File first = folder.toFile().listFiles()[0];
    assertThat(first.setLastModified(0)).isTrue();
    BuildCache cache = new BuildCache(new ResultStore(folder, (int) first.length() * 3 / 2, "one"));
    BuildOptions minified = new BuildOptions(kit, null, List.of(), true, false);
    compile(cache, minified);
    assertThat(cache.find(minified)).isPresent();
    assertThat(first).doesNotExist();
  }

  @Test
  void aBuildThatIsLargerThanTheCacheCostsNoOtherEntry() {
    filled();
    File first = folder.toFile().listFiles()[0];
    assertThat(first.setLastModified(0)).isTrue();
    int capacity = (int) first.length() * 3;
    Kits.write(kit, "pages/large.txt", "x".repeat(capacity));
    BuildCache cache = new BuildCache(new ResultStore(folder, capacity, "one"));
    compile(cache, new BuildOptions(kit, null, List.of(), true, false));
    assertThat(folder.toFile().listFiles()).containsExactly(first);
  }

  private BuildCache filled() {
    Kits.write(kit, "tokens/a.yaml", "gap: 1px");
    BuildCache cache = cache("one");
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
    return cache.build(options, WriteOptions.IN_MEMORY).compilation();
  }
}
