package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.report.Fault;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Changes files that another program may have open. Windows refuses that while a server sends the
 * file or a virus scanner reads it, also to a container or to WSL, so a refused change is tried
 * again.
 */
class HeldFiles {
  static final HeldFiles SYSTEM = new HeldFiles();

  /** The pauses double from the first to the last, and add up to 2.55 seconds. */
  private static final int FIRST_PAUSE_MILLIS = 10;

  private static final int LAST_PAUSE_MILLIS = 1280;

  /** One attempt to change the disk. */
  interface Change {
    void run() throws IOException;
  }

  /** Renames a file, in one step and over any that has the name. */
  void move(Path from, Path to) throws IOException {
    retry(() -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
  }

  void delete(Path file) throws IOException {
    retry(() -> Files.delete(file));
  }

  void retry(Change change) throws IOException {
    for (int millis = FIRST_PAUSE_MILLIS; ; millis *= 2) {
      try {
        change.run();
        return;
      } catch (IOException e) {
        if (!mayBeHeld(e) || millis > LAST_PAUSE_MILLIS || !pause(millis)) {
          throw e;
        }
      }
    }
  }

  /** Returns false if the thread is interrupted. */
  boolean pause(int millis) {
    try {
      Thread.sleep(millis);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** The fault for a change that was refused to the end. */
  static Fault fault(String action, Path file, IOException cause) {
    Fault fault = Fault.io(action, file, cause);
    return mayBeHeld(cause)
        ? new Fault(
            fault
                .diagnostic()
                .withNote("another program, such as a server or a virus scanner, may have it open"))
        : fault;
  }

  /** Java has no class for a sharing violation, and gives its reason in the system's language. */
  private static boolean mayBeHeld(IOException e) {
    return e instanceof AccessDeniedException || e.getClass() == FileSystemException.class;
  }
}
