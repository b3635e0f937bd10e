package dev.kitsmith.internal.webfonts;

import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.opentype.Axis;
import dev.kitsmith.internal.opentype.FontContainer;
import dev.kitsmith.internal.opentype.FontContainer.Packing;
import dev.kitsmith.internal.opentype.FontDescription;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.query.ResultStore;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * One font file, and the face that it holds or is a part of.
 *
 * @param family its own, without any words for a weight
 * @param minWeight the same as {@code maxWeight}, unless the font is variable
 * @param size in bytes
 */
public record FontFile(
    Path path,
    String family,
    int minWeight,
    int maxWeight,
    Packing packing,
    int size,
    FontDescription description) {

  /** Whether it has every character of the text. */
  boolean covers(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!description.characters().get(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Does some work on a font file, and puts the file's name on any fault. */
  static <T> T open(Path file, byte[] bytes, Function<FontContainer, T> work) {
    try {
      return work.apply(new FontContainer(bytes));
    } catch (Fault fault) {
      throw new Fault(fault.diagnostic().in(file));
    }
  }

  /** Where to keep what is read from a font. A TTF or OTF file is read sooner than it is hashed. */
  static ResultStore storeFor(byte[] bytes, Inputs inputs) {
    return FontContainer.packingOf(bytes) == Packing.NONE ? ResultStore.NONE : inputs.store();
  }

  /** Reads what a file says of itself. Its tables are not kept, since most files are never used. */
  record ReadFontFile(Path file) implements Query<FontFile> {
    @Override
    public List<?> key() {
      return List.of(file);
    }

    @Override
    public FontFile compute(Inputs inputs, Diagnostics diagnostics) {
      byte[] bytes = inputs.bytes(file);
      FontDescription description =
          storeFor(bytes, inputs)
              .remember(
                  key -> key.bytes(bytes),
                  new DescriptionCodec(),
                  () -> open(file, bytes, FontDescription::of));
      Axis axis = description.axis("wght");
      int weight = axis == null ? FaceNames.weight(description) : valid(axis.usual());
      return new FontFile(
          file,
          FaceNames.family(description.family(), weight, FileNames.stem(file)),
          axis == null ? weight : valid(axis.min()),
          axis == null ? weight : valid(axis.max()),
          FontContainer.packingOf(bytes),
          bytes.length,
          description);
    }

    private static int valid(double weight) {
      return (int) Math.max(1, Math.min(1000, Math.round(weight)));
    }
  }
}
