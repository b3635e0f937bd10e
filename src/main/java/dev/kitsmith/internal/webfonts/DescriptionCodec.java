package dev.kitsmith.internal.webfonts;

import dev.kitsmith.internal.opentype.Axis;
import dev.kitsmith.internal.opentype.FontDescription;
import dev.kitsmith.internal.query.Codec;
import dev.kitsmith.internal.query.StoreReader;
import dev.kitsmith.internal.query.StoreWriter;
import java.io.IOException;
import java.util.BitSet;

/** What a font says of itself, in the result store. */
final class DescriptionCodec implements Codec<FontDescription> {
  @Override
  public void write(FontDescription font, StoreWriter out) throws IOException {
    out.text(font.family());
    out.text(font.style());
    out.number(font.weight());
    out.real(font.width());
    out.flag(font.italic());
    out.list(
        font.axes(),
        axis -> {
          out.text(axis.tag());
          out.real(axis.min());
          out.real(axis.usual());
          out.real(axis.max());
        });
    out.bytes(font.characters().toByteArray());
    out.real(font.ascent());
    out.real(font.descent());
    out.real(font.lineGap());
  }

  @Override
  public FontDescription read(StoreReader in) {
    return new FontDescription(
        in.text(),
        in.text(),
        (int) in.number(),
        in.real(),
        in.flag(),
        in.list(() -> new Axis(in.text(), in.real(), in.real(), in.real())),
        BitSet.valueOf(in.bytes()),
        in.real(),
        in.real(),
        in.real());
  }
}
