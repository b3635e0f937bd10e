package dev.kitsmith.internal.icons;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The part of making a sprite that differs between engines. One serves one sprite. */
interface Imaging {
  /** The image for each path; nothing for one that cannot be read, which is reported. */
  List<Optional<ImageFile>> open(List<Path> paths);

  /** Called before the pixels of these drawings are asked for, once they are within the limits. */
  void prepare(List<Drawing> drawings);

  /** The file for each sheet. */
  List<byte[]> encode(List<Canvas> sheets, SpriteOptions.Format format);
}
