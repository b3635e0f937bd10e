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
import java.util.Set;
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
    try (KitSession session = new KitSession();
        SassEngines engines = new SassEngines()) {
      for (int step = 0; step < RandomKit.STEPS; step++) {
        String edit = edits.edit();
        BuildOptions options = edits.options();
        Compilation reused = session.build(options, WriteOptions.IN_MEMORY).compilation();
        Compilation clean =
            KitSession.build(options, WriteOptions.IN_MEMORY, new Inputs(), engines).compilation();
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

  @Test
  void anEditedTokenDrawsNoIconAgain() {
    new RandomKit(kit, 1);
    BuildOptions options = new BuildOptions(kit, null, List.of(), false, false);
    try (KitSession session = new KitSession()) {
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
