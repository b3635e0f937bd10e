package dev.kitsmith.internal.data;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.report.Typography;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A node in the tree of a YAML, JSON or JavaScript data file. Each {@code as} method expects a
 * certain shape, and throws a {@link Fault} at the node when it has another.
 *
 * <p>A node holds its offsets and makes a {@link Span} only when asked. A large file has a million
 * nodes, and the place of most is never needed.
 */
public sealed interface Node {
  Span span();

  /** The node in words, for messages: "a map", "a list" or the text in quotes. */
  String describe();

  /** A fault that says what should have stood here. */
  default Fault expected(String what) {
    Diagnostic error =
        Code.WRONG_SHAPE.error("expected " + what + ", found " + describe()).at(span());
    return new Fault(
        this instanceof Scalar scalar ? Typography.explainNumber(error, scalar.text()) : error);
  }

  default Mapping asMapping() {
    if (this instanceof Mapping mapping) {
      return mapping;
    }
    if (isNull()) {
      return new Mapping(List.of(), span());
    }
    throw expected("a map");
  }

  /** The items of a list. Anything else is a list of one, and null is a list of none. */
  default List<Node> asList() {
    if (this instanceof Sequence sequence) {
      return sequence.items();
    }
    return isNull() ? List.of() : List.of(this);
  }

  /** The items of a list, or the values of a map. */
  default List<Node> children() {
    if (this instanceof Mapping map) {
      List<Node> values = new ArrayList<>(map.entries.size());
      map.entries.forEach(entry -> values.add(entry.value));
      return values;
    }
    return this instanceof Sequence sequence ? sequence.items() : List.of();
  }

  default String asText() {
    if (this instanceof Scalar scalar && !isNull()) {
      return scalar.text();
    }
    throw expected("text");
  }

  /**
   * The path that the text names, from the folder of its file, whether or not anything is there.
   */
  default Path asPath() {
    try {
      return FileNames.folder(span().file()).resolve(asText().replace('\\', '/')).normalize();
    } catch (InvalidPathException e) {
      throw expected("a path");
    }
  }

  default boolean asBoolean() {
    return switch (this instanceof Scalar scalar ? scalar.text().toLowerCase(Locale.ROOT) : "") {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw expected("true or false");
    };
  }

  default double asNumber() {
    try {
      double number =
          new BigDecimal(this instanceof Scalar s ? s.text().strip() : "").doubleValue();
      if (Double.isFinite(number)) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw expected("a number");
    }
    throw expected("a smaller number");
  }

  default int asInteger(int min, int max) {
    double number = asNumber();
    if (number != Math.rint(number) || number < min || number > max) {
      throw expected("a whole number from " + min + " to " + max);
    }
    return (int) number;
  }

  /** The constant that the text names: {@code two-dashes} for {@code TWO_DASHES}. */
  default <E extends Enum<E>> E asChoice(E[] choices) {
    Map<String, E> byName = new LinkedHashMap<>();
    for (E choice : choices) {
      byName.put(choice.name().toLowerCase(Locale.ROOT).replace('_', '-'), choice);
    }
    E choice = byName.get(asText().toLowerCase(Locale.ROOT));
    if (choice == null) {
      throw new Fault(
          Spelling.unknown(Code.UNKNOWN_CHOICE, "choice", asText(), byName.keySet()).at(span()));
    }
    return choice;
  }

  default boolean isNull() {
    return this instanceof Scalar scalar && scalar.kind() == Scalar.Kind.NULL;
  }

  /** A single value. Its text is as typed: {@code 050} and {@code 1.50} are not converted. */
  record Scalar(String text, Kind kind, SourceText source, int start, int end) implements Node {
    public Scalar(String text, Kind kind, Span span) {
      this(text, kind, span.source(), span.start(), span.end());
    }

    /** What JSON would call the value. */
    public enum Kind {
      STRING,
      NUMBER,
      BOOLEAN,
      NULL
    }

    @Override
    public Span span() {
      return new Span(source, start, end);
    }

    /** Where the text starts in the file, unless escapes or folding have changed it. */
    public OptionalInt offset() {
      String file = source.text();
      if (file.startsWith(text, start)) {
        return OptionalInt.of(start);
      }
      return file.startsWith(text, start + 1) ? OptionalInt.of(start + 1) : OptionalInt.empty();
    }

    @Override
    public String describe() {
      if (kind == Kind.NULL) {
        return "nothing";
      }
      return "'" + (text.length() > 60 ? text.substring(0, 57) + "..." : text) + "'";
    }
  }

  /** A list. */
  record Sequence(List<Node> items, SourceText source, int start, int end) implements Node {
    public Sequence(List<Node> items, Span span) {
      this(items, span.source(), span.start(), span.end());
    }

    @Override
    public Span span() {
      return new Span(source, start, end);
    }

    @Override
    public String describe() {
      return "a list";
    }
  }

