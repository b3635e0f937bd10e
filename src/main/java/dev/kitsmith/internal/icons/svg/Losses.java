package dev.kitsmith.internal.icons.svg;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;

/** Warns of what the sprite leaves out of a drawing. */
record Losses(Diagnostics diagnostics) {
  private static final int QUOTED_CHARS = 80;

  void add(String what, Span place) {
    diagnostics.add(Code.SVG_DROPPED.warning("the symbol sprite leaves out " + what).at(place));
  }

  void addReference(String address, Span place) {
    String shown =
        address.length() > QUOTED_CHARS ? address.substring(0, QUOTED_CHARS) + "..." : address;
    add("the external reference " + Css.string(shown), place);
  }
}
