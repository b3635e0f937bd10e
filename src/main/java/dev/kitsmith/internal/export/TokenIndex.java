package dev.kitsmith.internal.export;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The names that the {@code js} export gives to tokens, as data for the Vite plugin. */
public final class TokenIndex {
  private TokenIndex() {}

  /**
   * A JSON object for each token that has a custom property. None holds a value, so the list stays
   * the same while values are edited.
   */
  public static List<Map<String, Object>> of(
      Tokens tokens, CustomProperties properties, String prefix) {
    List<Map<String, Object>> index = new ArrayList<>();
    for (Token token : tokens.all()) {
      if (token.hasProperty()) {
        index.add(
            Json.object(
                "path", token.name(),
                "identifier", JsFormat.name(prefix, token),
                "property", properties.name(token),
                "comment", TokenComments.docComment(token, "", JsFormat::inComment)));
      }
    }
    return index;
  }
}
