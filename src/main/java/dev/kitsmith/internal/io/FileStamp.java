package dev.kitsmith.internal.io;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;

/**
 * What the file system says of a path without reading it, with symbolic links followed.
 *
 * @param fresh whether it was written so recently that another write could leave the same
 *     attributes
 */
public record FileStamp(Map<String, Object> attributes, boolean fresh) {
  /** FAT, the coarsest file system, counts time in steps of two seconds. */
  private static final long FRESH_MILLIS = 2500;

  private static final String BASIC = "isDirectory,isRegularFile,size,lastModifiedTime,fileKey";

  /**
   * Includes {@code ctime} where there is one, which changes even if only the permissions do, or if
   * a copy keeps its original's modification time.
   */
  private static final String ATTRIBUTES =
      FileSystems.getDefault().supportedFileAttributeViews().contains("unix")
          ? "unix:ctime,mode," + BASIC
          : BASIC;

  public static FileStamp of(Path path) throws IOException {
    Map<String, Object> attributes = Files.readAttributes(path, ATTRIBUTES);
    boolean fresh =
        attributes.get("lastModifiedTime") instanceof FileTime time
            && Math.abs(System.currentTimeMillis() - time.toMillis()) < FRESH_MILLIS;
    return new FileStamp(attributes, fresh);
  }
}
