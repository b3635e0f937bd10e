/**
 * Tokens in the formats that other tools read. Each format is one class, listed in {@link Format}.
 */
@NullMarked
package dev.kitsmith.internal.export;

import org.jspecify.annotations.NullMarked;
