/** Writes tokens as DTCG 2025.10, in a way that reads back to the same CSS. */
@NullMarked
package dev.kitsmith.internal.export.dtcg;

import org.jspecify.annotations.NullMarked;
