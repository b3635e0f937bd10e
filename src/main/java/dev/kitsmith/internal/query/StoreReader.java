package dev.kitsmith.internal.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link StoreWriter} wrote. The bytes have passed their checksum. */
public final class StoreReader {
  private final ByteBuffer in;
  private final List<Object> shared = new ArrayList<>();

  StoreReader(ByteBuffer in) {
    this.in = in;
  }

  public long number() {
    return in.getLong();
  }

  public double real() {
    return in.getDouble();
  }

  public boolean flag() {
    return in.get() != 0;
  }

  public String text() {
    return new String(sized(), UTF_8);
  }

  public Path path() {
    return Path.of(text());
  }

  public byte[] bytes() {
    return shared(byte[].class, this::sized);
  }

  public <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      items.add(item.get());
    }
    return items;
  }

  public <T> SortedMap<String, T> map(Supplier<T> value) {
    SortedMap<String, T> map = new TreeMap<>();
    for (int left = in.getInt(); left > 0; left--) {
      map.put(text(), value.get());
    }
    return map;
  }

  public Diagnostic warning() {
    return new Diagnostic(
        Diagnostic.Severity.WARNING,
        text(),
        text(),
        flag() ? path() : null,
        span(),
        list(() -> new Diagnostic.Note(text(), span())));
  }

  private @Nullable Span span() {
    if (!flag()) {
      return null;
    }
    SourceText source = shared(SourceText.class, () -> new SourceText(path(), text()));
    return new Span(source, in.getInt(), in.getInt());
  }

  private <T> T shared(Class<T> type, Supplier<T> read) {
    int number = in.getInt();
    if (number == shared.size()) {
      shared.add(read.get());
    }
    return type.cast(shared.get(number));
  }

  private byte[] sized() {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return bytes;
  }
}
