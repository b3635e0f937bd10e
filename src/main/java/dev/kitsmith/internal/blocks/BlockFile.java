package dev.kitsmith.internal.blocks;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.deps.Link;
import java.nio.file.Path;

/** One file of an entity. */
public record BlockFile(Entity entity, Tech tech, Path path) {
  /** Whether it holds the entity's styles in a language that is not compiled. */
  public boolean isForeignStyle() {
    return tech == Tech.OTHER
        && (StyleFiles.FOREIGN.contains(Tech.suffix(path)) || Tech.suffix(path).equals("post.css"));
  }

  /** All that follows the first dot of its name. */
  public String suffix() {
    return Tech.suffix(path);
  }

  /** Whether it is built for {@code technology}, which may cover several suffixes. */
  boolean isOf(String technology) {
    return switch (technology) {
      case Link.CSS -> tech.isStyle();
      case Link.JS -> tech == Tech.JS;
      case Link.BEMHTML -> tech == Tech.BEMHTML;
      default -> suffix().equals(technology);
    };
  }

  /** Its place among an entity's files on one level: code for any platform runs first. */
  int rank() {
    return switch (suffix()) {
      case "vanilla.js" -> -1;
      case "browser.js" -> 1;
      default -> 0;
    };
  }
}
