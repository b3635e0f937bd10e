package dev.kitsmith.internal.script;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.css.TextEdits;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.script.ScriptToken.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes {@code import} and {@code export} out of a script, so that {@code modules.js} can run it as
 * a function. Every line keeps its number.
 */
final class ModuleRewriter {
  private static final String LINKER = "__kitsmithModule";
  private static final String DEFAULT = "__kitsmithDefault";

  private final Script script;
  private final ScriptTokens tokens;
  private final int firstLine;
  private final TextEdits edits;

  /** For each export that the module declares itself, the name of the variable. */
  private final Map<String, String> exports = new LinkedHashMap<>();

  private final List<Map<String, Object>> requests = new ArrayList<>();
  private int at;

  ModuleRewriter(Script script, int firstLine, TextEdits edits) {
    this.script = script;
    this.tokens = script.tokens();
    this.firstLine = firstLine;
    this.edits = edits;
  }

  /** Makes the edits, and returns a {@code Source} of {@code modules.js}. */
  Map<String, Object> rewrite() {
    for (int i = 0; i < tokens.size(); i++) {
      at = i + 1;
      if (script.isModuleStatement(i)) {
        if (tokens.get(i).is("import")) {
          importStatement(i);
        } else {
          exportStatement(i);
        }
        i = at - 1;
      } else if (tokens.get(i).is("import")) {
        importExpression(i);
      }
    }
    boolean module = script.isModule();
    String code = (module ? publication() : "") + edits.apply();
    return Json.object(
        "kind",
        module ? "module" : "commonjs",
        "code",
        code,
        "line",
        firstLine,
        "requests",
        requests);
  }

  private String publication() {
    StringBuilder code = new StringBuilder(LINKER + ".publish({");
    exports.forEach(
        (name, variable) ->
            code.append('[')
                .append(Json.compact(name))
                .append("]: () => ")
                .append(variable)
                .append(','));
    return code.append("}); yield; ").toString();
  }

  private void importExpression(int keyword) {
    ScriptToken token = tokens.get(keyword);
    if (peek().is(".")) {
      edits.replace(token.start(), token.end(), LINKER);
    } else if (peek().is("(") && !tokens.get(tokens.closing(at) + 1).is("{")) {
      edits.replace(token.start(), token.end(), LINKER + ".import");
    }
  }

  private void importStatement(int first) {
    Map<String, String> imports = new LinkedHashMap<>();
    if (peek().kind() != Kind.STRING) {
      do {
        if (take("*")) {
          expect("as");
          imports.put(name(), "*");
        } else if (peek().is("{")) {
          imports.putAll(nameList());
        } else {
          imports.put(name(), "default");
        }
      } while (take(","));
      expect("from");
    }
    request(first, imports, Map.of(), false);
  }

  private void exportStatement(int first) {
    if (take("*")) {
      Map<String, String> named = take("as") ? Map.of(name(), "*") : Map.of();
      expect("from");
      request(first, Map.of(), named, named.isEmpty());
    } else if (peek().is("{")) {
      Map<String, String> names = nameList();
      if (take("from")) {
        request(first, Map.of(), names, false);
      } else {
        exports.putAll(names);
        replaceFrom(first, ";");
      }
    } else if (take("default")) {
      String declared = declaredName();
      exports.put("default", declared == null ? DEFAULT : declared);
      if (declared == null) {
        endAnonymousDeclaration();
      }
      replaceFrom(first, declared == null ? "const " + DEFAULT + " =" : "");
    } else {
      replaceFrom(first, "");
      String declared = declaredName();
      for (String name : declared == null ? DeclaredVariables.at(at, script) : List.of(declared)) {
        exports.put(name, name);
      }
    }
  }

  /** The name of the function or class that is declared here, if one is. */
  private @Nullable String declaredName() {
    int keyword = peek().is("async") ? at + 1 : at;
    if (!tokens.get(keyword).is("function") && !tokens.get(keyword).is("class")) {
      return null;
    }
    ScriptToken name = tokens.get(tokens.get(keyword + 1).is("*") ? keyword + 2 : keyword + 1);
    return name.kind() == Kind.NAME && !name.is("extends") ? name.text() : null;
  }

  /** As an expression, a function or a class needs a semicolon where the declaration had none. */
  private void endAnonymousDeclaration() {
    ScriptToken keyword = tokens.get(peek().is("async") ? at + 1 : at);
    if (keyword.is("function") || keyword.is("class")) {
      int end = at;
      while (end < tokens.size() && !(tokens.get(end).is("}") && tokens.get(end).depth() == 0)) {
        end++;
      }
      edits.insert(tokens.get(end).end(), ";");
    }
  }

  /** Reads {@code {a, b as c}}, which gives {@code a} for {@code a} and {@code b} for {@code c}. */
  private Map<String, String> nameList() {
    Map<String, String> names = new LinkedHashMap<>();
    expect("{");
    while (!take("}")) {
      String original = name();
      names.put(take("as") ? name() : original, original);
      if (!peek().is("}")) {
        expect(",");
      }
    }
    return names;
  }

  private void request(
      int first, Map<String, String> imports, Map<String, String> reexports, boolean all) {
    if (peek().kind() != Kind.STRING) {
      throw expected("the module's name in quotes");
    }
    ScriptToken specifier = tokens.get(at++);
    // The attributes can only say that it is JSON, and so does its extension.
    if ((peek().is("with") || peek().is("assert")) && tokens.get(at + 1).is("{")) {
      at = tokens.closing(at + 1) + 1;
    }
    int line = firstLine + script.span(specifier).line() - 1;
    requests.add(
        Json.object(
            "specifier",
            specifier.unquoted(),
            "line",
            line,
            "imports",
            imports,
            "exports",
            reexports,
            "exportsAll",
            all));
    replaceFrom(first, ";");
  }

  /** Replaces the tokens that have been read, from the one at {@code first}. */
  private void replaceFrom(int first, String text) {
    int start = tokens.get(first).start();
    int end = tokens.get(at - 1).end();
    SourceText source = script.source();
    edits.replace(start, end, text + "\n".repeat(source.lineAt(end) - source.lineAt(start)));
  }

  private String name() {
    if (peek().kind() != Kind.NAME && peek().kind() != Kind.STRING) {
      throw expected("a name");
    }
    return tokens.get(at++).unquoted();
  }

  private ScriptToken peek() {
    return tokens.get(at);
  }

  private boolean take(String text) {
    boolean found = peek().is(text);
    at += found ? 1 : 0;
    return found;
  }

  private void expect(String text) {
    if (!take(text)) {
      throw expected("'" + text + "'");
    }
  }

  private Fault expected(String what) {
    return new Fault(Code.SYNTAX, "expected " + what + " here", script.span(peek()));
  }
}
