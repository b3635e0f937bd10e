package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.io.PathPattern;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.webfonts.FontSource;
import dev.kitsmith.internal.webfonts.WebFonts;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads one layer's {@code fonts} setting: a path list whose entries may be {@code {path, family}}.
 */
final class FontSources {
  private record Item(Node path, @Nullable String family) {}

  private FontSources() {}

  static List<FontSource> read(
      Node.Mapping settings, PathLists paths, Inputs inputs, Diagnostics diagnostics) {
    if (!settings.has("fonts")) {
      return List.of();
    }
    List<Item> items = settings.readAll("fonts", node -> item(node, diagnostics), diagnostics);
    Iterator<List<ListedPath>> found =
        paths.readEach(items.stream().map(Item::path).toList()).iterator();
    List<FontSource> sources = new ArrayList<>();
    for (Item item : items) {
      List<ListedPath> matches = found.next();
      List<ListedPath> places = new ArrayList<>(matches);
      // A glob may match a licence too. A file that is named outright is read, whatever its name.
      if (PathPattern.hasWildcard(item.path.asText())) {
        places.removeIf(
            place -> !WebFonts.isFontName(place.path()) && !inputs.isFolder(place.path()));
      }
      if (places.isEmpty() && !matches.isEmpty()) {
        diagnostics.add(
            Code.NO_MATCH
                .warning(item.path.asText() + " matches no WOFF2, WOFF, TTF or OTF file")
                .at(item.path.span()));
      }
      places.forEach(place -> sources.add(new FontSource(place, item.family, item.path.span())));
    }
    return List.copyOf(sources);
  }

  private static Item item(Node node, Diagnostics diagnostics) {
    if (!(node instanceof Node.Mapping entry)) {
      return new Item(node, null);
    }
    entry.allowOnly(List.of("path", "family"), diagnostics);
    Node family = entry.get("family");
    if (family != null && family.asText().isBlank()) {
      throw family.expected("the name of a font family");
    }
    return new Item(entry.require("path"), family == null ? null : family.asText().strip());
  }
}
