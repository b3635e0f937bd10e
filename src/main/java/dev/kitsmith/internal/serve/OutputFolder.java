package dev.kitsmith.internal.serve;

import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Finds the file for a URL's path, and never one outside the output folder. */
record OutputFolder(Path folder) {
  private static final String CSS = ".css";

  /**
   * The file to send. Under {@code css.hash}, a logical name leads to the current hashed file.
   *
   * @param path decoded, and without its leading slash
   */
  Optional<Path> find(String path, boolean windows) {
    if (windows && path.endsWith(CSS)) {
      String name = logicalName(path);
      Optional<Path> variant =
          find(name.substring(0, name.length() - CSS.length()) + ".windows" + CSS, false);
      if (variant.isPresent()) {
        return variant;
      }
    }
    return file(path).or(() -> Optional.ofNullable(manifest(path).get(path)).flatMap(this::file));
  }

  private String logicalName(String path) {
    return manifest(path).entrySet().stream()
        .filter(entry -> entry.getValue().equals(path) && entry.getKey().endsWith(CSS))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(path);
  }

  /** Maps logical paths to hashed ones, from the manifest of the project that holds this path. */
  private Map<String, String> manifest(String path) {
    String project = path.substring(0, path.indexOf('/') + 1);
    Map<String, String> paths = new HashMap<>();
    Optional<Path> manifest = file(project + "manifest.json");
    if (manifest.isEmpty()) {
      return paths;
    }
    try {
      Node entries = DataFiles.parse(new Inputs().text(manifest.get()), new Diagnostics());
      for (Node.Entry entry : entries.asMapping().entries()) {
        String file = entry.value().asMapping().require("file").asText();
        paths.put(project + entry.key(), project + file);
      }
      return paths;
    } catch (Fault notOurManifest) {
      return Map.of();
    }
  }

  private Optional<Path> file(String path) {
    if (!isPlain(path)) {
      return Optional.empty();
    }
    try {
      Path base = folder.toRealPath();
      Path real = base.resolve(path).toRealPath();
      return real.startsWith(base)
              && isPlain(FileNames.relative(base, real))
              && Files.isRegularFile(real)
          ? Optional.of(real)
          : Optional.empty();
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** No part is empty or starts with a dot, and nothing names a Windows drive, share or stream. */
  private static boolean isPlain(String path) {
    for (String part : path.split("/", -1)) {
      if (part.isEmpty() || part.startsWith(".") || part.contains("\\") || part.contains(":")) {
        return false;
      }
    }
    return true;
  }
}
