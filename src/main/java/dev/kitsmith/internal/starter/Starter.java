package dev.kitsmith.internal.starter;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.io.Resources;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The files of the starter kits, by their paths. */
final class Starter {
  static final String DARK_THEME = "tokens/themes/dark.yaml";

  private static final List<String> SMALL =
      List.of(
          "kitsmith.yaml",
          "tokens/color.yaml",
          "tokens/space.yaml",
          "tokens/font.yaml",
          "tokens/grid.yaml",
          DARK_THEME,
          "icons/arrow.svg",
          "blocks/button/button.scss",
          "blocks/button/button.examples.html");

  /** The small kit's page, and the styles and blocks that only it needs. */
  static final List<String> SAMPLE_PAGE =
      List.of(
          "styles/base.scss",
          "blocks/hero/hero.scss",
          "blocks/hero/hero.examples.html",
          "blocks/card/card.scss",
          "blocks/card/card.examples.html",
          "pages/index.html");

  private static final List<Schema> SCHEMAS =
      List.of(
          new Schema("kitsmith.schema.json", "kitsmith.yaml"),
          new Schema("fonts.schema.json", "tokens/font.yaml"),
          new Schema("grid.schema.json", "tokens/grid.yaml"));

  /** A schema, and the file of a kit that it describes. */
  private record Schema(String name, String subject) {
    String path() {
      return ".schemas/" + name;
    }

    /** The YAML file, with a first line that points editors to this schema. */
    byte[] withSchemaComment(byte[] yaml) {
      String up = subject.contains("/") ? "../" : "";
      return ("# yaml-language-server: $schema=" + up + path() + "\n" + new String(yaml, UTF_8))
          .getBytes(UTF_8);
    }
  }

  private Starter() {}

  /** These files, and those that every kit gets. */
  private static Map<String, byte[]> withCommonFiles(Map<String, byte[]> own) {
    Map<String, byte[]> files = new LinkedHashMap<>(own);
    // The resource has no dot, or Git would obey it in this repository and Maven would leave it out
    // of the jar.
    files.put(".gitignore", Resources.bytes(Starter.class, "gitignore"));
    for (Schema schema : SCHEMAS) {
      files.put(schema.path(), Resources.bytes(Starter.class, "schemas/" + schema.name()));
      files.computeIfPresent(schema.subject(), (path, yaml) -> schema.withSchemaComment(yaml));
    }
    return files;
  }

  /** A small kit with one commented example of each kind of file. */
  static Map<String, byte[]> small() {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (List<String> part : List.of(SMALL, SAMPLE_PAGE)) {
      part.forEach(path -> files.put(path, Resources.bytes(Starter.class, "small/" + path)));
    }
    return withCommonFiles(files);
  }

  /** The sample kit, which Maven zips from the repository's top. */
  static Map<String, byte[]> full() {
    Map<String, byte[]> files = new TreeMap<>();
    byte[] archive = Resources.bytes(Starter.class, "sample-kit.zip");
    try (var zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (!entry.isDirectory()) {
          files.put(entry.getName(), zip.readAllBytes());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return withCommonFiles(files);
  }
}
