/** HTML from template files, in which users' text stays text. */
@NullMarked
package dev.kitsmith.internal.html;

import org.jspecify.annotations.NullMarked;
