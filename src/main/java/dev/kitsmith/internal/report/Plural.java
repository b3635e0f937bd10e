package dev.kitsmith.internal.report;

/** Numbers with their nouns, for messages. */
public final class Plural {
  private Plural() {}

  /** "1 error", "2 errors". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
