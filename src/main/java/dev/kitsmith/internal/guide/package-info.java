/**
 * The style guide. A page carries its data as JSON, and its script draws as much of that as is
 * looked at. The kit's stylesheets and scripts may do anything, so only the sandboxed frames of
 * examples use them.
 */
@NullMarked
package dev.kitsmith.internal.guide;

import org.jspecify.annotations.NullMarked;
