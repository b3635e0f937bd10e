package dev.kitsmith.internal.kit;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * A kit's projects, as its folders and settings describe them.
 *
 * @param out the folder that the {@code out} setting names
 * @param sources the folders from which input is read, and into which output must not go
 */
public record Kit(Path root, Path out, List<Project> projects, Set<Path> sources) {}
