package dev.kitsmith.internal.blocks.bundle;

import dev.kitsmith.internal.io.Digests;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.LineEnds;
import dev.kitsmith.internal.query.Inputs;
import java.nio.file.Path;
import java.util.Locale;

/**
 * A file behind a {@code url()}.
 *
 * @param name its path in a project's output. That holds a content hash, so two blocks can each
 *     have a {@code background.png}
 */
@SuppressWarnings("ArrayRecordComponent") // Projects share the bytes, and none changes them.
public record Asset(String name, byte[] bytes) {
  static Asset read(Path file, Inputs inputs) {
    byte[] bytes = LineEnds.normalize(file, inputs.bytes(file));
    String name = FileNames.composed(FileNames.of(file)).toLowerCase(Locale.ROOT);
    return new Asset("assets/" + Digests.inName(name, Digests.sha384(bytes)), bytes);
  }
}
