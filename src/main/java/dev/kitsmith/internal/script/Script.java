package dev.kitsmith.internal.script;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.TextEdits;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.script.ScriptToken.Kind;

/** A JavaScript file with its tokens. */
record Script(SourceText source, ScriptTokens tokens) {
  /** The engine counts only line feeds, so other line breaks become those, at the same offsets. */
  static Script of(SourceText source) {
    return new Script(source, new ScriptTokens(withLineFeeds(source.text())));
  }

  private static String withLineFeeds(String text) {
    return text.indexOf('\r') < 0 ? text : text.replaceAll("\r(?!\n)", "\n");
  }

  /** Edits to the text, which already make a comment of a first line such as {@code #!node}. */
  TextEdits edits() {
    TextEdits edits = new TextEdits(withLineFeeds(source.text()));
    return source.text().startsWith("#!") ? edits.replace(0, 2, "//") : edits;
  }

  /** Whether the token at an index begins an {@code import} or an {@code export} statement. */
  boolean isModuleStatement(int index) {
    ScriptToken token = tokens.get(index);
    ScriptToken next = tokens.get(index + 1);
    return token.depth() == 0
        && (token.is("export") || (token.is("import") && !next.is("(") && !next.is(".")));
  }

  /** Whether it is an ECMAScript module. The syntax tells, as it does for a bundler. */
  boolean isModule() {
    for (int i = 0; i < tokens.size(); i++) {
      if (isModuleStatement(i)) {
        return true;
      }
    }
    return FileNames.extension(source.file()).equals("mjs");
  }

  boolean mayExport() {
    for (int i = 0; i < tokens.size(); i++) {
      ScriptToken token = tokens.get(i);
      if ((token.is("export") && token.depth() == 0)
          || token.is("exports")
          || (token.kind() == Kind.PROPERTY
              && token.text().equals("exports")
              && tokens.get(i - 2).is("module"))) {
        return true;
      }
    }
    return false;
  }

  /** A line, without the white space at its ends. */
  Span line(int number) {
    int line = Math.min(number, source.lineAt(source.text().stripTrailing().length()));
    String text = source.line(line);
    int start = source.startOfLine(line) + text.length() - text.stripLeading().length();
    return new Span(source, start, start + text.strip().length());
  }

  Span span(ScriptToken token) {
    return new Span(source, token.start(), token.end());
  }
}
