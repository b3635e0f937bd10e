package dev.kitsmith.internal.icons;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The part of making a sprite that differs between engines. One serves one sprite. */
interface Imaging {
  /** The image for each path; nothing for one that cannot be read, which is reported. */
  List<Optional<ImageFile>> open(List<Path> paths);

  /** Has the {@link Composer} make a sprite of drawings that are within the limits. */
  Sprite compose(List<Drawing> drawings, SpriteOptions options);

  /** The file for each sheet. */
  List<byte[]> encode(List<Canvas> sheets, SpriteOptions.Format format);
}
