package dev.kitsmith.internal.serve;

import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.FileStamp;
import dev.kitsmith.internal.report.Limits;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.CRC32C;

/**
 * The state of a path at one moment, with symbolic links followed.
 *
 * @param attributes those of its {@link FileStamp}, which also says whether it is fresh
 * @param checksum the checksum of a file that was fresh, to detect such a write
 * @param children a folder's entries, without the hidden ones
 */
record FileState(Map<String, Object> attributes, boolean fresh, long checksum, Set<Path> children) {
  static final FileState MISSING = new FileState(Map.of(), false, 0, Set.of());

  /** The current state of the path, whose previous state is this one. */
  FileState refresh(Path path) {
    try {
      if (!Files.exists(path)) {
        return MISSING;
      }
      FileStamp now = FileStamp.of(path);
      boolean same = now.attributes().equals(attributes);
      if (same && !fresh) {
        return this;
      }
      return new FileState(now.attributes(), now.fresh(), 0, Set.of())
          .withContent(path, now.fresh() || same);
    } catch (IOException e) {
      return MISSING;
    }
  }

  private FileState withContent(Path path, boolean sum) {
    CRC32C crc = new CRC32C();
    Set<Path> entries = new HashSet<>();
    try {
      if (isFolder()) {
        try (DirectoryStream<Path> all =
            Files.newDirectoryStream(path, entry -> !FileNames.of(entry).startsWith("."))) {
          all.forEach(entries::add);
        }
      } else if (sum && is("isRegularFile") && size() <= Limits.TEXT_BYTES) {
        crc.update(Files.readAllBytes(path));
      }
      return new FileState(attributes, fresh, crc.getValue(), entries);
    } catch (IOException | DirectoryIteratorException e) {
      return this; // The build will say that it cannot be read.
    }
  }

  boolean isFolder() {
    return is("isDirectory");
  }

  /** Whether it is missing or empty, as a file is halfway through being saved. */
  boolean isBlank() {
    return !isFolder() && size() == 0;
  }

  /**
   * Whether both are the same file with the same content, or the same folder. A folder's entries
   * are not compared.
   */
  boolean matches(FileState other) {
    if (isFolder() && other.isFolder()) {
      return Objects.equals(attributes.get("fileKey"), other.attributes.get("fileKey"))
          && Objects.equals(attributes.get("mode"), other.attributes.get("mode"));
    }
    return attributes.equals(other.attributes) && checksum == other.checksum;
  }

  private boolean is(String attribute) {
    return attributes.get(attribute) instanceof Boolean value && value;
  }

  private long size() {
    return attributes.get("size") instanceof Long size ? size : 0;
  }
}
