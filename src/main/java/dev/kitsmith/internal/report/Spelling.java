package dev.kitsmith.internal.report;

import dev.kitsmith.diagnostic.Diagnostic;
import java.util.Collection;
import java.util.Optional;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
  private static final int MOST_EDITS = 3;

  private Spelling() {}

  /** {@code diagnostic} with a "did you mean" note, if one of {@code known} is close enough. */
  public static Diagnostic suggest(Diagnostic diagnostic, String name, Collection<String> known) {
    return nearest(name, known)
        .map(match -> diagnostic.withNote("did you mean " + match + "?"))
        .orElse(diagnostic);
  }

  /** An error for a name that is not among {@code known}, with the nearest or else all of them. */
  public static Diagnostic unknown(Code code, String what, String name, Collection<String> known) {
    Diagnostic error = code.error("unknown " + what + " '" + name + "'");
    boolean listable = !known.isEmpty() && known.size() <= 30;
    return listable && nearest(name, known).isEmpty()
        ? error.withNote("expected one of " + String.join(", ", known))
        : suggest(error, name, known);
  }

  /** The first of the closest candidates, allowing about one edit in three letters. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    int allowed = Math.min(MOST_EDITS, Math.max(1, name.length() / 3));
    String best = null;
    for (String candidate : known) {
      int edits = distance(name, candidate, allowed);
      if (edits <= allowed) {
        best = candidate;
        allowed = edits - 1;
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * How many insertions, deletions, replacements and swaps of neighbours turn {@code a} into {@code
   * b}, letter case aside; or some number above {@code most} if that many do not.
   */
  public static int distance(String a, String b, int most) {
    return distance(a, 0, b, 0, most);
  }

  private static int distance(String a, int from, String b, int to, int most) {
    if (most < 0 || Math.abs((a.length() - from) - (b.length() - to)) > most) {
      return most + 1;
    }
    int i = from;
    int j = to;
    while (i < a.length() && j < b.length() && same(a.charAt(i), b.charAt(j))) {
      i++;
      j++;
    }
    if (i == a.length() || j == b.length()) {
      return a.length() - i + b.length() - j;
    }
    int rest = distance(a, i + 1, b, j + 1, most - 1);
    rest = Math.min(rest, distance(a, i + 1, b, j, most - 1));
    rest = Math.min(rest, distance(a, i, b, j + 1, most - 1));
    if (i + 1 < a.length()
        && j + 1 < b.length()
        && same(a.charAt(i), b.charAt(j + 1))
        && same(a.charAt(i + 1), b.charAt(j))) {
      rest = Math.min(rest, distance(a, i + 2, b, j + 2, most - 1));
    }
    return rest + 1;
  }

  private static boolean same(char a, char b) {
    return a == b || Character.toLowerCase(a) == Character.toLowerCase(b);
  }
}
