/**
 * Building on every change, and the development server. {@link dev.kitsmith.internal.serve.Watcher}
 * decides when to build, and {@link dev.kitsmith.internal.serve.DevServer} shows each result in the
 * browser.
 */
@NullMarked
package dev.kitsmith.internal.serve;

import org.jspecify.annotations.NullMarked;
