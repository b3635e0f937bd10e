package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.List;

/** The widths of the window, in pixels, between which a {@code fluid()} size changes. */
public record FluidRange(double from, double to) {
  public static final FluidRange DEFAULT = new FluidRange(320, 1280);

  /** Reads the {@code fluid} setting. */
  public static FluidRange read(Node node, Diagnostics diagnostics) {
    Node.Mapping ends = node.asMapping().allowOnly(List.of("from", "to"), diagnostics);
    double from = ends.read("from", FluidRange::width, DEFAULT.from);
    double to = ends.read("to", FluidRange::width, DEFAULT.to);
    if (from >= to) {
      throw ends.has("to")
          ? ends.require("to").expected("a width above " + Css.number(from) + "px")
          : ends.require("from").expected("a width below " + Css.number(to) + "px");
    }
    return new FluidRange(from, to);
  }

  private static double width(Node node) {
    Quantity length = Quantity.parse(node.asText());
    double pixels = length == null ? -1 : length.pixels().orElse(-1);
    if (pixels < 0 || Double.isInfinite(pixels)) {
      throw node.expected("a width such as 320px");
    }
    return pixels;
  }
}
