package dev.kitsmith.internal.starter;

import dev.kitsmith.internal.source.Diagnostics;
import dev.kitsmith.internal.source.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A kit to start from.
 *
 * @param resources the resource for each of the kit's files, by the file's path, in order
 */
public record Starter(Map<String, String> resources) {
  private static final List<String> SCHEMAS = List.of("kitsmith", "fonts", "grid");

  /** What became of each file. A file that could not be written is in neither list. */
  public record Result(List<String> written, List<String> kept) {}

  /** One of everything, with comments. */
  public static Starter small() {
    return of(
        "small",
        List.of(
            "kitsmith.yaml",
            "tokens/color.yaml",
            "tokens/space.yaml",
            "tokens/font.yaml",
            "tokens/grid.yaml",
            "tokens/themes/dark.yaml",
            "icons/arrow.svg",
            "blocks/button/button.scss"));
  }

  /** These files of a resource folder, and those that every kit gets. */
  private static Starter of(String folder, List<String> paths) {
    Map<String, String> resources = new LinkedHashMap<>();
    paths.forEach(path -> resources.put(path, folder + "/" + path));
    // Under its own name Git would obey it here, and Maven would leave it out of the jar.
    resources.put(".gitignore", "gitignore");
    for (String schema : SCHEMAS) {
      resources.put(".schemas/" + schema + ".schema.json", "schemas/" + schema + ".schema.json");
    }
    return new Starter(Collections.unmodifiableMap(resources));
  }

  /** Writes the files that {@code folder} lacks, and leaves alone whatever is there. */
  public Result writeTo(Path folder, Diagnostics diagnostics) {
    List<String> written = new ArrayList<>();
    List<String> kept = new ArrayList<>();
    for (Map.Entry<String, String> file : resources.entrySet()) {
      diagnostics
          .attempt(() -> create(folder.resolve(file.getKey()), bytes(file.getValue())))
          .ifPresent(isNew -> (isNew ? written : kept).add(file.getKey()));
    }
    return new Result(List.copyOf(written), List.copyOf(kept));
  }

  /** The system decides whether the name is free, so neither a race nor a link can cost a file. */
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

  private static byte[] bytes(String resource) {
    try (InputStream in = Starter.class.getResourceAsStream(resource)) {
      return Objects.requireNonNull(in, resource).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
