package dev.kitsmith.internal.tokens;

import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Spelling;
import java.util.List;

/** Warns of a new token that was probably meant to override one of a lower layer. */
final class OverrideTypos {
  /** The search is quadratic, so it gives up on two huge layers that have few names in common. */
  private static final long MOST_COMPARISONS = 5_000_000;

  /** Shorter keys are usually steps of a scale, such as {@code sm} and {@code xs}, and no typos. */
  private static final int SHORTEST_KEY = 4;

  private OverrideTypos() {}

  static void warn(TokenLayer lower, TokenLayer upper, Diagnostics diagnostics) {
    long comparisons = 0;
    for (Definition added : upper.definitions().values()) {
      if (lower.definitions().containsKey(added.name())) {
        continue;
      }
      comparisons += lower.definitions().size();
      if (comparisons > MOST_COMPARISONS) {
        return;
      }
      for (Definition known : lower.definitions().values()) {
        if (Spelling.distance(added.name(), known.name(), 1) <= 1
            && !upper.definitions().containsKey(known.name())
            && warnIfTypo(added.path(), known.path(), diagnostics)) {
          break;
        }
      }
    }
  }

  private static boolean warnIfTypo(TokenPath added, TokenPath known, Diagnostics diagnostics) {
    List<TokenPath> steps = added.steps();
    List<String> meant = known.keys();
    for (int i = 0; i < Math.min(steps.size(), meant.size()); i++) {
      String typed = steps.get(i).key();
      if (typed.equals(meant.get(i))) {
        continue;
      }
      if (Math.max(typed.length(), meant.get(i).length()) < SHORTEST_KEY
          || withoutStep(typed).equals(withoutStep(meant.get(i)))) {
        return false;
      }
      diagnostics.add(
          Code.LIKELY_TYPO
              .warning(added + " overrides nothing, so it is a new token")
              .at(steps.get(i).span())
              .withNote("did you mean " + known + "?", known.span()));
      return true;
    }
    return false;
  }

  /**
   * The key without its step in a scale: {@code gray-} for {@code gray-100}, and {@code pad-} for
   * {@code pad-x}.
   */
  private static String withoutStep(String key) {
    return key.replaceAll("\\d+|(?<![a-zA-Z])[a-zA-Z]{1,3}$", "");
  }
}
