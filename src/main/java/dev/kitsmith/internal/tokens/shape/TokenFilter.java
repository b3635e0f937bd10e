package dev.kitsmith.internal.tokens.shape;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The tokens that match one of {@code only}, if that has any, and none of {@code except}. */
public record TokenFilter(List<TokenPattern> only, List<TokenPattern> except) {
  public static final TokenFilter ALL = new TokenFilter(List.of(), List.of());

  /** This filter, with the lists that a setting has in place of its own. */
  TokenFilter with(Node.Mapping setting, Diagnostics diagnostics) {
    Function<Node, TokenPattern> reader = node -> TokenPattern.read(node, diagnostics);
    return new TokenFilter(
        setting.has("only") ? setting.readAll("only", reader, diagnostics) : only,
        setting.has("except") ? setting.readAll("except", reader, diagnostics) : except);
  }

  List<TokenPattern> patterns() {
    List<TokenPattern> all = new ArrayList<>(only);
    all.addAll(except);
    return all;
  }

  public boolean accepts(Token token) {
    return (only.isEmpty() || matchesAny(only, token)) && !matchesAny(except, token);
  }

  private static boolean matchesAny(List<TokenPattern> patterns, Token token) {
    for (TokenPattern pattern : patterns) {
      if (pattern.matches(token)) {
        return true;
      }
    }
    return false;
  }
}
