package dev.kitsmith.internal.blocks;

import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What a file on a level is for, as told by all that follows the first dot of its name. */
public enum Tech {
  SASS,
  CSS,
  JS,
  TOKENS,
  DEPS,
  TEMPLATE,
  BEMHTML,
  /** Markup that the style guide draws, as HTML or BEMJSON. */
  EXAMPLES,
  /** Markdown that the style guide shows. */
  PROSE,
  /** A technology that a build passes over, such as {@code post.css}. */
  OTHER;

  static Tech of(Path file) {
    String suffix = suffix(file);
    return switch (suffix) {
      case "scss", "sass" -> SASS;
      case "css" -> CSS;
      case "vanilla.js", "js", "browser.js" -> JS;
      case "bemhtml.js", "bemhtml" -> BEMHTML;
      case "deps.js", "deps.json", "deps.yaml", "deps.yml" -> DEPS;
      case "template.yaml", "template.yml" -> TEMPLATE;
      case "examples.html",
          "examples.bemjson.js",
          "examples.bemjson.json",
          "examples.bemjson.yaml",
          "examples.bemjson.yml" ->
          EXAMPLES;
      case "md" -> PROSE;
      default ->
          suffix.equals("tokens." + FileNames.extension(file)) && TokenFiles.isTokenFile(file)
              ? TOKENS
              : OTHER;
    };
  }

  /** The ending that a file of no technology nearly has: {@code deps.js} for {@code dep.js}. */
  static Optional<String> suffixMeantBy(Path file) {
    String suffix = suffix(file);
    for (String known :
        List.of(
            "scss",
            "sass",
            "css",
            "js",
            "deps.js",
            "deps.json",
            "deps.yaml",
            "tokens.yaml",
            "tokens.json",
            "template.yaml",
            "examples.html",
            "examples.bemjson.js",
            "examples.bemjson.json",
            "examples.bemjson.yaml")) {
      // Short endings are one letter away from those of other languages, such as ts and pcss.
      int typos = known.contains(".") ? 1 : 0;
      if (Spelling.distance(suffix.replace(".yml", ".yaml"), known, typos) <= typos) {
        return Optional.of(known);
      }
    }
    return Optional.empty();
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
