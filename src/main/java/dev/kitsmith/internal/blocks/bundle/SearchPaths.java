package dev.kitsmith.internal.blocks.bundle;

import dev.kitsmith.internal.io.ListedPath;
import java.util.List;

/**
 * Where a project looks for what a stylesheet names, if it is not beside that stylesheet.
 *
 * @param loadPaths for imports and packages
 * @param assets for the files behind {@code url()}
 */
public record SearchPaths(List<ListedPath> loadPaths, List<ListedPath> assets) {}
