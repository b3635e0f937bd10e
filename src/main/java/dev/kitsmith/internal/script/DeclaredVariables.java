package dev.kitsmith.internal.script;

import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.script.ScriptToken.Kind;
import java.util.ArrayList;
import java.util.List;

/** Finds the names in a declaration such as {@code const a = 1, {b, c: [d]} = e}. */
final class DeclaredVariables {
  private final Script script;
  private final ScriptTokens tokens;
  private final List<String> names = new ArrayList<>();

  private DeclaredVariables(Script script) {
    this.script = script;
    this.tokens = script.tokens();
  }

  /** The names that the statement declares whose first token has the index {@code keyword}. */
  static List<String> at(int keyword, Script script) {
    ScriptToken first = script.tokens().get(keyword);
    if (!first.is("const") && !first.is("let") && !first.is("var")) {
      throw new Fault(Code.SYNTAX, "expected a declaration after 'export'", script.span(first));
    }
    DeclaredVariables variables = new DeclaredVariables(script);
    int comma = keyword;
    do {
      variables.pattern(comma + 1);
      comma = variables.endOfItem(comma + 1);
    } while (script.tokens().get(comma).is(","));
    return variables.names;
  }

  private void pattern(int index) {
    ScriptToken first = tokens.get(index);
    Limits.checkNesting(first.depth(), script.span(first));
    if (first.kind() == Kind.NAME) {
      names.add(first.text());
    } else if (first.is("{") || first.is("[")) {
      for (int item = index + 1; item < tokens.closing(index); item = endOfItem(item) + 1) {
        int afterKey = tokens.get(item).is("[") ? tokens.closing(item) + 1 : item + 1;
        pattern(
            tokens.get(item).is("...")
                ? item + 1
                : tokens.get(afterKey).is(":") ? afterKey + 1 : item);
      }
    }
  }

  /** The index of the comma, the bracket or the end of the statement that follows an item. */
  private int endOfItem(int start) {
    int depth = tokens.get(start).depth();
    int index = start;
    for (; index < tokens.size(); index++) {
      ScriptToken token = tokens.get(index);
      if (token.depth() < depth
          || (token.depth() == depth && (token.is(",") || token.is(";")))
          || (token.depth() == 0 && index > start && beginsStatement(index))) {
        break;
      }
    }
    return index;
  }

  /** Whether JavaScript supplies a semicolon before the token. */
  private boolean beginsStatement(int index) {
    ScriptToken token = tokens.get(index);
    return token.startsLine()
        && token.kind() == Kind.NAME
        && !token.is("in")
        && !token.is("instanceof")
        && tokens.get(index - 1).endsExpression();
  }
}
