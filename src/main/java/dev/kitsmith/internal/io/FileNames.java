package dev.kitsmith.internal.io;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;

/** The parts of file names, spelled alike on every system. */
public final class FileNames {
  private FileNames() {}

  /** The last part of a path; empty for a root. */
  public static String of(Path path) {
    String whole = path.toString();
    int separator = whole.lastIndexOf(path.getFileSystem().getSeparator());
    return separator < 0
        ? Objects.toString(path.getFileName(), "")
        : whole.substring(separator + 1);
  }

  /** What follows the last dot, in lower case: {@code png} for {@code Mail.PNG}. */
  public static String extension(Path path) {
    String name = of(path);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** What precedes the last dot: {@code Mail} for {@code Mail.PNG}. */
  public static String stem(Path path) {
    String name = of(path);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }

  /** A name or a path in Unicode's composed form, NFC, in which its spellings compare as equal. */
  public static String composed(String name) {
    return isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** Whether a name or a path is all ASCII, and so has only one spelling. */
  public static boolean isAscii(String name) {
    for (int at = 0; at < name.length(); at++) {
      if (name.charAt(at) > 0x7F) {
        return false;
      }
    }
    return true;
  }

  /** The folder that holds a file. */
  public static Path folder(Path file) {
    return file.resolveSibling("");
  }

  /** The way from {@code base} to {@code path}, with forward slashes. */
  public static String relative(Path base, Path path) {
    Path from = base.toAbsolutePath().normalize();
    Path to = path.toAbsolutePath().normalize();
    Path way = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
    return way.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  /** The absolute path with the links in it followed, as far as it exists. */
  public static Path realPath(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException e) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : realPath(parent).resolve(of(absolute)).normalize();
    }
  }
}
