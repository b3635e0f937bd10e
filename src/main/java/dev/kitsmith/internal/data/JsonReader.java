package dev.kitsmith.internal.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.base.ParserBase;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node.Scalar.Kind;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads JSON through Jackson's streaming parser. Comments and trailing commas are accepted. */
final class JsonReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Limits.TEXT_BYTES).build())
          .build();

  private final SourceText source;
  private final ParserBase parser;
  private final Diagnostics diagnostics;
  private final @Nullable String[] recent = new String[1024];
  private int nodes;

  private JsonReader(SourceText source, ParserBase parser, Diagnostics diagnostics) {
    this.source = source;
    this.parser = parser;
    this.diagnostics = diagnostics;
  }

  static Node read(SourceText source, Diagnostics diagnostics) {
    try (ParserBase parser = (ParserBase) FACTORY.createParser(new StringReader(source.text()))) {
      return new JsonReader(source, parser, diagnostics).document();
    } catch (IOException e) {
      throw new UncheckedIOException("text in memory could not be read", e);
    }
  }

  private Node document() throws IOException {
    try {
      if (parser.nextToken() == null) {
        return new Node.Scalar("", Kind.NULL, span(0, 0));
      }
      Node root = node(1);
      if (parser.nextToken() != null) {
        throw new Fault(
            Code.SYNTAX, "text follows the end of the JSON", span(start(), start() + 1));
      }
      return root;
    } catch (JsonProcessingException e) {
      JsonLocation location = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
      int at = (int) location.getCharOffset();
      throw SyntaxFaults.json(e.getOriginalMessage(), span(at, at + 1));
    }
  }

  private Node node(int depth) throws IOException {
    int start = start();
    if (++nodes > Limits.NODES) {
      Limits.checkNodes(nodes, span(start, start + 1));
    }
    if (depth > Limits.NESTING && parser.currentToken().isStructStart()) {
      Limits.checkNesting(depth, span(start, start + 1));
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> mapping(start, depth);
      case START_ARRAY -> sequence(start, depth);
      case VALUE_STRING -> string(start);
      case VALUE_TRUE, VALUE_FALSE -> bare(Kind.BOOLEAN, start);
      case VALUE_NULL -> bare(Kind.NULL, start);
      default -> bare(Kind.NUMBER, start);
    };
  }

  private Node string(int start) throws IOException {
    String text = text();
    int close = start + 1 + text.length();
    int end =
        isQuote(start) && isQuote(close)
            ? close + 1
            : (int) parser.currentLocation().getCharOffset();
    return new Node.Scalar(text, Kind.STRING, source, start, end);
  }

  /** At a key, the parser has already moved to the start of the value. */
  private int startOfKey(String key) {
    int colon = start() - (source.text().charAt(start() - 1) == ' ' ? 2 : 1);
    int open = colon - key.length() - 2;
    return source.text().charAt(colon) == ':' && isQuote(colon - 1) && isQuote(open)
        ? open
        : (int) parser.currentTokenLocation().getCharOffset();
  }

  /**
   * Whether a string starts or ends here, which spares asking for a location. With escapes a string
   * is longer than its text, so the place lies inside it, where any quote follows a backslash.
   */
  private boolean isQuote(int offset) {
    return offset > 0
        && source.text().charAt(offset) == '"'
        && source.text().charAt(offset - 1) != '\\';
  }

  private Node bare(Kind kind, int start) throws IOException {
    String text = text();
    return new Node.Scalar(text, kind, source, start, start + text.length());
  }

  /**
   * The current token's text, from a small cache of recent strings. Types, units and numbers repeat
   * all through a token file, so this saves memory.
   */
  private String text() throws IOException {
    char[] buffer = parser.getTextCharacters();
    int offset = parser.getTextOffset();
    int length = parser.getTextLength();
    int hash = 0;
    for (int i = 0; i < length; i++) {
      hash = hash * 31 + buffer[offset + i];
    }
    int slot = hash & (recent.length - 1);
    String known = recent[slot];
    if (known != null && known.length() == length && holds(buffer, offset, known)) {
      return known;
    }
    String text = new String(buffer, offset, length);
    recent[slot] = text;
    return text;
  }

  private static boolean holds(char[] buffer, int offset, String text) {
    for (int i = 0; i < text.length(); i++) {
      if (buffer[offset + i] != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private Node mapping(int start, int depth) throws IOException {
    MappingBuilder entries = new MappingBuilder(diagnostics);
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      int keyStart = startOfKey(key);
      int quotes = source.text().startsWith(key, keyStart) ? 0 : 2;
      parser.nextToken();
      entries.add(
          new Node.Entry(key, source, keyStart, keyStart + key.length() + quotes, node(depth + 1)));
    }
    return entries.build(source, start, start() + 1);
  }

  private Node sequence(int start, int depth) throws IOException {
    List<Node> items = new ArrayList<>(4);
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(node(depth + 1));
    }
    return new Node.Sequence(List.copyOf(items), source, start, start() + 1);
  }

  /** Where a value or a bracket starts. Asking for a location would make an object each time. */
  private int start() {
    return (int) parser.getTokenCharacterOffset() - 1;
  }

  private Span span(int start, int end) {
    int length = source.text().length();
    return new Span(source, Math.min(start, length), Math.min(end, length));
  }
}
