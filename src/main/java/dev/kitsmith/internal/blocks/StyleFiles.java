package dev.kitsmith.internal.blocks;

import dev.kitsmith.internal.io.FileNames;
import java.nio.file.Path;

/** Tells style files by their names. */
public final class StyleFiles {
  private StyleFiles() {}

  public static boolean isSass(Path file) {
    String extension = FileNames.extension(file);
    return extension.equals("scss") || extension.equals("sass");
  }

  public static boolean isStyle(Path file) {
    return isSass(file) || FileNames.extension(file).equals("css");
  }

  /** Whether it is a stylesheet of its own, and not a partial that others load. */
  public static boolean isEntry(Path file) {
    return isStyle(file) && !FileNames.of(file).startsWith("_");
  }
}
