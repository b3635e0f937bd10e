/**
 * Runs JavaScript in a sandbox that has no disk, network, environment, clock or real randomness.
 *
 * <p>{@link dev.kitsmith.internal.script.DataScripts} reads a data file that may hold code. Other
 * work needs a driver: an ECMAScript module among our resources, whose functions a {@link
 * dev.kitsmith.internal.script.Sandbox} calls. Each gets the {@code Loader} of {@code calls.js},
 * through which it loads the user's files and packages, and then its arguments as JSON.
 */
@NullMarked
package dev.kitsmith.internal.script;

import org.jspecify.annotations.NullMarked;
