package dev.kitsmith.internal.pipeline;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.io.Digests;
import dev.kitsmith.internal.io.FileBytes;
import dev.kitsmith.internal.query.Codec;
import dev.kitsmith.internal.query.StoreReader;
import dev.kitsmith.internal.query.StoreWriter;
import dev.kitsmith.internal.report.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a successful build gave, with a fingerprint in the place of each file. */
record BuildRecord(Compilation.Target target, List<Written> files, List<Diagnostic> warnings) {
  record Written(String path, long fingerprint) {}

  static BuildRecord of(Compilation compilation) {
    return new BuildRecord(
        compilation.target(),
        compilation.files().stream()
            .map(file -> new Written(file.path(), Digests.fingerprint(file.bytes())))
            .toList(),
        compilation.diagnostics());
  }

  /**
   * The compilation, with its files taken from the output folder; empty if any has changed there.
   */
  Optional<Compilation> readBack(Set<Path> inputs) {
    List<OutputFile> read = new ArrayList<>();
    for (Written file : files) {
      try {
        byte[] bytes = FileBytes.read(target.folder().resolve(file.path()), Limits.BINARY_BYTES);
        if (bytes == null || Digests.fingerprint(bytes) != file.fingerprint()) {
          return Optional.empty();
        }
        read.add(new OutputFile(file.path(), bytes));
      } catch (IOException gone) {
        return Optional.empty();
      }
    }
    return Optional.of(new Compilation(target, read, Map.of(), warnings, inputs));
  }

  static final class Format implements Codec<BuildRecord> {
    @Override
    public void write(BuildRecord build, StoreWriter out) throws IOException {
      out.path(build.target.folder());
      out.text(build.target.ledger());
      out.list(build.target.projects(), out::text);
      out.list(
          build.files,
          file -> {
            out.text(file.path());
            out.number(file.fingerprint());
          });
      out.list(build.warnings, out::warning);
    }

    @Override
    public BuildRecord read(StoreReader in) {
      return new BuildRecord(
          new Compilation.Target(in.path(), in.text(), in.list(in::text)),
          in.list(() -> new Written(in.text(), in.number())),
          in.list(in::warning));
    }
  }
}
