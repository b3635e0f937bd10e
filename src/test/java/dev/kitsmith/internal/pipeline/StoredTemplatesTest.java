package dev.kitsmith.internal.pipeline;

import static dev.kitsmith.testing.Kits.contents;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.query.ResultStore;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.NodeModules;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole builds with BEMHTML, a token module and a format, through a store. */
class StoredTemplatesTest {
  @TempDir Path root;

  @Test
  void aCopyOfTheCacheServesACopyOfTheKit() throws IOException {
    Path kit = NodeModules.install(root.resolve("kit"), "bem-xjst");
    Kits.write(
        kit,
        "kitsmith.yaml",
        "exports: {format: script, path: format.js, file: own.txt}",
        "format.js",
        "export default tokens => 'sum ' + tokens[0].value",
        "tokens/a.js",
        "export default {n: 6 * 7}",
        "blocks/a/a.bemhtml.js",
        "block('a').tag()('h' + 1);",
        "pages/one.bemjson.js",
        "({block: 'a', content: 'o' + 'ne'})",
        "pages/two.bemjson.yaml",
        "{block: a, content: two}");
    build(kit, root.resolve("cache"));
    Path copy = Kits.copy(kit, root.resolve("other/place"));
    Path cache = Kits.copy(root.resolve("cache"), root.resolve("restored"));
    assertThat(Kits.snapshot(cache).values()).anyMatch(entry -> entry.contains(">two</h1>"));
    entries(cache).forEach(entry -> entry.setLastModified(0));

    Map<String, String> output = build(copy, cache);

    assertThat(output.get("default/one.html")).contains("<h1 class=\"a\">one</h1>");
    assertThat(output.get("default/own.txt")).contains("sum 42");
    // A real run writes its last entry anew. The one new entry is the record of the whole build.
    assertThat(entries(cache)).filteredOn(entry -> entry.lastModified() > 0).hasSize(1);

    Kits.write(copy, "pages/two.bemjson.yaml", "{block: a, content: three}");
    assertThat(build(copy, cache).get("default/two.html")).contains(">three</h1>");
    Kits.write(copy, "blocks/a/a.bemhtml.js", "block('a').tag()('h' + 2);");
    assertThat(build(copy, cache).get("default/one.html")).contains(">one</h2>");
  }

  private static List<File> entries(Path cache) throws IOException {
    try (Stream<Path> files = Files.walk(cache)) {
      return files.map(Path::toFile).filter(File::isFile).toList();
    }
  }

  private static Map<String, String> build(Path kit, Path cache) {
    return contents(
        new BuildCache(new ResultStore(cache, Integer.MAX_VALUE, "one"))
            .build(
                new BuildOptions(kit, null, List.of(), false, false),
                new WriteOptions(WriteOptions.Mode.WRITE, false))
            .compilation());
  }
}
