package dev.kitsmith.internal.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.ResultStore;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.RandomKit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Calls of a sandbox, through a store. */
class StoredScriptsTest {
  private static final Sandbox.Driver DRIVER = new Sandbox.Driver(DataScripts.class, "data.js");

  @TempDir Path kit;
  @TempDir Path cache;

  @Test
  void aHitElsewhereReadsTheSameFilesAndWarnsAtTheNewPath(@TempDir Path elsewhere) {
    Kits.write(
        kit,
        "a.js",
        "try { require('absent') } catch {}\nconsole.log('hello');\n({n: require('./lib/n'), name: __filename})",
        "lib/n.js",
        "module.exports = require('pack') + 1",
        "node_modules/pack/index.js",
        "module.exports = 6");
    calls(kit, stored(cache), "a.js");
    Path copy = Kits.copy(kit, elsewhere.resolve("deeper/kit"));
    Path restored = Kits.copy(cache, elsewhere.resolve("cache"));
    Inputs hit = stored(restored);
    Inputs clean = new Inputs();

    Outcome outcome = calls(copy, hit, "a.js");

    assertThat(outcome.started).isFalse();
    assertThat(outcome.results).containsExactly("{\"n\":7,\"name\":\"./a.js\"}");
    assertThat(outcome.diagnostics.sorted())
        .hasSize(1)
        .isEqualTo(calls(copy, clean, "a.js").diagnostics.sorted());
    assertThat(hit.paths()).contains(copy.resolve("lib/n.js")).isEqualTo(clean.paths());
    assertThat(Kits.snapshot(cache).values())
        .isNotEmpty()
        .noneMatch(entry -> entry.contains(kit.getFileName().toString()));
  }

  @Test
  void aCallThatMissesFindsTheStateOfThoseThatHit() {
    Kits.write(kit, "a.js", "globalThis.n = 1 + 1; 0", "b.js", "n * 10");
    calls(kit, stored(cache), "a.js", "b.js");

    Kits.write(kit, "b.js", "n * 100");
    assertThat(calls(kit, stored(cache), "a.js", "b.js").results).containsExactly("0", "200");
    assertThat(calls(kit, stored(cache), "a.js", "b.js").started).isFalse();

    Kits.write(kit, "a.js", "globalThis.n = 3; 0");
    assertThat(calls(kit, stored(cache), "a.js", "b.js").results).containsExactly("0", "300");
  }

  @Test
  void errorsLimitsAndFloodsAreNotStored() {
    for (String script :
        List.of(
            "throw new Error('no')",
            "new Promise(() => {})",
            "(function deeper() { deeper(); })()",
            "for (let i = 0; i < 5001; i++) console.log(i)")) {
      Kits.write(kit, "a.js", script, "b.js", "1 + 1");
      assertThat(calls(kit, stored(cache), "a.js", "b.js").diagnostics.sorted()).isNotEmpty();
      assertThat(cache).as(script).isEmptyDirectory();
    }
  }

  @Test
  void afterRandomEditsItGivesWhatACleanRunDoes() {
    List<String> versions =
        List.of(
            "globalThis.n = (globalThis.n ?? 0) + #",
            "require('./count').push(#)",
            "[globalThis.n, Math.random(), require('./count')]",
            "for (let i = 0; i < 12; i++) console.log(i); require('./count').length",
            "for (const i of [1])\n  Promise.resolve(i).then(console.log);\n#",
            "try { require('./absent') } catch {}\nrequire('./count').length > 1 || require('fs')");
    Random random = new Random(RandomKit.SEED);
    String[] files = {"a.js", "b.js", "c.js"};
    Kits.write(kit, "a.js", "0", "b.js", "0", "c.js", "0", "count.js", "module.exports = []");
    int hits = 0;
    for (int step = 0; step < RandomKit.STEPS / 3; step++) {
      String digit = Integer.toString(random.nextInt(2));
      String edit = versions.get(random.nextInt(versions.size())).replace("#", digit);
      Kits.write(kit, files[random.nextInt(files.length)], edit);
      if (random.nextInt(4) == 0) {
        Kits.write(kit, "count.js", "module.exports = [" + digit + "]");
      }
      Outcome clean = calls(kit, new Inputs(), files);
      for (int again = 0; again < 2; again++) {
        Outcome outcome = calls(kit, stored(cache), files);
        assertThat(outcome.results).as(edit).isEqualTo(clean.results);
        assertThat(outcome.diagnostics.sorted()).as(edit).isEqualTo(clean.diagnostics.sorted());
        hits += outcome.started ? 0 : 1;
      }
    }
    assertThat(hits).isPositive();
  }

  private record Outcome(List<String> results, Diagnostics diagnostics, boolean started) {}

  private static Outcome calls(Path folder, Inputs inputs, String... files) {
    Diagnostics diagnostics = new Diagnostics();
    List<String> results = new ArrayList<>();
    try (Sandbox sandbox = new Sandbox(inputs, diagnostics)) {
      for (String name : files) {
        Path file = folder.resolve(name);
        diagnostics
            .attempt(() -> Json.compact(sandbox.call(DRIVER, "lastExpression", file, file)))
            .ifPresent(results::add);
      }
      return new Outcome(results, diagnostics, sandbox.hasStartedEngine());
    }
  }

  private static Inputs stored(Path folder) {
    return new Inputs(new ResultStore(folder, Integer.MAX_VALUE, "one"));
  }
}
