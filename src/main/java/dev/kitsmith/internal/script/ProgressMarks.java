package dev.kitsmith.internal.script;

import dev.kitsmith.internal.css.TextEdits;
import dev.kitsmith.internal.script.ScriptToken.Kind;
import java.util.BitSet;

/**
 * Adds calls of {@code mark}, from {@code host.js}, where the engine would otherwise give no line
 * or too early a one. It has no stack trace when it is stopped at a limit, or when what is thrown
 * is no {@code Error}, so loops, functions and {@code throw} are marked. And it knows lines only at
 * statements and calls, so {@code return} and the values of an object literal, which may fill a
 * file, are marked too.
 */
record ProgressMarks(Script script, int firstLine, TextEdits edits) {
  void add() {
    ScriptTokens tokens = script.tokens();
    // For each depth, whether the bracket that is open there begins an object or an array.
    BitSet inLiteral = new BitSet();
    for (int i = 0; i < tokens.size(); i++) {
      ScriptToken token = tokens.get(i);
      ScriptToken next = tokens.get(i + 1);
      if (tokens.opens(i)) {
        inLiteral.set(token.depth() + 1, beginsLiteral(i, inLiteral.get(token.depth())));
      } else if (token.is(":") && inLiteral.get(token.depth()) && mayFail(i + 1)) {
        edits.insert(token.end(), mark(next) + "?0:");
      } else if (token.is("while") && next.is("(")) {
        markWhile(i);
      } else if (token.is("for") && next.is("(")) {
        markFor(i);
      } else if ((token.is("throw") || token.is("return"))
          && isOperand(i + 1)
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

  /** Only where the bracket can be neither a block nor a destructuring pattern. */
  private boolean beginsLiteral(int bracket, boolean inLiteral) {
    ScriptTokens tokens = script.tokens();
    ScriptToken before = tokens.get(bracket - 1);
    return (tokens.get(bracket).is("{") || tokens.get(bracket).is("["))
        && !tokens.get(tokens.closing(bracket) + 1).is("=")
        && (before.is("=")
            || before.is("default")
            || (before.is("(") && bracket == 1)
            || (inLiteral && (before.is(":") || before.is(",") || before.is("["))));
  }

  /** A function is left alone, since it takes its name from the key that it follows. */
  private boolean mayFail(int value) {
    ScriptToken first = script.tokens().get(value);
    ScriptToken second = script.tokens().get(value + 1);
    return first.text().endsWith("${")
        || (first.kind() == Kind.NAME
            && !first.is("function")
            && !first.is("async")
            && !first.is("class")
            && !second.is("=>"));
  }

  /** The body is marked if there is one, since {@code while(a) {}} may also be a method. */
  private void markWhile(int keyword) {
    ScriptTokens tokens = script.tokens();
    int body = tokens.closing(keyword + 1) + 1;
    if (tokens.get(body).is("{")) {
      markBody(body, tokens.get(keyword));
    } else {
      edits.insert(tokens.get(keyword + 1).end(), mark(tokens.get(keyword)) + ",");
    }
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
    return tokens.opens(index) ? tokens.closing(index) : index + 1;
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
