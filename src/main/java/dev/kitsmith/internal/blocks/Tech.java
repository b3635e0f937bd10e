package dev.kitsmith.internal.blocks;

import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import java.nio.file.Path;

/** What a file on a level is for, as told by all that follows the first dot of its name. */
public enum Tech {
  SASS,
  CSS,
  JS,
  TOKENS,
  DEPS,
  TEMPLATE,
  /** A technology that a build passes over, such as {@code post.css}. */
  OTHER;

  static Tech of(Path file) {
    String suffix = suffix(file);
    return switch (suffix) {
      case "scss", "sass" -> SASS;
      case "css" -> CSS;
      case "js" -> JS;
      case "deps.js", "deps.json", "deps.yaml", "deps.yml" -> DEPS;
      case "template.yaml", "template.yml" -> TEMPLATE;
      default ->
          suffix.equals("tokens." + FileNames.extension(file)) && TokenFiles.isTokenFile(file)
              ? TOKENS
              : OTHER;
    };
  }

  /** {@code post.css} for {@code button.post.css}. */
  static String suffix(Path file) {
    String name = FileNames.of(file);
    return name.substring(name.indexOf('.') + 1);
  }

  public boolean isStyle() {
    return this == SASS || this == CSS;
  }
}
