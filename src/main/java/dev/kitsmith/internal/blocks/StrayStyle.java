package dev.kitsmith.internal.blocks;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Diagnostic;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A style file on a level that is not named after an entity of its folder. It is built only if
 * another file imports it, which is not known until the bundles are linked.
 *
 * @param owner the entity in whose folder it lies, if any
 * @param warning to give if nothing imports it
 */
public record StrayStyle(Path file, @Nullable Entity owner, Diagnostic warning) {}
