/** File names, file contents, text encodings and content hashes. */
@NullMarked
package dev.kitsmith.internal.io;

import org.jspecify.annotations.NullMarked;
