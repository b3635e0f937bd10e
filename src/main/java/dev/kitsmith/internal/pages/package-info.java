/** Pages: finding them, rendering BEMJSON, and linking each to its bundle. */
@NullMarked
package dev.kitsmith.internal.pages;

import org.jspecify.annotations.NullMarked;
