package dev.kitsmith.internal.blocks.bundle;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Spelling;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the file that a relative address in a stylesheet names. */
final class AddressResolver {
  /** A file that an address names, and where the address is written. */
  record Target(Path file, Span span) {}

  private final Inputs inputs;

  AddressResolver(Inputs inputs) {
    this.inputs = inputs;
  }

  /**
   * The file behind a relative address. In Sass the address may be written in a partial, so it is
   * looked for beside each source that spells it, and then beside the block's own file.
   */
  Target find(String url, @Nullable Span origin, List<SourceText> sources) {
    List<Span> places = new ArrayList<>();
    for (SourceText source : sources) {
      int from = origin != null && origin.file().equals(source.file()) ? origin.start() : 0;
      int at = source.text().indexOf(url, from);
      at = at < 0 ? source.text().indexOf(url) : at;
      if (at >= 0) {
        places.add(new Span(source, at, at + url.length()));
      }
    }
    SourceText own = sources.get(0);
    places.add(
        origin != null && origin.file().equals(own.file()) ? origin : nearestMention(url, own));
    for (Span place : places) {
      Path file = resolve(url, place);
      if (inputs.isFile(file)) {
        return new Target(file, place);
      }
    }
    throw missing(url, places.get(0));
  }

  /** For an address that Sass put together: its file name, or else the first {@code url(}. */
  private static Span nearestMention(String url, SourceText source) {
    for (String part : List.of(url.substring(url.lastIndexOf('/') + 1), "url(")) {
      int at = source.text().indexOf(part);
      if (at >= 0) {
        return new Span(source, at, at + part.length());
      }
    }
    return new Span(source, 0, 0);
  }

  private static Path resolve(String url, Span place) {
    try {
      return place.file().resolveSibling(Urls.path(url)).normalize();
    } catch (InvalidPathException e) {
      throw new Fault(Code.MISSING_ASSET, url + " is not a path on this system", place);
    }
  }

  private Fault missing(String url, Span place) {
    Path file = resolve(url, place);
    Path folder = FileNames.folder(file);
    List<Path> neighbours = inputs.isFolder(folder) ? inputs.children(folder) : List.of();
    Diagnostic error = Code.MISSING_ASSET.error("there is no file " + Urls.path(url)).at(place);
    return new Fault(
        Spelling.suggest(
            error, FileNames.of(file), neighbours.stream().map(FileNames::of).toList()));
  }
}
