/** The kits that {@code init} writes. Their files are resources beside these classes. */
@NullMarked
package dev.kitsmith.internal.starter;

import org.jspecify.annotations.NullMarked;
