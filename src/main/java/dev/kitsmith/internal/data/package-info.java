/**
 * Parses YAML, JSON and JavaScript literals into one tree with source positions, and writes JSON.
 */
@NullMarked
package dev.kitsmith.internal.data;

import org.jspecify.annotations.NullMarked;
