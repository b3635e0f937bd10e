package dev.kitsmith.internal.blocks.content;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node;

/** Text taken from {@code origin}, perhaps with its escapes or character references decoded. */
record Excerpt(String text, Span origin) {
  static Excerpt of(SourceText source) {
    return new Excerpt(source.text(), new Span(source, 0, source.text().length()));
  }

  static Excerpt of(Node node) {
    return new Excerpt(node.asText(), node.span());
  }

  /** Where a part of the text stands in the file; all of the origin, if decoding has moved it. */
  Span span(int start, int end) {
    return text.length() == origin.end() - origin.start()
        ? new Span(origin.source(), origin.start() + start, origin.start() + end)
        : origin;
  }
}
