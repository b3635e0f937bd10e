package dev.kitsmith.internal.webfonts;

import dev.kitsmith.internal.opentype.TextRuler;
import dev.kitsmith.internal.query.Codec;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.query.ResultStore;
import dev.kitsmith.internal.query.StoreReader;
import dev.kitsmith.internal.query.StoreWriter;
import dev.kitsmith.internal.report.Diagnostics;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Measures a font file at one weight. */
record MeasureFont(Path file, int weight) implements Query<MeasureFont.Widths> {
  /** A font with optical sizes is measured as for body text. */
  private static final double OPTICAL_SIZE = 16;

  /**
   * Widths in em.
   *
   * @param words of an average word, in the order of {@link WritingSystem}
   * @param cursive whether the Cyrillic letter te is shaped like an m, as in handwriting
   */
  record Widths(double space, List<Double> words, boolean cursive) {
    double word(WritingSystem script) {
      return words.get(List.of(WritingSystem.values()).indexOf(script));
    }
  }

  @Override
  public List<?> key() {
    return List.of(file, weight);
  }

  @Override
  public Widths compute(Inputs inputs, Diagnostics diagnostics) {
    Map<String, Double> position =
        Map.of("wght", (double) weight, "wdth", 100.0, "opsz", OPTICAL_SIZE);
    byte[] bytes = inputs.bytes(file);
    ResultStore.Key content =
        key -> {
          key.bytes(bytes);
          key.number(weight);
        };
    return FontFile.storeFor(bytes, inputs)
        .remember(
            content,
            new Format(),
            () -> FontFile.open(file, bytes, font -> measure(new TextRuler(font, position))));
  }

  private static Widths measure(TextRuler ruler) {
    List<Double> words = new ArrayList<>();
    for (WritingSystem script : WritingSystem.values()) {
      words.add(script.wordWidth(ruler));
    }
    boolean cursive = ruler.width("т") > 1.2 * ruler.width("п");
    return new Widths(ruler.width(" "), List.copyOf(words), cursive);
  }

  private static final class Format implements Codec<Widths> {
    @Override
    public void write(Widths widths, StoreWriter out) throws IOException {
      out.real(widths.space());
      out.list(widths.words(), out::real);
      out.flag(widths.cursive());
    }

    @Override
    public Widths read(StoreReader in) {
      return new Widths(in.real(), in.list(in::real), in.flag());
    }
  }
}
