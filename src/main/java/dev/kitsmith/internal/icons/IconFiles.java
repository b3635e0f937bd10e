package dev.kitsmith.internal.icons;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The files of one variant of an icon, its plain or its inverted one. At least one is there.
 *
 * @param standard the 1x file
 * @param retina the 2x file
 */
record IconFiles(String icon, boolean inverted, @Nullable Path standard, @Nullable Path retina) {

  /** The 1x file, or else the 2x one. */
  Path first() {
    return standard != null ? standard : Objects.requireNonNull(retina);
  }

  List<Path> paths() {
    return standard != null && retina != null ? List.of(standard, retina) : List.of(first());
  }

  /** The variant in words, for messages. */
  String describe() {
    return (inverted ? "inverted icon '" : "icon '") + icon + "'";
  }
}
