package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.value.TokenType;
import dev.kitsmith.internal.webfonts.DefaultStyles;
import dev.kitsmith.internal.webfonts.FontLinker;
import dev.kitsmith.internal.webfonts.LinkedFonts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a project's or a widget's stylesheets their web fonts, and gathers the files of those. */
final class FontEmitter {
  /** Null for a project without web fonts, whose rules then need not be looked at. */
  private final @Nullable FontLinker linker;

  private final List<List<CssNode>> stylesheets = new ArrayList<>();
  private final SortedMap<String, byte[]> files = new TreeMap<>();

  FontEmitter(Design design, Inputs inputs, Diagnostics diagnostics) {
    this.linker =
        design.webFonts().isEmpty()
            ? null
            : new FontLinker(design.webFonts(), weightProperties(design), inputs, diagnostics);
  }

  /** {@code templates} is the HTML that the stylesheet is known to be for. */
  LinkedFonts stylesheet(List<CssNode> rules, List<String> templates) {
    if (linker == null) {
      return new LinkedFonts(rules, List.of());
    }
    List<CssNode> defaults = DefaultStyles.of(templates);
    stylesheets.add(Stream.concat(rules.stream(), defaults.stream()).toList());
    return gather(linker.stylesheet(rules, defaults));
  }

  /** A theme may be used with each {@link #stylesheet}, so those must all have been linked. */
  LinkedFonts theme(List<CssNode> rules) {
    return linker == null
        ? new LinkedFonts(rules, List.of())
        : gather(linker.theme(rules, stylesheets));
  }

  /** The font files that the stylesheets so far point to, by their names. */
  Map<String, byte[]> files() {
    return files;
  }

  private LinkedFonts gather(LinkedFonts linked) {
    linked.faces().forEach(face -> files.put(face.file().name(), face.file().bytes()));
    return linked;
  }

  private static Set<String> weightProperties(Design design) {
    Set<String> names = new HashSet<>();
    for (Token token : design.tokens().all()) {
      if (token.type() == TokenType.FONT_WEIGHT) {
        names.add(design.properties().name(token));
      }
    }
    return names;
  }
}
