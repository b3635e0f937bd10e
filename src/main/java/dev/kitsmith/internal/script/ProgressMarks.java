package dev.kitsmith.internal.script;

import dev.kitsmith.internal.css.TextEdits;
import dev.kitsmith.internal.script.ScriptToken.Kind;

/**
 * Adds a call of {@code mark}, from {@code host.js}, to each loop, function and {@code throw}. The
 * engine gives no stack trace when it is stopped at a limit, or when what is thrown is no {@code
 * Error}, so the last mark gives the line instead.
 */
record ProgressMarks(Script script, int firstLine, TextEdits edits) {
  void add() {
    ScriptTokens tokens = script.tokens();
    for (int i = 0; i < tokens.size(); i++) {
      ScriptToken token = tokens.get(i);
      ScriptToken next = tokens.get(i + 1);
      if (token.is("while") && next.is("(") && !isMethod(i)) {
        edits.insert(next.end(), mark(token) + ",");
      } else if (token.is("for") && next.is("(")) {
        markFor(i);
      } else if (token.is("throw")
          && isOperand(i + 1)
          && !isMethod(i)
          && next.start() > token.end()) {
        edits.insert(next.start(), mark(token) + ",");
      } else if (token.is("=>")) {
        markBody(i + 1, token);
      } else if (token.is("function")) {
        int parameters = next.is("(") ? i + 1 : i + 2;
        markBody(tokens.closing(parameters) + 1, token);
      }
    }
  }

  /** A keyword can also name a method, as in {@code {throw(error) {}}}. */
  private boolean isMethod(int keyword) {
    ScriptTokens tokens = script.tokens();
    int end = tokens.closing(keyword + 1);
    boolean hasBody = tokens.get(keyword + 1).is("(") && tokens.get(end + 1).is("{");
    // A condition such as (true) or (a < b) cannot be a list of parameters.
    boolean mayBeParameters =
        end == keyword + 2
            || (end == keyword + 3
                && !tokens.get(end - 1).is("true")
                && tokens.get(end - 1).kind() == Kind.NAME)
            || tokens.get(keyword + 2).is("...")
            || tokens.get(keyword + 3).is(",");
    return hasBody && mayBeParameters;
  }

  private boolean isOperand(int index) {
    ScriptToken token = script.tokens().get(index);
    return !token.startsLine()
        && !token.is("as")
        && !token.is("import")
        && (token.kind() != Kind.PUNCTUATION || token.is("{") || token.text().startsWith("`"));
  }

  /** The mark goes before the condition, or into the body of a loop that has none. */
  private void markFor(int keyword) {
    ScriptTokens tokens = script.tokens();
    ScriptToken loop = tokens.get(keyword);
    int end = tokens.closing(keyword + 1);
    for (int i = keyword + 2; i < end; i = skipBrackets(i)) {
      if (tokens.get(i).is(";")) {
        boolean endless = tokens.get(i + 1).is(";");
        edits.insert(tokens.get(i).end(), endless ? "!" + mark(loop) : mark(loop) + ",");
        return;
      }
    }
    markBody(end + 1, loop);
  }

  private int skipBrackets(int index) {
    ScriptTokens tokens = script.tokens();
    return tokens.get(index + 1).depth() > tokens.get(index).depth()
        ? tokens.closing(index)
        : index + 1;
  }

  /** A body that starts with a string is left alone, since that may be {@code 'use strict'}. */
  private void markBody(int brace, ScriptToken owner) {
    ScriptTokens tokens = script.tokens();
    if (tokens.get(brace).is("{") && tokens.get(brace + 1).kind() != Kind.STRING) {
      edits.insert(tokens.get(brace).end(), mark(owner) + ";");
    }
  }

  private String mark(ScriptToken token) {
    return "__kitsmithMark(" + (firstLine + script.source().lineAt(token.start()) - 1) + ")";
  }
}
