package dev.kitsmith.internal.pages;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.html.Markup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * An HTML attribute that holds a URL.
 *
 * @param value with its character references decoded
 * @param span the value as typed, without its quotes
 * @param tagEnd the offset just past the start tag that holds it
 * @param isLoaded whether the browser loads the file with the page, so that it must exist. An
 *     ordinary link may lead to any route of a site
 */
record UrlAttribute(String attribute, String value, Span span, int tagEnd, boolean isLoaded) {
  /** Throws at {@code place} if this is a {@code javascript:} URL. */
  void check(Span place) {
    Markup.checkAddress(attribute, value, place);
  }

  /** Where a page's source has it. The BEMJSON behind rendered HTML is searched for the URL. */
  Optional<Span> placeIn(SourceText source) {
    if (span.source().equals(source)) {
      return Optional.of(span);
    }
    int at = source.text().indexOf(value);
    return at < 0 ? Optional.empty() : Optional.of(new Span(source, at, at + value.length()));
  }

  /** The path in the project's folder that this names from {@code page}, if it is relative. */
  Optional<String> target(String page) {
    String url = value.strip();
    if (!Urls.isRelative(url)) {
      return Optional.empty();
    }
    List<String> parts = new ArrayList<>(Arrays.asList(page.split("/", -1)));
    parts.remove(parts.size() - 1);
    for (String part : Urls.path(url).split("/", -1)) {
      if (part.equals("..") && !parts.isEmpty() && !parts.get(parts.size() - 1).equals("..")) {
        parts.remove(parts.size() - 1);
      } else if (!part.equals(".")) {
        parts.add(part);
      }
    }
    return Optional.of(String.join("/", parts));
  }
}
