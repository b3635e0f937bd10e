/**
 * Dart Sass, driven over its embedded protocol. Field numbers are those of {@code
 * spec/embedded_sass.proto} in the Sass language's repository. The few messages are encoded here,
 * which spares each build the start of a protobuf runtime.
 */
@NullMarked
package dev.kitsmith.internal.sass.dart;

import org.jspecify.annotations.NullMarked;
