package dev.kitsmith.internal.blocks.bundle;

import dev.kitsmith.internal.blocks.bundle.ScriptLexer.Kind;
import java.util.Set;

/** Drops a script's comments and white space. It renames nothing, and changes no token. */
public final class ScriptMinifier {
  /** No statement ends with one of these, so no semicolon is implied after it. */
  private static final String OPEN_ENDED = "([{,;:?.=+-*/%&|^!~<>";

  /** No statement starts with one of these. A star may: {@code *items() {}} after a field. */
  private static final String CONTINUING = ")]},;:?.=%&|^<>";

  /** Neighbours that would read as another operator, a comment or an end tag. */
  private static final Set<String> FUSING = Set.of("++", "--", "//", "/*", "<!", "</", "->");

  private final StringBuilder out = new StringBuilder();
  private Kind lastKind = Kind.SIGN;
  private String last = ";";
  private boolean spaced;

  private ScriptMinifier() {}

  /** The script without what it does not need; as it is, if it cannot be read for certain. */
  public static String minify(String script) {
    ScriptLexer lexer = new ScriptLexer(script);
    ScriptMinifier minifier = new ScriptMinifier();
    while (true) {
      boolean onNewLine = lexer.isAfterLineBreak();
      Kind kind = lexer.next();
      switch (kind) {
        case END -> {
          return minifier.out.toString();
        }
        case UNSURE -> {
          return script;
        }
        case SPACE, COMMENT -> minifier.gap(lexer.text());
        default -> minifier.code(kind, lexer.text(), onNewLine);
      }
    }
  }

  private void gap(String text) {
    if (text.startsWith("/*!")) {
      out.append(last.endsWith("/") ? " " : "").append(text);
    }
    spaced = true;
  }

  private void code(Kind kind, String text, boolean onNewLine) {
    if (onNewLine && mayImplySemicolon(kind, text)) {
      out.append('\n');
    } else if (spaced && wouldFuse(text.charAt(0))) {
      out.append(' ');
    }
    out.append(text);
    lastKind = kind;
    last = text;
    spaced = false;
  }

  private boolean mayImplySemicolon(Kind kind, String text) {
    return !(lastKind == Kind.SIGN && last.length() == 1 && OPEN_ENDED.contains(last))
        && !(kind == Kind.SIGN && text.length() == 1 && CONTINUING.contains(text));
  }

  private boolean wouldFuse(char next) {
    if (ScriptLexer.isWordPart(next)) {
      return lastKind == Kind.WORD || lastKind == Kind.NUMBER || lastKind == Kind.REGEX;
    }
    return (next == '.' && lastKind == Kind.NUMBER)
        || FUSING.contains(last.substring(last.length() - 1) + next);
  }
}
