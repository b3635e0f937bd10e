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

  /** Whether this file is built for {@code technology}, where {@code css} covers Sass too. */
  boolean isOf(String technology) {
    return technology.equals(Link.CSS) ? tech.isStyle() : Tech.suffix(path).equals(technology);
  }
}
