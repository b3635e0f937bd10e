package dev.kitsmith.internal.script;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.script.ScriptToken.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * A key in an object literal, at any depth of a script that is not run.
 *
 * @param values the string, {@code true} or {@code false} that it has, or the strings in its array.
 *     Whatever is computed is left out
 */
public record LiteralMember(String key, List<String> values) {
  /** In the order of the text, which may also be JSON or TypeScript. */
  public static List<LiteralMember> allIn(SourceText source) {
    ScriptTokens tokens = Script.of(source).tokens();
    List<LiteralMember> members = new ArrayList<>();
    for (int key = 0; key < tokens.size(); key++) {
      if (tokens.get(key + 1).is(":")
          && (tokens.get(key - 1).is("{") || tokens.get(key - 1).is(","))) {
        int value = key + 2;
        boolean list = tokens.get(value).is("[");
        List<String> values = new ArrayList<>();
        for (int i = list ? value + 1 : value;
            i <= (list ? tokens.closing(value) - 1 : value);
            i = (tokens.opens(i) ? tokens.closing(i) : i) + 1) {
          if (isPlain(tokens.get(i)) && !tokens.get(i - 1).is("+") && !tokens.get(i + 1).is("+")) {
            values.add(tokens.get(i).unquoted().replace("`", ""));
          }
        }
        members.add(new LiteralMember(tokens.get(key).unquoted(), values));
      }
    }
    return members;
  }

  private static boolean isPlain(ScriptToken token) {
    return token.kind() == Kind.STRING
        || token.is("true")
        || token.is("false")
        || (token.kind() == Kind.LITERAL && token.text().startsWith("`"));
  }
}
