package dev.kitsmith.internal.pipeline;

import static dev.kitsmith.testing.Kits.contents;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.sass.SassEngines;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.RandomKit;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a session reuses, each of its builds equals a clean one. */
class KitSessionTest {
  @TempDir Path kit;

  @ParameterizedTest
  @ValueSource(longs = {0, 1})
  void afterRandomEditsItBuildsWhatACleanBuildDoes(long seed) {
    RandomKit edits = new RandomKit(kit, RandomKit.SEED + seed);
    Set<Boolean> failures = new HashSet<>();
    try (KitSession session = new KitSession(BuildCache.NONE);
        SassEngines engines = new SassEngines()) {
      Map<String, String> before = Map.of();
      for (int step = 0; step < RandomKit.STEPS; step++) {
        String edit = edits.edit();
        Map<String, String> now = Kits.snapshot(kit);
        // One run is told what has changed, as a watcher's builds are.
        List<Path> changed = seed == 0 ? List.of() : differences(before, now);
        before = now;
        BuildOptions options = edits.options();
        Compilation reused = session.build(options, WriteOptions.IN_MEMORY, changed).compilation();
        Compilation clean =
            KitSession.build(
                    options, WriteOptions.IN_MEMORY, new Inputs(), engines, AtomicFiles::holds)
                .compilation();
        assertThat(reused.diagnostics()).as(edit).isEqualTo(clean.diagnostics());
        assertThat(contents(reused)).as(edit).isEqualTo(contents(clean));
        assertThat(reused.inputs()).as(edit).containsAll(clean.inputs());
        failures.add(clean.fails(false));
        if (!clean.fails(false)) {
          OutputWriter.write(clean, false, error -> fail(error.message()));
        }
      }
    }
    assertThat(failures).containsExactlyInAnyOrder(true, false);
  }

  private List<Path> differences(Map<String, String> before, Map<String, String> now) {
    return Stream.concat(before.keySet().stream(), now.keySet().stream())
        .filter(
            path -> !path.startsWith("out/") && !Objects.equals(before.get(path), now.get(path)))
        .map(kit::resolve)
        .toList();
  }

  @Test
  void aBuildThatIsToldWhatChangedReadsNothingElse() {
    Kits.write(kit, "blocks/a.css", "a { top: 1px }", "blocks/b.css", "b { top: 1px }");
    BuildOptions options = new BuildOptions(kit, null, List.of(), true, false);
    try (KitSession session = new KitSession(BuildCache.NONE)) {
      session.build(options, WriteOptions.IN_MEMORY);
      Kits.write(kit, "blocks/a.css", "a { top: 2px }", "blocks/b.css", "b { top: 2px }");

      for (String name : List.of("a", "b")) {
        BuildResult result =
            session.build(
                options, WriteOptions.IN_MEMORY, List.of(kit.resolve("blocks/" + name + ".css")));
        assertThat(contents(result.compilation()).get("default/styles.css"))
            .contains(name.equals("a") ? "a{top:2px}b{top:1px}" : "a{top:2px}b{top:2px}");
      }
    }
  }

  @Test
  void anEditedTokenDrawsNoIconAgain() {
    new RandomKit(kit, 1);
    BuildOptions options = new BuildOptions(kit, null, List.of(), false, false);
    try (KitSession session = new KitSession(BuildCache.NONE)) {
      Compilation before = session.build(options, WriteOptions.IN_MEMORY).compilation();
      Kits.write(kit, "projects/a/tokens/own.yaml", "accent: teal");
      Compilation after = session.build(options, WriteOptions.IN_MEMORY).compilation();
      for (String image : List.of("a/icons.png", "a/glyphs.woff2")) {
        assertThat(bytes(after, image)).isSameAs(bytes(before, image));
      }
      assertThat(contents(after).get("a/styles.css")).contains("teal");
    }
  }

  private static byte[] bytes(Compilation compilation, String path) {
    return compilation.files().stream()
        .filter(file -> file.path().equals(path))
        .findFirst()
        .orElseThrow()
        .bytes();
  }
}
