package dev.kitsmith.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.io.LinkedRuntime;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Runs the usual commands on a scratch kit, so that Java can save the classes that they load in a
 * class-data archive. Packaging starts it for the linked runtime, and {@code bin/kitsmith} once for
 * each jar and Java. No command runs a script: the engine's classes would add too much.
 */
public final class Training {
  private static final String PNG_1X =
      "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNgYGBoAAAAhQCBRcqBlwAAAABJRU5ErkJggg==";
  private static final String PNG_2X =
      "iVBORw0KGgoAAAANSUhEUgAAAAIAAAACCAYAAABytg0kAAAAEElEQVR42mNgYGBogGIIAwAPEgIBBrwPrwAAAABJRU5ErkJggg==";

  /** What real kits have and the starter lacks. */
  private static final Map<String, String> EXTRAS =
      Map.of(
          "projects/two/kitsmith.yaml",
              "{content: [page.html], exports: [scss, js, json, dtcg, tailwind]}",
          "projects/two/page.html", "<p class='tile button font_light_15'>",
          "pages/home.bemjson.js",
              "({block: 'page', title: 'a', content: {block: 'tile', js: true}})",
          "blocks/tile/tile.deps.yaml", "shouldDeps: [button]",
          "blocks/tile/tile.tokens.yaml", "gap: '{space.base} * 2'",
          "blocks/tile/tile.css", ".tile { gap: var(--tile-gap) }",
          "blocks/tile/__dot/tile__dot.scss", ".tile__dot { @include icon('dot'); }",
          "tokens/dtcg.json",
              """
              {"ink": {"$type": "color", "$value": {"colorSpace": "srgb", "components": [0, 0, 1]}},
               "gap": {"$type": "dimension", "$value": {"value": 1, "unit": "rem"}},
               "link": {"$value": "{ink}"}}
              """,
          "studio.json",
              """
              {"global": {"gap": {"type": "spacing", "value": "4"},
                          "wide": {"type": "spacing", "value": "{gap} * 2"}},
               "$metadata": {"tokenSetOrder": ["global"]}}
              """,
          "tokens/values.json", "{\"edge\": {\"value\": \"1px\"}}");

  private static final List<String> COMMANDS =
      List.of(
          "--version",
          "init",
          "init --project one --brand #c2203b",
          "build",
          "build --minify --source-map --json",
          "build --minify --source-map", // From the cache.
          "init --full sample",
          "build sample --no-cache",
          "tokens tokens --output tokens.css",
          "tokens studio.json",
          "lint sample --json",
          "sprite icons --out sprite",
          "bem parse a__b");

  private Training() {}

  /** Takes the folder to work in, which the caller removes. */
  public static void main(String[] args) throws IOException {
    int exit = run(Path.of(args[0]).toAbsolutePath(), Terminal.system().err());
    if (!LinkedRuntime.isRunning()) {
      loadOwnClasses(System.getProperty("java.class.path"));
    }
    System.exit(exit);
  }

  /**
   * For a class that the archive lacks, Java reads the jar's whole index. A linked runtime has no
   * such cost, and would start more slowly with each class in its archive.
   */
  private static void loadOwnClasses(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName().replace('/', '.');
        if (name.startsWith("dev.kitsmith.")
            && name.endsWith(".class")
            && !name.contains(".maven.")) {
          Class.forName(
              name.substring(0, name.lastIndexOf('.')), false, Training.class.getClassLoader());
        }
      }
    } catch (ClassNotFoundException e) {
      throw new IOException("the jar lists a class that it does not have", e);
    }
  }

  /** Returns the worst exit code. A command that fails has still loaded its classes. */
  static int run(Path kit, PrintStream log) throws IOException {
    for (Map.Entry<String, String> file : EXTRAS.entrySet()) {
      write(kit.resolve(file.getKey()), file.getValue().getBytes(UTF_8));
    }
    write(kit.resolve("icons/dot.png"), Base64.getDecoder().decode(PNG_1X));
    write(kit.resolve("icons/dot@2x.png"), Base64.getDecoder().decode(PNG_2X));
    Terminal terminal = new Terminal(InputStream.nullInputStream(), log, log, kit, false);
    int worst = Main.SUCCESS;
    for (String command : COMMANDS) {
      worst = Math.max(worst, Main.run(List.of(command.split(" ")), terminal));
    }
    return Math.max(worst, buildWithWebFont(kit, terminal));
  }

  /** The icon font of the builds before is the one font file at hand. */
  private static int buildWithWebFont(Path kit, Terminal terminal) throws IOException {
    write(kit.resolve("typed/text.woff2"), Files.readAllBytes(kit.resolve("out/one/glyphs.woff2")));
    Files.writeString(
        kit.resolve("typed/kitsmith.yaml"), "fonts: [{path: text.woff2, family: Text}]");
    write(kit.resolve("typed/blocks/a/a.css"), ".a { font-family: Text, serif }".getBytes(UTF_8));
    return Main.run(List.of("build", "typed"), terminal);
  }

  private static void write(Path file, byte[] bytes) throws IOException {
    Files.createDirectories(file.resolveSibling(""));
    Files.write(file, bytes);
  }
}
