package dev.kitsmith.fuzz;

import static dev.kitsmith.fuzz.Fuzzer.pick;
import static dev.kitsmith.fuzz.Fuzzer.sound;
import static dev.kitsmith.fuzz.Fuzzer.source;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.KitOptions;
import dev.kitsmith.KitResult;
import dev.kitsmith.Kitsmith;
import dev.kitsmith.internal.css.CssParser;
import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.TestPng;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles small kits in which one data file has the wrong shape. */
class KitFuzzTest {
  private record Edit(String file, String text) {}

  @ParameterizedTest
  @ValueSource(strings = {"plain", "blocks", "dtcg", "studio"})
  void aKitGivesSoundFilesOrErrors(String name, @TempDir Path folder) throws Exception {
    Path kit = Kits.copy(Texts.SAMPLES.resolve(name), folder);
    TestPng.solid(2, 2, -1).write(kit.resolve("icons/dot.png"));
    TestPng.solid(4, 4, -1).write(kit.resolve("icons/dot@2x.png"));
    KitResult clean = Kitsmith.compile(KitOptions.of(kit));
    assertThat(clean.succeeded()).as(clean.report()).isTrue();

    SortedMap<String, String> files = Kits.snapshot(kit);
    files.keySet().removeIf(file -> !file.matches(".*\\.(yaml|json|deps\\.js)"));
    Trees trees = new Trees(files);
    List<String> names = new ArrayList<>();
    files.forEach((file, text) -> names.addAll(Collections.nCopies(1 + text.length() / 200, file)));
    Fuzzer.run(
        name + " kit",
        60,
        random -> {
          String file = pick(names, random);
          String text = files.get(file);
          do {
            text = trees.spoil(file, text, random);
          } while (random.nextInt(3) == 0);
          return new Edit(file, text);
        },
        edit -> {
          try {
            return compiles(Kits.write(kit, edit.file(), edit.text()));
          } finally {
            Kits.write(kit, edit.file(), files.get(edit.file()));
          }
        });
  }

  private static boolean compiles(Path kit) {
    KitResult result = sound(() -> Kitsmith.compile(KitOptions.of(kit)));
    if (!result.succeeded()) {
      assertThat(result.report()).contains("error");
      return false;
    }
    for (String file : result.files()) {
      if (file.endsWith(".css")) {
        sound(() -> CssParser.parse(source(file, result.text(file))));
      } else if (file.endsWith(".json")) {
        sound(() -> DataFiles.parse(source(file, result.text(file)), new Diagnostics()));
      }
    }
    return true;
  }
}
