package dev.kitsmith.internal.report;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;

/** The sizes past which input is refused, so that no file can exhaust time or memory. */
public final class Limits {
  public static final int TEXT_BYTES = 64 << 20;
  public static final int BINARY_BYTES = 1 << 30;
  public static final int NESTING = 200;
  public static final int NODES = 1_000_000;
  public static final int VALUE_CHARS = 1 << 20;
  public static final int ALL_VALUES_CHARS = 64 << 20;
  public static final int COLUMNS = 1_000;
  public static final int ICON_PIXELS = 4_096;
  public static final int SHEET_PIXELS = 16_384;
  public static final int SCRIPT_SECONDS = 20;
  public static final int SCRIPT_MEGABYTES = 256;

  private Limits() {}

  /** An error such as "nesting is past the limit of 200 levels", for the caller to place. */
  public static Diagnostic exceeded(String subject, String limit) {
    return Code.LIMIT.error(subject + " is past the limit of " + limit);
  }

  /** Refuses a {@code depth} past {@link #NESTING}. */
  public static void checkNesting(int depth, Span span) {
    if (depth > NESTING) {
      throw new Fault(exceeded("nesting", NESTING + " levels").at(span));
    }
  }

  /** Refuses a {@code count} past {@link #NODES}. */
  public static void checkNodes(long count, Span span) {
    if (count > NODES) {
      throw new Fault(exceeded("the expanded input", "one million tokens or nodes").at(span));
    }
  }

  /** For an input that is within every limit, and still too much for the heap. */
  public static Diagnostic outOfMemory() {
    return Code.MEMORY
        .error("this input needs more memory than Java was given")
        .withNote("raise it with, for example, KITSMITH_OPTS=-Xmx2g");
  }
}
