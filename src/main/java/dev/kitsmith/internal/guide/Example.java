package dev.kitsmith.internal.guide;

import dev.kitsmith.bem.Entity;
import java.nio.file.Path;
import java.util.Set;

/**
 * One example of a block.
 *
 * @param name unique among the block's examples
 * @param html as its author wrote it, or as the project's templates render it. It may hold scripts,
 *     so it must be shown only in a sandboxed frame
 * @param entities those whose classes it has, whether or not a level has them
 * @param file where it is written
 */
public record Example(String name, String html, Set<Entity> entities, Path file) {}
