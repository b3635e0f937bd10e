package dev.kitsmith.internal.script;

import dev.kitsmith.internal.script.ScriptToken.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What can be told of a script without running it.
 *
 * @param declared the names that it declares at its top level
 * @param registered the strings that it gives first to a top-level {@code .declare()} or {@code
 *     .define()}, which keep their code until a block or a module of that name is needed
 * @param names the variables and functions that it mentions
 * @param strings its string and template literals, as typed
 * @param runsAtLoad whether its top level does more than declare and register
 */
public record ScriptOutline(
    Set<String> declared,
    Set<String> registered,
    Set<String> names,
    List<String> strings,
    boolean runsAtLoad) {
  private static final Set<String> DECLARATIONS =
      Set.of("function", "class", "const", "let", "var");
  private static final Set<String> REGISTRATIONS = Set.of("declare", "define");
  private static final Set<String> CONTROL_FLOW =
      Set.of("if", "for", "while", "do", "switch", "try", "await");

  public static ScriptOutline of(String script) {
    ScriptTokens tokens = new ScriptTokens(script);
    Set<String> declared = new HashSet<>();
    Set<String> registered = new HashSet<>();
    Set<String> names = new HashSet<>();
    List<String> strings = new ArrayList<>();
    boolean runs = false;
    for (int i = 0; i < tokens.size(); i++) {
      ScriptToken token = tokens.get(i);
      if (token.kind() == Kind.NAME) {
        names.add(token.text());
      } else if (token.kind() == Kind.STRING || isTemplate(token)) {
        strings.add(token.unquoted());
      }
      if (token.depth() > 0) {
        continue;
      }
      ScriptToken previous = tokens.get(i - 1);
      if (token.kind() == Kind.NAME && DECLARATIONS.contains(previous.text())) {
        declared.add(token.text());
      } else if (token.is("(")
          && previous.kind() == Kind.PROPERTY
          && REGISTRATIONS.contains(previous.text())
          && tokens.get(i + 1).kind() == Kind.STRING
          && !tokens.get(i - 3).is("customElements")) {
        registered.add(tokens.get(i + 1).unquoted());
      } else {
        runs |= hasEffect(tokens, i);
      }
    }
    return new ScriptOutline(declared, registered, names, strings, runs);
  }

  private static boolean isTemplate(ScriptToken token) {
    return token.text().contains("`") || token.text().endsWith("${");
  }

  /** Whether a top-level token is part of a call, of a change to an object, or of control flow. */
  private static boolean hasEffect(ScriptTokens tokens, int index) {
    ScriptToken token = tokens.get(index);
    ScriptToken previous = tokens.get(index - 1);
    if (token.is("(")) {
      boolean parameters =
          previous.is("function")
              || tokens.get(index - 2).is("function")
              || tokens.get(tokens.closing(index) + 1).is("=>");
      return !parameters;
    }
    if (token.is("=")) {
      return !DECLARATIONS.contains(tokens.get(index - 2).text());
    }
    if (token.is("{")) {
      return previous.kind() == Kind.END || previous.is(";") || previous.is("}");
    }
    return token.kind() == Kind.NAME && CONTROL_FLOW.contains(token.text());
  }
}
