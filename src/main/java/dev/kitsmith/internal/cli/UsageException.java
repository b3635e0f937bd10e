package dev.kitsmith.internal.cli;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.report.Code;

/** A wrong call, as opposed to a fault in the input. */
final class UsageException extends RuntimeException {
  private final Diagnostic diagnostic;

  UsageException(Diagnostic diagnostic) {
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  UsageException(String message, Syntax syntax) {
    this(Code.USAGE.error(message).withNote("usage: " + syntax.usage() + " [OPTIONS]"));
  }

  Diagnostic diagnostic() {
    return diagnostic;
  }
}
