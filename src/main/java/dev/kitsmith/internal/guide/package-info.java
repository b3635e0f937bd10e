/**
 * The style guide. A page carries its data as JSON, and its script draws as much of that as is
 * looked at. It loads none of the kit's stylesheets, which may be pruned and may style anything.
 */
@NullMarked
package dev.kitsmith.internal.guide;

import org.jspecify.annotations.NullMarked;
