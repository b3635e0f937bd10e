package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.query.Codec;
import dev.kitsmith.internal.query.StoreReader;
import dev.kitsmith.internal.query.StoreWriter;
import java.io.IOException;

/** A finished sprite in the result store. */
final class SpriteCodec implements Codec<Sprite> {
  @Override
  public void write(Sprite sprite, StoreWriter out) throws IOException {
    out.number(sprite.width());
    out.number(sprite.height());
    out.list(
        sprite.icons(),
        icon -> {
          out.text(icon.name());
          out.flag(icon.inverted());
          out.number(icon.cell().x());
          out.number(icon.cell().y());
          out.number(icon.cell().width());
          out.number(icon.cell().height());
        });
    out.list(
        sprite.sheets(),
        sheet -> {
          out.text(sheet.name());
          out.bytes(sheet.bytes());
          out.real(sheet.ratio());
        });
  }

  @Override
  public Sprite read(StoreReader in) {
    return new Sprite(
        (int) in.number(),
        (int) in.number(),
        in.list(() -> new Sprite.Icon(in.text(), in.flag(), cell(in))),
        in.list(() -> new Sprite.Sheet(in.text(), in.bytes(), in.real())));
  }

  private static Cell cell(StoreReader in) {
    return new Cell((int) in.number(), (int) in.number(), (int) in.number(), (int) in.number());
  }
}
