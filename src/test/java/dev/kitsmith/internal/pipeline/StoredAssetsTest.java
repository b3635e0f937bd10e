package dev.kitsmith.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.icons.SpriteOptions;
import dev.kitsmith.internal.icons.glyphs.GlyphOptions;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.ResultStore;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.TestFont;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sheets, glyphs and web fonts in the result store. */
class StoredAssetsTest {
  private static final FileTime LONG_AGO = FileTime.fromMillis(0);

  @TempDir Path root;
  private Path kit;
  private Path cache;

  @BeforeEach
  void fillTheCacheAndCopyBoth() throws IOException {
    kit = root.resolve("kit");
    cache = Files.createDirectory(root.resolve("cache"));
    Kits.write(
        kit,
        "kitsmith.yaml",
        "fonts: fonts",
        "blocks/a/a.css",
        ".a { font-family: Web, sans-serif } .b { font-family: Plain }",
        "icons/dot.svg",
        "<svg viewBox='0 1 20 30'><circle cx='9' cy='9' r='4'/></svg>",
        "icons/word.svg",
        "<svg viewBox='0 0 9 9'><text>a</text><a onclick='b()'/></svg>");
    png("icons/a.png", 1);
    png("icons/b.png", 2);
    Files.createDirectory(kit.resolve("fonts"));
    new TestFont("Web").axis("wght", 100, 400, 900).write(kit.resolve("fonts/web.woff2"));
    new TestFont("Plain").write(kit.resolve("fonts/plain.ttf"));
    assertThat(missesOfABuild()).isEqualTo(5);
    kit = Kits.copy(kit, root.resolve("other-kit"));
    cache = Kits.copy(cache, root.resolve("other-cache"));
  }

  @Test
  void aCopyOfTheCacheHitsAndWarnsOfTheCopiedFiles() throws IOException {
    assertThat(missesOfABuild()).isZero();
    assertThat(build(store()).diagnostics())
        .anyMatch(found -> kit.resolve("icons/word.svg").equals(found.file()));
  }

  @Test
  void onlyTheEditedKindIsMadeAgain() throws IOException {
    png("icons/a.png", 3);
    assertThat(missesOfABuild()).isOne();
    Kits.write(
        kit, "icons/dot.svg", "<svg viewBox='0 1 20 30'><circle cx='9' cy='9' r='5'/></svg>");
    assertThat(missesOfABuild()).isOne();
    new TestFont("Plain").advance(321).write(kit.resolve("fonts/plain.ttf"));
    assertThat(missesOfABuild()).isOne();
    new TestFont("Web").advance(321).write(kit.resolve("fonts/web.woff2"));
    assertThat(missesOfABuild()).isEqualTo(2);
  }

  @Test
  void namesAndOptionsCount() throws IOException {
    Files.move(kit.resolve("icons/b.png"), kit.resolve("icons/c.png"));
    Files.move(kit.resolve("icons/dot.svg"), kit.resolve("icons/disc.svg"));
    assertThat(missesOfABuild()).isEqualTo(2);
    Kits.write(
        kit, "kitsmith.yaml", "{fonts: fonts, sprite: {padding: 7}, glyphs: {color: current}}");
    assertThat(missesOfABuild()).isEqualTo(2);
  }

  @Test
  void aFaultyIconIsReportedEveryTime() throws IOException {
    Kits.write(kit, "icons/dot.svg", "<svg");
    assertThat(missesOfABuild()).isOne();
    assertThat(missesOfABuild()).isZero();
    assertThat(build(store()).fails(false)).isTrue();
  }

  @Test
  void theSpriteCommandFindsTheSheetsOfABuildAndItsOwnGlyphs() throws IOException {
    Runnable sprite =
        () ->
            SpriteCompiler.compile(
                ListedPath.of(kit.resolve("icons")),
                root.resolve("sprite"),
                SpriteOptions.DEFAULTS,
                new GlyphOptions(true, false, GlyphOptions.SymbolColor.ORIGINAL),
                false,
                store());
    assertThat(misses(sprite)).isOne();
    assertThat(misses(sprite)).isZero();
  }

  /** The build must give what one without the store does. */
  private long missesOfABuild() throws IOException {
    Compilation clean = build(ResultStore.NONE);
    return misses(
        () -> {
          Compilation stored = build(store());
          assertThat(stored.diagnostics()).isEqualTo(clean.diagnostics());
          assertThat(stored.files()).usingRecursiveComparison().isEqualTo(clean.files());
        });
  }

  /** Each miss writes an entry. */
  private long misses(Runnable work) throws IOException {
    for (Path entry : entries()) {
      Files.setLastModifiedTime(entry, LONG_AGO);
    }
    work.run();
    return entries().stream().filter(entry -> entry.toFile().lastModified() > 0).count();
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> files = Files.walk(cache)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  private ResultStore store() {
    return new ResultStore(cache, Integer.MAX_VALUE, "one");
  }

  private Compilation build(ResultStore store) {
    BuildOptions options = new BuildOptions(kit, null, List.of(), false, false);
    return KitSession.buildOnce(options, WriteOptions.IN_MEMORY, new Inputs(store)).compilation();
  }

  private void png(String name, int color) throws IOException {
    BufferedImage image = new BufferedImage(3, 4, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, color);
    ImageIO.write(image, "png", kit.resolve(name).toFile());
  }
}
