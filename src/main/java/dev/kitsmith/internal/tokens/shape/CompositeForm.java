package dev.kitsmith.internal.tokens.shape;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.value.TokenType;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** How a token with members, such as typography or a border, is written. */
public enum CompositeForm {
  SHORTHAND,
  MEMBERS,
  BOTH;

  /** The types that have members by name. */
  public static final List<TokenType> TYPES =
      List.of(TokenType.TYPOGRAPHY, TokenType.BORDER, TokenType.SHADOW, TokenType.TRANSITION);

  /**
   * The {@code font} shorthand has no place for letter spacing, so typography needs its members.
   */
  public static CompositeForm usual(TokenType type) {
    return type == TokenType.TYPOGRAPHY ? BOTH : SHORTHAND;
  }

  /** Reads one form for all types, or a map with one for some of them. */
  static Map<TokenType, CompositeForm> read(Node node, Diagnostics diagnostics) {
    Map<TokenType, CompositeForm> forms = new EnumMap<>(TokenType.class);
    if (node instanceof Node.Mapping byType) {
      byType.allowOnly(TYPES.stream().map(TokenType::word).toList(), diagnostics);
    }
    for (TokenType type : TYPES) {
      Node form = node instanceof Node.Mapping byType ? byType.get(type.word()) : node;
      if (form != null) {
        forms.put(type, form.asChoice(values()));
      }
    }
    return forms;
  }
}
