package dev.kitsmith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KitsmithTest {
  private static final String STAR =
      "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 8 8'><path d='M4 0l4 8H0z'/></svg>";

  @TempDir Path kit;
  private KitOptions options;

  @BeforeEach
  void writeKit() {
    Kits.write(kit, "tokens/color.yaml", "color: {brand: '#1060c0'}", "icons/star.svg", STAR);
    Kits.write(kit, "projects/shop/kitsmith.yaml", "", "projects/blog/kitsmith.yaml", "");
    options = KitOptions.of(kit);
  }

  @Test
  void compileAndCheckWriteNothing() {
    Map<String, String> before = Kits.snapshot(kit);

    KitResult result = Kitsmith.compile(options);
    KitResult checked = Kitsmith.check(options);

    assertThat(result.succeeded()).isTrue();
    assertThat(result.report()).isEmpty();
    assertThat(result.files()).isSorted().contains("blog/styles.css", "shop/glyphs.woff2");
    assertThat(result.text("shop/styles.css")).contains("--color-brand: #1060c0;");
    assertThat(checked.succeeded()).isFalse();
    assertThat(checked.report()).contains("glyphs.lock.yaml");
    assertThat(Kits.snapshot(kit)).isEqualTo(before);
  }

  @Test
  void buildWritesWhatCheckAsksFor() {
    KitResult first = Kitsmith.build(options);
    assertThat(first.changed()).isEqualTo(first.files());
    assertThat(Kitsmith.check(options).succeeded()).isTrue();

    Kits.write(kit, "out/shop/styles.css", "edited");
    KitResult stale = Kitsmith.check(options);
    assertThat(stale.changed()).containsExactly("shop/styles.css");
    assertThat(stale.diagnostics()).extracting(Diagnostic::code).containsExactly("stale-output");

    assertThat(Kitsmith.build(options).changed()).containsExactly("shop/styles.css");
    assertThat(Kits.read(kit, "out/shop/styles.css")).isEqualTo(first.text("shop/styles.css"));
  }

  @Test
  void optionsAddUp(@TempDir Path out) {
    Kitsmith.build(
        options.withOut(out).withProjects(List.of("shop")).withMinify(true).withSourceMap(true));

    assertThat(Kits.read(out, "shop/styles.css")).contains("--color-brand:#1060c0");
    assertThat(out.resolve("shop/styles.css.map")).exists();
    assertThat(out.resolve("blog")).doesNotExist();
    assertThat(kit.resolve("out")).doesNotExist();
  }

  @Test
  void badInputIsReportedAndNotThrown() {
    Kits.write(kit, "tokens/link.yaml", "link: '{color.brend}'");

    KitResult result = Kitsmith.build(options);

    assertThat(result.succeeded()).isFalse();
    assertThat(result.report()).contains("link.yaml:1:8", "did you mean {color.brand}?");
    assertThatThrownBy(() -> result.text("shop/styles.css"))
        .isInstanceOf(NoSuchElementException.class)
        .hasMessageContaining("unknown token");
    assertThat(kit.resolve("out")).doesNotExist();
  }

  @Test
  void soIsAFolderThatCannotBeWritten() {
    Kits.write(kit, "out", "a file");

    KitResult result = Kitsmith.build(options);

    assertThat(result.succeeded()).isFalse();
    assertThat(result.diagnostics()).extracting(Diagnostic::code).containsExactly("io");
  }

  @Test
  void aWarningFailsOnlyAStrictBuild() {
    Kits.write(kit, "kitsmith.yaml", "themes: {dusk: {}}");

    KitResult strict = Kitsmith.build(options.withStrict(true));

    assertThat(strict.succeeded()).isFalse();
    assertThat(strict.files()).isEmpty();
    assertThat(kit.resolve("out")).doesNotExist();
    assertThat(Kitsmith.build(options).succeeded()).isTrue();
  }

  @Test
  void aResultCannotBeChanged() {
    KitResult result = Kitsmith.compile(options);

    Arrays.fill(result.bytes("shop/styles.css"), (byte) 0);

    assertThat(result.text("shop/styles.css")).contains("--color-brand");
  }

  @Test
  void anInterruptedBuildEndsAndKeepsTheInterrupt() {
    Thread.currentThread().interrupt();
    KitResult result = Kitsmith.build(options);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.succeeded()).isTrue();
    assertThat(Kitsmith.check(options).succeeded()).isTrue();
  }

  @Test
  void concurrentBuildsOfOneFolderTakeTurns() {
    Executor threadEach = work -> new Thread(work).start();
    List<CompletableFuture<KitResult>> builds = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      builds.add(CompletableFuture.supplyAsync(() -> Kitsmith.build(options), threadEach));
    }

    assertThat(builds).allSatisfy(build -> assertThat(build.join().report()).isEmpty());
    assertThat(Kitsmith.check(options).succeeded()).isTrue();
  }

  @Test
  void leavesNoProcessAndNoThreadThatKeepsTheJvmAlive() {
    Kits.write(kit, "blocks/a/a.scss", ".a { width: 2px * 3; }");
    Kits.write(kit, "projects/blog/kitsmith.yaml", "sass: {engine: libsass}");
    Set<Thread> threads = Thread.getAllStackTraces().keySet();
    List<ProcessHandle> processes = ProcessHandle.current().children().toList();

    KitResult result = Kitsmith.compile(options);

    assertThat(result.text("shop/styles.css")).contains("width: 6px");
    assertThat(result.text("blog/styles.css")).contains("width: 6px");
    assertThat(Thread.getAllStackTraces().keySet())
        .allMatch(thread -> thread.isDaemon() || threads.contains(thread));
    assertThat(ProcessHandle.current().children()).isSubsetOf(processes);
  }
}
