package dev.kitsmith.internal.tokens.shape;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.value.Color;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.Quantity;
import dev.kitsmith.internal.tokens.value.TokenType;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Picks tokens by path, by type or by both.
 *
 * @param path a token or a group, with all that lies under it. A {@code *} is any text within one
 *     key, and {@code **} is any number of keys
 * @param type null for any
 * @param span where it is written, if it is
 */
public record TokenPattern(String path, @Nullable TokenType type, @Nullable Span span) {
  public static final String ANY_KEYS = "**";

  static TokenPattern read(Node node, Diagnostics diagnostics) {
    if (!(node instanceof Node.Mapping parts)) {
      return new TokenPattern(node.asText(), null, node.span());
    }
    parts.allowOnly(List.of("path", "type"), diagnostics);
    Node type = parts.get("type");
    return new TokenPattern(
        parts.read("path", Node::asText, ANY_KEYS),
        type == null ? null : readType(type),
        node.span());
  }

  static TokenType readType(Node node) {
    TokenType type = TokenType.named(node.asText());
    if (type == null) {
      List<String> known = Arrays.stream(TokenType.values()).map(TokenType::word).toList();
      throw new Fault(
          Spelling.unknown(Code.UNKNOWN_CHOICE, "type", node.asText(), known).at(node.span()));
    }
    return type;
  }

  /** The type that a token's file states, or else the one that a simple value implies. */
  public static @Nullable TokenType typeOf(Token token) {
    if (token.type() != null) {
      return token.type();
    }
    if (token.definition().value() instanceof Expr.Composite composite) {
      return composite.type();
    }
    if (token.value() instanceof Quantity number) {
      return number.isUnitless()
          ? TokenType.NUMBER
          : number.isDuration() ? TokenType.DURATION : TokenType.DIMENSION;
    }
    return token.value() instanceof Color ? TokenType.COLOR : null;
  }

  public boolean matches(Token token) {
    if (type != null && typeOf(token) != type) {
      return false;
    }
    return path.contains("*") ? fits(token.name()) : token.path().isWithin(path);
  }

  /** Follows every way through the pattern at once, so the time is never exponential. */
  private boolean fits(String name) {
    String[] parts = path.split("\\.", -1);
    BitSet reached = new BitSet();
    reach(0, parts, reached);
    for (String key : name.split("\\.", -1)) {
      if (reached.get(parts.length)) {
        return true;
      }
      BitSet next = new BitSet();
      for (int i = reached.nextSetBit(0); i >= 0; i = reached.nextSetBit(i + 1)) {
        if (fitsKey(parts[i], key)) {
          reach(parts[i].equals(ANY_KEYS) ? i : i + 1, parts, next);
        }
      }
      reached = next;
    }
    return reached.get(parts.length);
  }

  private static void reach(int part, String[] parts, BitSet reached) {
    int last = part;
    while (last < parts.length && parts[last].equals(ANY_KEYS)) {
      last++;
    }
    reached.set(part, last + 1);
  }

  private static boolean fitsKey(String part, String key) {
    String[] pieces = part.split("\\*", -1);
    if (pieces.length == 1 || !key.startsWith(pieces[0])) {
      return part.equals(key);
    }
    int at = pieces[0].length();
    for (int i = 1; i < pieces.length - 1 && at >= 0; i++) {
      int found = key.indexOf(pieces[i], at);
      at = found < 0 ? -1 : found + pieces[i].length();
    }
    return at >= 0 && key.substring(at).endsWith(pieces[pieces.length - 1]);
  }
}
