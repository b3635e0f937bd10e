/** Reads input: files into text, and YAML and JSON into one tree with spans. */
@NullMarked
package dev.kitsmith.internal.source;

import org.jspecify.annotations.NullMarked;