  /** One key of a map with its value. */
  record Entry(String key, SourceText source, int keyStart, int keyEnd, Node value) {
    public Entry(String key, Span keySpan, Node value) {
      this(key, keySpan.source(), keySpan.start(), keySpan.end(), value);
    }

    public Span keySpan() {
      return new Span(source, keyStart, keyEnd);
    }
  }

  /**
   * A map, in the order written. No key occurs twice.
   *
   * @param keyBits has the {@link #bit} of each key. Most searches miss, and then read no entry
   */
  record Mapping(List<Entry> entries, int keyBits, SourceText source, int start, int end)
      implements Node {
    public Mapping(List<Entry> entries, Span span) {
      this(List.copyOf(entries), bits(entries), span.source(), span.start(), span.end());
    }

    static int bit(String key) {
      return 1 << ((key.hashCode() * 0x9E3779B1) >>> 27);
    }

    private static int bits(List<Entry> entries) {
      int bits = 0;
      for (Entry entry : entries) {
        bits |= bit(entry.key);
      }
      return bits;
    }

    /** An empty map, for a file that does not exist. */
    public static Mapping empty(Path file) {
      return new Mapping(List.of(), new Span(new SourceText(file, ""), 0, 0));
    }

    @Override
    public Span span() {
      return new Span(source, start, end);
    }

    public @Nullable Entry entry(String key) {
      return (keyBits & bit(key)) == 0 ? null : search(key);
    }

    private @Nullable Entry search(String key) {
      int hash = key.hashCode();
      for (int i = 0, size = entries.size(); i < size; i++) {
        Entry entry = entries.get(i);
        if (entry.key.hashCode() == hash && entry.key.equals(key)) {
          return entry;
        }
      }
      return null;
    }

    public @Nullable Node get(String key) {
      Entry entry = entry(key);
      return entry == null ? null : entry.value();
    }

    public boolean has(String key) {
      return entry(key) != null;
    }

    public Node require(String key) {
      Node value = get(key);
      if (value == null) {
        throw new Fault(Code.MISSING_KEY, "'" + key + "' is missing here", span());
      }
      return value;
    }

    /** The value at {@code key} as {@code reader} sees it, or {@code fallback} without one. */
    public <T> T read(String key, Function<Node, T> reader, T fallback) {
      Node value = get(key);
      return value == null ? fallback : reader.apply(value);
    }

    /** The same, but a faulty value is reported and gives {@code fallback} too. */
    public <T> T read(String key, Function<Node, T> reader, T fallback, Diagnostics diagnostics) {
      Node value = get(key);
      return value == null
          ? fallback
          : diagnostics.attempt(() -> reader.apply(value)).orElse(fallback);
    }

    /**
     * The map at {@code key}; an empty one if there is none, or something else, which is reported.
     */
    public Mapping section(String key, Diagnostics diagnostics) {
      return read(key, Node::asMapping, new Mapping(List.of(), span()), diagnostics);
    }

    /** Each item of the list at {@code key} that {@code reader} accepts. The rest are reported. */
    public <T> List<T> readAll(String key, Function<Node, T> reader, Diagnostics diagnostics) {
      List<T> items = new ArrayList<>();
      for (Node item : read(key, Node::asList, List.<Node>of())) {
        diagnostics.attempt(() -> reader.apply(item)).ifPresent(items::add);
      }
      return List.copyOf(items);
    }

    /** This map with {@code upper} on top. Maps merge at any depth; anything else is replaced. */
    public Mapping overriddenBy(Mapping upper) {
      Map<String, Entry> merged = new LinkedHashMap<>();
      entries.forEach(entry -> merged.put(entry.key(), entry));
      for (Entry entry : upper.entries) {
        Entry lower = merged.get(entry.key());
        merged.put(
            entry.key(),
            lower != null
                    && lower.value() instanceof Mapping a
                    && entry.value() instanceof Mapping b
                ? new Entry(entry.key(), entry.keySpan(), a.overriddenBy(b))
                : entry);
      }
      return new Mapping(List.copyOf(merged.values()), upper.span());
    }

    /** This map with {@code value} at {@code key}, as {@link #overriddenBy} would put it. */
    public Mapping with(String key, Node value) {
      return overriddenBy(new Mapping(List.of(new Entry(key, value.span(), value)), span()));
    }

    /** This map without some keys. */
    public Mapping without(Collection<String> keys) {
      List<Entry> kept = new ArrayList<>(entries);
      kept.removeIf(entry -> keys.contains(entry.key()));
      return new Mapping(kept, span());
    }

    /** Reports each key that is not among {@code known}, with the nearest that is. */
    public Mapping allowOnly(List<String> known, Diagnostics diagnostics) {
      for (Entry entry : entries) {
        if (!known.contains(entry.key())) {
          diagnostics.add(
              Spelling.unknown(Code.UNKNOWN_KEY, "key", entry.key(), known).at(entry.keySpan()));
        }
      }
      return this;
    }

    @Override
    public String describe() {
      return "a map";
    }
  }
}
