/**
 * {@code kitsmith migrate}: learns a kit's settings by comparing a team's token sources with the
 * CSS that their old tool made of them. No code of that tool is run.
 */
@NullMarked
package dev.kitsmith.internal.migrate;

import org.jspecify.annotations.NullMarked;
