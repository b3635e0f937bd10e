/** Makes, collects and lays out the errors and warnings about a user's input. */
@NullMarked
package dev.kitsmith.internal.report;

import org.jspecify.annotations.NullMarked;
