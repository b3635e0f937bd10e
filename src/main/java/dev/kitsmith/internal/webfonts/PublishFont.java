package dev.kitsmith.internal.webfonts;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.io.Digests;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.opentype.BrotliLibrary;
import dev.kitsmith.internal.opentype.FontContainer;
import dev.kitsmith.internal.opentype.FontContainer.Packing;
import dev.kitsmith.internal.query.Codec;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.query.ResultStore;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Makes the file that browsers load: a copy of a WOFF2 or WOFF file, and otherwise a new WOFF2. */
record PublishFont(Path file, Packing packing) implements Query<PublishedFont> {
  @Override
  public List<?> key() {
    return List.of(file, packing);
  }

  @Override
  public PublishedFont compute(Inputs inputs, Diagnostics diagnostics) {
    byte[] source = inputs.bytes(file);
    ResultStore.Key content =
        key -> {
          key.text("WOFF2");
          key.bytes(source);
        };
    byte[] bytes =
        packing == Packing.NONE
            ? inputs
                .store()
                .remember(content, Codec.BYTES, diagnostics, own -> compress(source, inputs, own))
            : source;
    String format = packing == Packing.WOFF ? "woff" : "woff2";
    String name = "fonts/" + plain(FileNames.stem(file)) + "." + format;
    return new PublishedFont(Digests.inName(name, Digests.sha384(bytes)), format, bytes);
  }

  private byte[] compress(byte[] source, Inputs inputs, Diagnostics diagnostics) {
    byte[] woff2 = FontFile.open(file, source, FontContainer::toWoff2);
    if (!BrotliLibrary.isLoaded()) {
      inputs.relyOnProgram();
      diagnostics.add(
          Code.UNCOMPRESSED_FONT
              .warning("this font is not compressed, because Brotli's native library did not load")
              .in(file));
    }
    return woff2;
  }

  /** A name such as {@code Inter[opsz,wght]} would need escapes in addresses and headers. */
  private static String plain(String stem) {
    StringBuilder name = new StringBuilder();
    boolean gap = false;
    for (char c : stem.toLowerCase(Locale.ROOT).toCharArray()) {
      boolean kept = (c >= 'a' && c <= 'z') || Css.isDigit(c);
      if (kept) {
        name.append(gap && !name.isEmpty() ? "-" : "").append(c);
      }
      gap = !kept;
    }
    return name.isEmpty() ? "font" : name.toString();
  }
}
