package dev.kitsmith.internal.report;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;

/**
 * Abandons one unit of work (a file, a token, an icon) over bad input. Whoever loops over the units
 * catches it, usually through {@link Diagnostics#attempt}, and goes on with the next.
 */
public final class Fault extends RuntimeException {
  private final Diagnostic diagnostic;

  public Fault(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  public Fault(Code code, String message, Span span) {
    this(code.error(message).at(span));
  }

  /** A fault for a file that the system would not read or write. */
  public static Fault io(String action, Path file, IOException cause) {
    return new Fault(Code.IO.error("cannot " + action + ": " + reason(cause)).in(file));
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException || cause instanceof NotDirectoryException) {
      return "a file stands where a folder is needed";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? "the system gave no reason" : reason;
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
