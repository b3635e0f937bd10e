package dev.kitsmith.internal.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes what a {@link StoreReader} reads. Only the same program ever does, so the format has no
 * version.
 */
public final class StoreWriter {
  /** Writes one item of a list. */
  public interface ItemWriter<T> {
    void write(T item) throws IOException;
  }

  private final DataOutputStream out;

  /** The number of each source text and byte array. One that occurs again is written only once. */
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();

  StoreWriter(DataOutputStream out) {
    this.out = out;
  }

  public void number(long number) throws IOException {
    out.writeLong(number);
  }

  public void real(double real) throws IOException {
    out.writeDouble(real);
  }

  public void flag(boolean flag) throws IOException {
    out.writeBoolean(flag);
  }

  public void text(String text) throws IOException {
    sized(text.getBytes(UTF_8));
  }

  public void path(Path path) throws IOException {
    text(path.toString());
  }

  public void bytes(byte[] bytes) throws IOException {
    if (isNew(bytes)) {
      sized(bytes);
    }
  }

  public <T> void list(Collection<T> items, ItemWriter<T> writer) throws IOException {
    out.writeInt(items.size());
    for (T item : items) {
      writer.write(item);
    }
  }

  public <T> void map(SortedMap<String, T> map, ItemWriter<T> writer) throws IOException {
    list(
        map.entrySet(),
        entry -> {
          text(entry.getKey());
          writer.write(entry.getValue());
        });
  }

  public void warning(Diagnostic warning) throws IOException {
    text(warning.code());
    text(warning.message());
    out.writeBoolean(warning.file() != null);
    if (warning.file() != null) {
      path(warning.file());
    }
    span(warning.span());
    list(
        warning.notes(),
        note -> {
          text(note.message());
          span(note.span());
        });
  }

  private void span(@Nullable Span span) throws IOException {
    out.writeBoolean(span != null);
    if (span != null) {
      if (isNew(span.source())) {
        path(span.file());
        text(span.source().text());
      }
      out.writeInt(span.start());
      out.writeInt(span.end());
    }
  }

  /** Writes the number of an object, and says whether the object itself has to follow. */
  private boolean isNew(Object shared) throws IOException {
    int next = numbers.size();
    Integer known = numbers.putIfAbsent(shared, next);
    out.writeInt(known == null ? next : known);
    return known == null;
  }

  private void sized(byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }
}
