package dev.kitsmith.internal.tokens;

import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.List;

/** Words the one warning for all the tokens that an export cannot hold. */
public final class OmittedTokens {
  private OmittedTokens() {}

  /**
   * Names the first token and counts the others. Without any, it reports nothing.
   *
   * @param lead what stands before the token's name, such as "Android cannot express"
   */
  public static void warn(List<Token> omitted, String lead, String note, Diagnostics diagnostics) {
    if (!omitted.isEmpty()) {
      Token first = omitted.get(0);
      String others = omitted.size() == 1 ? "" : ", or " + (omitted.size() - 1) + " more like it";
      diagnostics.add(
          Code.NOT_EXPORTED
              .warning(lead + " " + first.name() + " (" + first.value().css() + ")" + others)
              .at(first.span())
              .withNote(note));
    }
  }
}
