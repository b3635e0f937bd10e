/**
 * Kitsmith from Java. {@link dev.kitsmith.Kitsmith} compiles a kit, and {@link
 * dev.kitsmith.KitManifest} tells a server what a build has published.
 */
@NullMarked
package dev.kitsmith;

import org.jspecify.annotations.NullMarked;
