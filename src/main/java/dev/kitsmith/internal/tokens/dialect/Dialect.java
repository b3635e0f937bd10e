package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.internal.source.Node;

/** The ways in which a token file can be written. */
enum Dialect {
  PLAIN,
  DTCG;

  /** What {@code $dialect} says, or else what the file looks like. */
  static Dialect of(Node.Mapping root) {
    Node stated = root.get("$dialect");
    if (stated != null) {
      return stated.asChoice(values());
    }
    return hasDtcgKey(root) ? DTCG : PLAIN;
  }

  private static boolean hasDtcgKey(Node.Mapping map) {
    for (Node.Entry entry : map.entries()) {
      boolean marks =
          switch (entry.key()) {
            case "$value", "$ref", "$extends", "$type" -> true;
            default -> entry.value() instanceof Node.Mapping inner && hasDtcgKey(inner);
          };
      if (marks) {
        return true;
      }
    }
    return false;
  }
}
