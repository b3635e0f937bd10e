package dev.kitsmith.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.pipeline.Compilation;
import dev.kitsmith.internal.pipeline.OutputFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes and reads kits on disk. */
public final class Kits {
  private Kits() {}

  /** Writes files under {@code root}, given as a path, its content, the next path and so on. */
  public static Path write(Path root, String... pathThenContent) {
    try {
      for (int i = 0; i < pathThenContent.length; i += 2) {
        Path file = root.resolve(pathThenContent[i]);
        Files.createDirectories(file.getParent());
        Files.writeString(file, pathThenContent[i + 1]);
      }
      return root;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String read(Path root, String path) {
    try {
      return Files.readString(root.resolve(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Every file under {@code root} by its relative path, with each byte as one character. */
  public static SortedMap<String, String> snapshot(Path root) {
    SortedMap<String, String> files = new TreeMap<>();
    if (!Files.exists(root)) {
      return files;
    }
    try (Stream<Path> all = Files.walk(root)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(FileNames.relative(root, file), Files.readString(file, ISO_8859_1));
      }
      return files;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path copy(Path from, Path to) {
    try {
      for (String path : snapshot(from).keySet()) {
        Files.createDirectories(to.resolve(path).getParent());
        Files.copy(from.resolve(path), to.resolve(path), StandardCopyOption.REPLACE_EXISTING);
      }
      return to;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The files by their paths, a character for each byte. */
  public static Map<String, String> contents(Compilation compilation) {
    return compilation.files().stream()
        .collect(Collectors.toMap(OutputFile::path, file -> new String(file.bytes(), ISO_8859_1)));
  }
}
