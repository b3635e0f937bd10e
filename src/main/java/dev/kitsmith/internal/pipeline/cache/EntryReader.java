package dev.kitsmith.internal.pipeline.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.pipeline.Compilation;
import dev.kitsmith.internal.pipeline.OutputFile;
import dev.kitsmith.internal.query.Look;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Reads what {@link EntryWriter} wrote. */
final class EntryReader {
  private final ByteBuffer in;
  private final List<Object> shared = new ArrayList<>();

  private EntryReader(ByteBuffer in) {
    this.in = in;
  }

  /** Null if the bytes are damaged, or answer another request and so may have another format. */
  static @Nullable Entry read(byte[] bytes, String request) {
    int length = bytes.length - Long.BYTES;
    if (length < Integer.BYTES) {
      return null;
    }
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 0, length);
    EntryReader reader = new EntryReader(ByteBuffer.wrap(bytes));
    return reader.in.getLong(length) == checksum.getValue() && reader.text().equals(request)
        ? reader.entry()
        : null;
  }

  private Entry entry() {
    Path realOut = path();
    List<Look> looks = list(() -> new Look(EntryWriter.PROBES.get(in.get()), path(), in.getLong()));
    Compilation.Target target = new Compilation.Target(path(), text(), list(this::text));
    List<OutputFile> files = list(() -> new OutputFile(text(), shared(byte[].class, this::bytes)));
    List<Diagnostic> warnings = list(this::warning);
    Set<Path> inputs = new HashSet<>();
    looks.forEach(look -> inputs.add(look.path()));
    return new Entry(realOut, looks, new Compilation(target, files, Map.of(), warnings, inputs));
  }

  private Diagnostic warning() {
    return new Diagnostic(
        Diagnostic.Severity.WARNING,
        text(),
        text(),
        isPresent() ? path() : null,
        span(),
        list(() -> new Diagnostic.Note(text(), span())));
  }

  private @Nullable Span span() {
    return isPresent()
        ? new Span(
            shared(SourceText.class, () -> new SourceText(path(), text())),
            in.getInt(),
            in.getInt())
        : null;
  }

  private <T> T shared(Class<T> type, Supplier<T> read) {
    int number = in.getInt();
    if (number == shared.size()) {
      shared.add(read.get());
    }
    return type.cast(shared.get(number));
  }

  private <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      items.add(item.get());
    }
    return items;
  }

  private boolean isPresent() {
    return in.get() != 0;
  }

  private Path path() {
    return Path.of(text());
  }

  private String text() {
    return new String(bytes(), UTF_8);
  }

  private byte[] bytes() {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return bytes;
  }
}
