/** What a Sass engine is asked and what it answers, whichever engine it is. */
@NullMarked
package dev.kitsmith.internal.sass.engine;

import org.jspecify.annotations.NullMarked;
