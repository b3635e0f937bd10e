package dev.kitsmith.internal.starter;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.io.Resources;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The files of a starter kit, which {@code init} writes. */
public final class Starter {
  private static final List<String> SMALL =
      List.of(
          "kitsmith.yaml",
          "tokens/color.yaml",
          "tokens/space.yaml",
          "tokens/font.yaml",
          "tokens/grid.yaml",
          "tokens/themes/dark.yaml",
          "icons/arrow.svg",
          "blocks/button/button.scss");

  private static final List<Schema> SCHEMAS =
      List.of(
          new Schema("kitsmith.schema.json", "kitsmith.yaml"),
          new Schema("fonts.schema.json", "tokens/font.yaml"),
          new Schema("grid.schema.json", "tokens/grid.yaml"));

  private final Map<String, byte[]> files;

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

  /** What became of each file. A file that could not be written is in neither list. */
  public record Result(List<String> written, List<String> kept) {}

  /** These files, and those that every kit gets. */
  private Starter(Map<String, byte[]> own) {
    files = new LinkedHashMap<>(own);
    // The resource has no dot, or Git would obey it in this repository and Maven would leave it out
    // of the jar.
    files.put(".gitignore", Resources.bytes(Starter.class, "gitignore"));
    for (Schema schema : SCHEMAS) {
      files.put(schema.path(), Resources.bytes(Starter.class, "schemas/" + schema.name()));
      files.computeIfPresent(schema.subject(), (path, yaml) -> schema.withSchemaComment(yaml));
    }
  }

  /** A small kit with one commented example of each kind of file. */
  public static Starter small() {
    Map<String, byte[]> files = new LinkedHashMap<>();
    SMALL.forEach(path -> files.put(path, Resources.bytes(Starter.class, "small/" + path)));
    return new Starter(files);
  }

  /** The sample kit, which Maven zips from the repository's top. */
  public static Starter full() {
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
    return new Starter(files);
  }

  /** Writes the files that {@code folder} lacks, and leaves alone whatever is there. */
  public Result writeTo(Path folder, Diagnostics diagnostics) {
    List<String> written = new ArrayList<>();
    List<String> kept = new ArrayList<>();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      diagnostics
          .attempt(() -> create(folder.resolve(file.getKey()), file.getValue()))
          .ifPresent(isNew -> (isNew ? written : kept).add(file.getKey()));
    }
    return new Result(List.copyOf(written), List.copyOf(kept));
  }

  /**
   * Creates a file, or returns false if the name is taken. The check is atomic, so neither a race
   * nor a symbolic link can overwrite a file.
   */
  private static boolean create(Path file, byte[] bytes) {
    createFolder(file.resolveSibling("").toAbsolutePath());
    try {
      Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    } catch (IOException e) {
      throw Fault.io("write this file", file, e);
    }
  }

  private static void createFolder(Path folder) {
    if (Files.isDirectory(folder)) {
      return;
    }
    Path parent = folder.getParent();
    if (parent != null) {
      // One at a time, so that the fault names the folder that is really in the way.
      createFolder(parent);
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw Fault.io("create this folder", folder, e);
    }
  }
}
