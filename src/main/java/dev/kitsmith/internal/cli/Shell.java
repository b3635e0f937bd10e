package dev.kitsmith.internal.cli;

/** Spells text for Bourne shells. */
final class Shell {
  private Shell() {}

  static String quote(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
