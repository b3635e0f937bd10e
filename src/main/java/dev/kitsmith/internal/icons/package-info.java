/** Icons: from folders of images to sprite sheets and the rules that show them. */
@NullMarked
package dev.kitsmith.internal.icons;

import org.jspecify.annotations.NullMarked;
