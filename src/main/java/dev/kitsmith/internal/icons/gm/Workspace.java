package dev.kitsmith.internal.icons.gm;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A temporary folder for the files of one batch. It is deleted on close, or when the JVM shuts
 * down.
 */
final class Workspace implements AutoCloseable {
  private final Path folder;
  private final Thread onShutdown = new Thread(this::delete);
  private int files;

  Workspace(Path parent) throws IOException {
    folder = Files.createTempDirectory(parent, "kitsmith-gm-").toAbsolutePath();
    Runtime.getRuntime().addShutdownHook(onShutdown);
  }

  /** A path that is not in use yet. */
  Path newPath() {
    return folder.resolve("file" + files++);
  }

  Path write(byte[] content) throws IOException {
    return Files.write(newPath(), content);
  }

  @Override
  public void close() {
    delete();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and finds nothing left to do.
    }
  }

  private synchronized void delete() {
    File[] entries = folder.toFile().listFiles();
    for (File entry : entries == null ? new File[0] : entries) {
      entry.delete();
    }
    folder.toFile().delete();
  }
}
