package dev.kitsmith.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.pipeline.BuildCache;
import dev.kitsmith.internal.pipeline.BuildOptions;
import dev.kitsmith.internal.pipeline.BuildResult;
import dev.kitsmith.internal.pipeline.KitSession;
import dev.kitsmith.internal.pipeline.OutputFile;
import dev.kitsmith.internal.pipeline.WriteOptions;
import dev.kitsmith.testing.Background;
import dev.kitsmith.testing.Kits;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatcherTest {
  @Nested
  class WithEvents extends Cases {
    @Override
    FolderEvents events() {
      return FolderEvents.ofSystem();
    }
  }

  @Nested
  class Polling extends Cases {
    @Override
    FolderEvents events() {
      return new FolderEvents(null);
    }
  }

  @Nested
  class OutOfWatches extends Cases {
    @Override
    FolderEvents events() throws IOException {
      return new FolderEvents(FileSystems.getDefault().newWatchService()) {
        @Override
        WatchKey register(Path folder, WatchService with) throws IOException {
          throw new IOException("User limit of inotify watches reached");
        }
      };
    }
  }

  abstract static class Cases {
    @TempDir Path home;
    private Path kit;
    private final BlockingQueue<Rebuild> builds = new LinkedBlockingQueue<>();
    private final AtomicInteger compiles = new AtomicInteger();

    /** Each runs inside one build, after its sources have been read. */
    private final Queue<Runnable> duringBuild = new ConcurrentLinkedQueue<>();

    /** The same, before they are read. */
    private final Queue<Runnable> beforeBuild = new ConcurrentLinkedQueue<>();

    private final KitSession session = new KitSession(BuildCache.NONE);
    private FolderEvents events;
    private Background watching;

    abstract FolderEvents events() throws IOException;

    @BeforeEach
    void writeKit() {
      kit =
          Kits.write(
              home.resolve("kit"),
              "tokens/a.yaml",
              "gap: 1px",
              "projects/site/tokens/p.yaml",
              "own: 0");
    }

    @AfterEach
    void stop() {
      watching.close();
      events.close();
      session.close();
    }

    @Test
    void followsNewRenamedAndDeletedFilesAndFolders() throws Exception {
      start();
      Kits.write(kit, "tokens/deep/er/b.yaml", "pad: 2px");
      awaitCss("--pad: 2px");
      Files.move(kit.resolve("tokens/deep"), kit.resolve("tokens/moved"));
      Kits.write(kit, "tokens/moved/er/b.yaml", "pad: 3px");
      awaitCss("--pad: 3px");
      Files.delete(kit.resolve("tokens/moved/er/b.yaml"));
      await(build -> !css(build).contains("--pad") && !build.failed());
    }

    @Test
    void followsAFolderThatAppearsAndIsReplaced() throws Exception {
      start();
      Kits.write(kit, "blocks/card/card.css", ".card { top: 1px }");
      awaitCss("top: 1px");
      Kits.write(home, "other/card/card.css", ".card { top: 2px }");
      Files.move(kit.resolve("blocks"), home.resolve("old"));
      Files.move(home.resolve("other"), kit.resolve("blocks"));
      awaitCss("top: 2px");
      Kits.write(kit, "blocks/card/card.css", ".card { top: 3px }");
      awaitCss("top: 3px");
    }

    @Test
    void followsSourcesOutsideTheRoot() throws Exception {
      Kits.write(
          home,
          "base/tokens/b.yaml",
          "base: 1px",
          "lib/_lib.scss",
          "$top: 1px;",
          "pages/a.html",
          "<p class=card>");
      Kits.write(
          kit,
          "kitsmith.yaml",
          "{extends: ../base, content: [../pages], sass: {loadPaths: [../lib]}}",
          "blocks/card/card.scss",
          "@use 'lib'; .card { top: lib.$top }",
          "blocks/menu/menu.css",
          ".menu { left: 0 }");
      assertThat(css(start())).contains(".card").doesNotContain(".menu");
      Kits.write(home, "base/tokens/b.yaml", "base: 2px");
      awaitCss("--base: 2px");
      Kits.write(home, "lib/_lib.scss", "$top: 2px;");
      awaitCss("top: 2px");
      Kits.write(home, "pages/b.html", "<p class=menu>");
      awaitCss(".menu");
    }

    @Test
    void followsALinkToItsTarget() throws Exception {
      Kits.write(home, "shared/b.yaml", "pad: 1px");
      Files.createSymbolicLink(kit.resolve("tokens/b.yaml"), home.resolve("shared/b.yaml"));
      start();
      Kits.write(home, "shared/b.yaml", "pad: 2px");
      awaitCss("--pad: 2px");
    }

    @Test
    void followsSavesByRenameAndByTruncation() throws Exception {
      start();
      Path file = kit.resolve("tokens/a.yaml");
      Files.move(file, kit.resolve("tokens/a.yaml~"));
      Kits.write(kit, "tokens/a.yaml.tmp", "gap: 2px");
      Files.move(kit.resolve("tokens/a.yaml.tmp"), file);
      awaitCss("--gap: 2px");
      Files.writeString(file, "");
      Files.writeString(file, "gap: 3px", StandardOpenOption.APPEND);
      awaitCss("--gap: 3px");
    }

    @Test
    void seesChangesThatLandDuringABuild() throws Exception {
      duringBuild.add(() -> Kits.write(kit, "tokens/a.yaml", "gap: 2px"));
      duringBuild.add(() -> Kits.write(kit, "tokens/a.yaml", "gap: 3px"));
      assertThat(css(start())).contains("--gap: 1px");
      awaitCss("--gap: 3px");
    }

    @Test
    void seesAFileThatWasAwayOnlyWhileABuildLooked() throws Exception {
      beforeBuild.add(() -> {});
      duringBuild.add(() -> {});
      beforeBuild.add(() -> assertThat(kit.resolve("tokens/a.yaml").toFile().delete()).isTrue());
      duringBuild.add(() -> Kits.write(kit, "tokens/a.yaml", "gap: 2px"));
      start();
      awaitCss("--gap: 2px");
    }

    @Test
    void survivesMoreEventsThanAKeyHolds() throws Exception {
      duringBuild.add(() -> {});
      duringBuild.add(
          () -> {
            for (int i = 0; i < 600; i++) {
              Kits.write(kit, "tokens/" + i + ".tmp", "");
            }
            Kits.write(kit, "tokens/a.yaml", "gap: 2px");
          });
      start();
      awaitCss("--gap: 2px");
    }

    @Test
    void isNotSetOffByItsOwnWritesOrByScratchFiles() throws Exception {
      Kits.write(
          kit,
          "icons/dot.svg",
          "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 8 8'><path d='M0 0h8v8z'/></svg>");
      duringBuild.add(() -> {});
      BlockingQueue<String> confirmed = new LinkedBlockingQueue<>();
      duringBuild.add(() -> confirmed.add("the first build"));
      assertThat(start().written().locks()).containsExactly(kit.resolve("glyphs.lock.yaml"));
      Background.next(confirmed);
      Kits.write(
          kit,
          "tokens/.a.yaml.swp",
          "",
          "tokens/a.yaml~",
          "",
          "tokens/#a.yaml#",
          "",
          "out/mine.txt",
          "");
      for (int gap = 2; gap < 5; gap++) {
        Path draft = Files.writeString(home.resolve("draft"), "gap: " + gap + "px");
        Files.move(draft, kit.resolve("tokens/a.yaml"), StandardCopyOption.ATOMIC_MOVE);
        assertThat(Background.next(builds).causes()).containsExactly(kit.resolve("tokens/a.yaml"));
      }
      assertThat(compiles).hasValue(5);
    }

    @Test
    void keepsTheLastGoodOutputThroughAnError() throws Exception {
      start();
      Map<String, String> good = Kits.snapshot(kit.resolve("out"));
      Kits.write(kit, "tokens/a.yaml", "gap: '{nowhere}'");
      await(Rebuild::failed);
      assertThat(Kits.snapshot(kit.resolve("out"))).isEqualTo(good);
      Kits.write(kit, "tokens/a.yaml", "gap: 2px");
      awaitCss("--gap: 2px");
    }

    @Test
    void goesOnWhenTheFirstBuildFails() throws Exception {
      Kits.write(kit, "kitsmith.yaml", "prefix: [");
      assertThat(start().failed()).isTrue();
      Kits.write(kit, "kitsmith.yaml", "prefix: ui");
      awaitCss("--ui-gap: 1px");
    }

    @Test
    void goesOnWhenTheCompilerThrows() throws Exception {
      Runnable crash =
          () -> {
            throw new IllegalStateException("broken");
          };
      duringBuild.add(crash);
      assertThat(start().diagnostics()).extracting(Diagnostic::code).containsExactly("internal");
      Kits.write(kit, "tokens/a.yaml", "gap: 2px");
      awaitCss("--gap: 2px");
    }

    private Rebuild start() throws Exception {
      events = events();
      Watcher watcher = new Watcher(kit, this::build, events);
      watching = new Background(() -> watcher.run(builds::add));
      return Background.next(builds);
    }

    private BuildResult build(List<Path> changed) {
      compiles.incrementAndGet();
      Optional.ofNullable(beforeBuild.poll()).ifPresent(Runnable::run);
      BuildResult result =
          session.build(
              new BuildOptions(kit, null, List.of(), false, false),
              new WriteOptions(WriteOptions.Mode.WRITE, false),
              changed);
      Optional.ofNullable(duringBuild.poll()).ifPresent(Runnable::run);
      return result;
    }

    private void awaitCss(String text) throws InterruptedException {
      await(build -> css(build).contains(text));
      assertThat(Kits.read(kit, "out/site/styles.css")).contains(text);
    }

    private void await(Predicate<Rebuild> wanted) throws InterruptedException {
      if (!wanted.test(Background.next(builds))) {
        await(wanted);
      }
    }

    private static String css(Rebuild build) {
      return build.compilation().files().stream()
          .filter(file -> file.path().equals("site/styles.css"))
          .map(OutputFile::text)
          .findFirst()
          .orElse("");
    }
  }
}
