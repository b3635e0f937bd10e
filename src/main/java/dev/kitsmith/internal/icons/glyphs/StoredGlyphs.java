package dev.kitsmith.internal.icons.glyphs;

import dev.kitsmith.internal.icons.svg.ViewBox;
import dev.kitsmith.internal.query.Codec;
import dev.kitsmith.internal.query.StoreReader;
import dev.kitsmith.internal.query.StoreWriter;
import java.io.IOException;
import java.util.List;

/**
 * Finished glyphs in the result store. Messages name files, so they are not stored.
 *
 * @param reporting the icons that have a warning or an error. They are read again for it, so one
 *     such icon does not cost a whole set its place in the store
 */
record StoredGlyphs(Glyphs glyphs, List<String> reporting) {
  static final class Format implements Codec<StoredGlyphs> {
    @Override
    public void write(StoredGlyphs stored, StoreWriter out) throws IOException {
      Glyphs glyphs = stored.glyphs();
      out.list(glyphs.names(), out::text);
      out.text(glyphs.family());
      out.map(glyphs.codePoints(), point -> out.number(point));
      out.map(
          glyphs.viewBoxes(),
          box -> {
            out.real(box.x());
            out.real(box.y());
            out.real(box.width());
            out.real(box.height());
          });
      out.map(glyphs.files(), out::bytes);
      out.list(stored.reporting(), out::text);
    }

    @Override
    public StoredGlyphs read(StoreReader in) {
      Glyphs glyphs =
          new Glyphs(
              in.list(in::text),
              in.text(),
              in.map(() -> (int) in.number()),
              in.map(() -> new ViewBox(in.real(), in.real(), in.real(), in.real())),
              in.map(in::bytes));
      return new StoredGlyphs(glyphs, in.list(in::text));
    }
  }
}
