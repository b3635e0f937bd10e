package dev.kitsmith.internal.pipeline.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.pipeline.Compilation;
import dev.kitsmith.internal.pipeline.OutputFile;
import dev.kitsmith.internal.query.Look;
import dev.kitsmith.internal.query.Probe;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes what {@link EntryReader} reads. Only the same program does, so the format has no version.
 */
final class EntryWriter {
  static final List<Probe> PROBES = List.of(Probe.values());

  private final DataOutputStream out;

  /** The number of each text and each file's bytes. Projects and warnings share many. */
  private final IdentityHashMap<Object, Integer> written = new IdentityHashMap<>();

  private EntryWriter(DataOutputStream out) {
    this.out = out;
  }

  static void write(String request, Entry entry, OutputStream stream) throws IOException {
    CRC32 checksum = new CRC32();
    DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new CheckedOutputStream(stream, checksum)));
    new EntryWriter(out).entry(request, entry);
    out.flush();
    out.writeLong(checksum.getValue());
    out.flush();
  }

  private void entry(String request, Entry entry) throws IOException {
    text(request);
    text(entry.realOut().toString());
    out.writeInt(entry.looks().size());
    for (Look look : entry.looks()) {
      out.writeByte(PROBES.indexOf(look.probe()));
      text(look.path().toString());
      out.writeLong(look.answer());
    }
    Compilation compilation = entry.compilation();
    target(compilation.target());
    out.writeInt(compilation.files().size());
    for (OutputFile file : compilation.files()) {
      text(file.path());
      if (isNew(file.bytes())) {
        out.writeInt(file.bytes().length);
        out.write(file.bytes());
      }
    }
    out.writeInt(compilation.diagnostics().size());
    for (Diagnostic warning : compilation.diagnostics()) {
      warning(warning);
    }
  }

  private void target(Compilation.Target target) throws IOException {
    text(target.folder().toString());
    text(target.ledger());
    out.writeInt(target.projects().size());
    for (String project : target.projects()) {
      text(project);
    }
  }

  private void warning(Diagnostic warning) throws IOException {
    text(warning.code());
    text(warning.message());
    out.writeBoolean(warning.file() != null);
    if (warning.file() != null) {
      text(warning.file().toString());
    }
    span(warning.span());
    out.writeInt(warning.notes().size());
    for (Diagnostic.Note note : warning.notes()) {
      text(note.message());
      span(note.span());
    }
  }

  private void span(@Nullable Span span) throws IOException {
    out.writeBoolean(span != null);
    if (span != null) {
      if (isNew(span.source())) {
        text(span.file().toString());
        text(span.source().text());
      }
      out.writeInt(span.start());
      out.writeInt(span.end());
    }
  }

  /** Writes the number of a shared thing, and says whether the thing itself has to follow. */
  private boolean isNew(Object shared) throws IOException {
    int next = written.size();
    Integer known = written.putIfAbsent(shared, next);
    out.writeInt(known == null ? next : known);
    return known == null;
  }

  private void text(String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }
}
