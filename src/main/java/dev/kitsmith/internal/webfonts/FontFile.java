package dev.kitsmith.internal.webfonts;

import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.opentype.Axis;
import dev.kitsmith.internal.opentype.FontContainer;
import dev.kitsmith.internal.opentype.FontContainer.Packing;
import dev.kitsmith.internal.opentype.FontDescription;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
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

  /** Reads what a file says of itself. Its tables are not kept, since most files are never used. */
  record ReadFontFile(Path file) implements Query<FontFile> {
    @Override
    public List<?> key() {
      return List.of(file);
    }

    @Override
    public FontFile compute(Inputs inputs, Diagnostics diagnostics) {
      byte[] bytes = inputs.bytes(file);
      return open(file, bytes, font -> describe(font, bytes.length));
    }

    private FontFile describe(FontContainer font, int size) {
      FontDescription description = FontDescription.of(font);
      Axis axis = description.axis("wght");
      int weight = axis == null ? FaceNames.weight(description) : valid(axis.usual());
      return new FontFile(
          file,
          FaceNames.family(description.family(), weight, FileNames.stem(file)),
          axis == null ? weight : valid(axis.min()),
          axis == null ? weight : valid(axis.max()),
          font.packing(),
          size,
          description);
    }

    private static int valid(double weight) {
      return (int) Math.max(1, Math.min(1000, Math.round(weight)));
    }
  }
}
