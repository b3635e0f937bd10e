package dev.kitsmith.internal.webfonts;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.io.ListedPath;
import org.jspecify.annotations.Nullable;

/**
 * A file or folder that the {@code fonts} setting names.
 *
 * @param family the name to give its fonts; null if they keep their own
 * @param span the entry of the setting
 */
public record FontSource(ListedPath place, @Nullable String family, Span span) {}
