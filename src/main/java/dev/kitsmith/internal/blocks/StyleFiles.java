package dev.kitsmith.internal.blocks;

import dev.kitsmith.internal.io.FileNames;
import java.nio.file.Path;
import java.util.Set;

/** Tells style files by their names. */
public final class StyleFiles {
  /** Why a {@link #isForeign foreign} file is passed over. */
  public static final String NOT_COMPILED = "Stylus, Less and PostCSS are not compiled";

  static final Set<String> FOREIGN = Set.of("styl", "stylus", "less", "pcss", "postcss", "sss");

  private StyleFiles() {}

  /** Whether it is a stylesheet in a language that is not compiled. */
  public static boolean isForeign(Path file) {
    return FOREIGN.contains(FileNames.extension(file));
  }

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
