/** Finds the entities that templates, BEMJSON pages and declarations use. */
@NullMarked
package dev.kitsmith.internal.blocks.content;

import org.jspecify.annotations.NullMarked;
