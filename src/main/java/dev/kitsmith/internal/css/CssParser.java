package dev.kitsmith.internal.css;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Comment;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Parses the general grammar of CSS Syntax Level 3: rules, at-rules and declarations, nested to any
 * depth. It does not judge selectors, preludes or values, so unknown CSS passes through.
 *
 * <p>After a parse error it recovers as a browser does. The statement that holds the error is left
 * out, and whatever is still open at the end of the text is closed there.
 */
public final class CssParser {
  private final SourceText source;
  private final String css;
  private final boolean hasCarriageReturns;
  private final CssTokenizer tokens;
  private final UnaryOperator<Span> origins;

  /** Null if the first error is to be thrown. */
  private final @Nullable Consumer<Diagnostic> errors;

  /** The brackets that are open in the current statement, the innermost last. */
  private final List<TokenKind> brackets = new ArrayList<>();

  private int statements;

  private CssParser(
      SourceText source, UnaryOperator<Span> origins, @Nullable Consumer<Diagnostic> errors) {
    this.source = source;
    this.css = source.text();
    this.hasCarriageReturns = css.indexOf('\r') >= 0;
    this.tokens = new CssTokenizer(css);
    this.origins = origins;
    this.errors = errors;
  }

  /**
   * The rules of a file that will be joined to others. A parse error is a {@link Fault}, since
   * unbalanced text would swallow the next file. Errors that cannot do so are let through: a
   * semicolon between rules is dropped, and an invalid {@code url()} or escape stays as typed.
   */
  public static List<CssNode> parse(SourceText source) {
    return parse(source, span -> span);
  }

  /**
   * The same for generated text; {@code origins} leads from a place in it to where it came from.
   */
  public static List<CssNode> parse(SourceText source, UnaryOperator<Span> origins) {
    return new CssParser(source, origins, null).nodes(0, false);
  }

  /** The rules that a browser finds in a style sheet. Each parse error goes to {@code errors}. */
  public static List<CssNode> recover(
      SourceText source, UnaryOperator<Span> origins, Consumer<Diagnostic> errors) {
    return new CssParser(source, origins, errors).nodes(0, false);
  }

  /** The same for a list of declarations, such as a {@code style} attribute. */
  public static List<CssNode> recoverDeclarations(
      SourceText source, UnaryOperator<Span> origins, Consumer<Diagnostic> errors) {
    return new CssParser(source, origins, errors).nodes(0, true);
  }

  /** Reads up to the end of the text, or up to and with the bracket that closes the block. */
  private List<CssNode> nodes(int depth, boolean allowsDeclarations) {
    List<CssNode> nodes = new ArrayList<>();
    while (tokens.next() != TokenKind.EOF && !closesBlock(depth)) {
      TokenKind kind = tokens.kind();
      if (kind == TokenKind.COMMENT) {
        int end = checkClosed() ? tokens.end() - 2 : tokens.end();
        nodes.add(new Comment(css.substring(tokens.start() + 2, end)));
      } else if (css.charAt(tokens.start()) == Css.BYTE_ORDER_MARK) {
        tokens.seek(tokens.start() + 1);
      } else if (!isIgnored(kind, allowsDeclarations)) {
        CssNode node = statement(depth, allowsDeclarations);
        if (node != null) {
          nodes.add(node);
        }
      }
    }
    return List.copyOf(nodes);
  }

  private boolean closesBlock(int depth) {
    return depth > 0 && tokens.kind() == TokenKind.CLOSE_CURLY;
  }

  private boolean isIgnored(TokenKind kind, boolean allowsDeclarations) {
    if (kind == TokenKind.CDO || kind == TokenKind.CDC) {
      return !allowsDeclarations;
    }
    return kind == TokenKind.WHITESPACE
        || (kind == TokenKind.SEMICOLON && (allowsDeclarations || errors == null));
  }

  /** What comes before the block or the semicolon of a statement. Offsets are the text's. */
  private static final class Head {
    int start;
    int end;
    int colon = -1;
    List<Integer> commas = List.of();
    boolean hasComments;
    boolean valid = true;

    /** The quote and brackets that close what the end of the text left open. */
    String closers = "";
  }

  /** The statement that starts at the current token; null if it is not valid. */
  private @Nullable CssNode statement(int depth, boolean allowsDeclarations) {
    boolean atRule = css.charAt(tokens.start()) == '@';
    Head head = head(depth, atRule || allowsDeclarations);
    Span origin = origins.apply(new Span(source, head.start, head.end));
    Limits.checkNodes(++statements, origin);
    List<CssNode> children = null;
    if (tokens.kind() == TokenKind.OPEN_CURLY) {
      children = block(depth + 1);
    } else if (tokens.kind() == TokenKind.CLOSE_CURLY) {
      tokens.seek(head.end);
    }
    if (!head.valid) {
      return null;
    }
    if (atRule) {
      int name = CssTokenizer.endOfName(css, head.start + 1);
      // A space is written after the name, so no comment has to keep it apart.
      String prelude = text(head, endOfComments(name), head.end);
      return new AtRule(css.substring(head.start + 1, name), prelude, children, origin);
    }
    if (children != null && !isCustomProperty(head)) {
      return new Rule(selectors(head), children, origin);
    }
    if (head.colon <= head.start || !allowsDeclarations) {
      error(
          allowsDeclarations ? "expected property: value" : "expected a rule with { }", head.start);
      return null;
    }
    return new Declaration(
        text(head, head.start, head.colon), text(head, head.colon + 1, head.end), origin);
  }

  private List<CssNode> block(int depth) {
    int open = tokens.start();
    if (depth > Limits.NESTING) {
      Limits.checkNesting(depth, origins.apply(new Span(source, open, open + 1)));
    }
    List<CssNode> children = nodes(depth, true);
    if (tokens.kind() == TokenKind.EOF) {
      error("this '{' is not closed", open);
    }
    return children;
  }

  /** Moves to the token that ends the head of the current statement. */
  private Head head(int depth, boolean endsAtSemicolon) {
    Head head = new Head();
    head.start = tokens.start();
    int outermost = 0;
    for (TokenKind kind = tokens.kind(); kind != TokenKind.EOF; kind = tokens.next()) {
      if (brackets.isEmpty()) {
        if (kind == TokenKind.OPEN_CURLY
            ? !(endsAtSemicolon && isCustomProperty(head))
            : (kind == TokenKind.SEMICOLON && endsAtSemicolon) || closesBlock(depth)) {
          break;
        }
        outermost = tokens.start();
      }
      if (kind != TokenKind.IDENT && kind != TokenKind.WHITESPACE) {
        take(kind, head);
      }
    }
    head.end = tokens.start();
    if (tokens.kind() == TokenKind.EOF && CssText.isEscaped(css, head.end)) {
      reject(head, "the file ends in a backslash", head.end - 1);
    }
    if (!brackets.isEmpty()) {
      int bracket = CssTokenizer.endOfName(css, outermost);
      error("this '" + css.charAt(bracket) + "' is not closed", bracket);
      StringBuilder closers = new StringBuilder(head.closers);
      while (!brackets.isEmpty()) {
        closers.append(brackets.remove(brackets.size() - 1).closingBracket());
      }
      head.closers = closers.toString();
    }
    return head;
  }

  /** Notes what one token of a head means for its statement. */
  private void take(TokenKind kind, Head head) {
    int at = tokens.start();
    switch (kind) {
      case COLON -> head.colon = head.colon < 0 ? at : head.colon;
      case COMMA -> {
        if (brackets.isEmpty()) {
          head.commas = head.commas.isEmpty() ? new ArrayList<>() : head.commas;
          head.commas.add(at);
        }
      }
      case SEMICOLON -> {
        if (brackets.isEmpty()) {
          reject(head, "expected a rule with { }", head.start);
        }
      }
      case FUNCTION, OPEN_PAREN, OPEN_SQUARE, OPEN_CURLY -> brackets.add(kind);
      case CLOSE_PAREN, CLOSE_SQUARE, CLOSE_CURLY -> {
        if (!brackets.isEmpty() && brackets.get(brackets.size() - 1).closer() == kind) {
          brackets.remove(brackets.size() - 1);
        } else if (brackets.isEmpty()) {
          reject(head, "this '" + css.charAt(at) + "' closes nothing", at);
        } else {
          char expected = brackets.get(brackets.size() - 1).closingBracket();
          reject(head, "expected '" + expected + "' before this '" + css.charAt(at) + "'", at);
        }
      }
      case COMMENT -> {
        head.hasComments = true;
        checkClosed();
      }
      case BAD_STRING -> reject(head, "this is not closed", at);
      case STRING, URL, BAD_URL -> {
        if (!checkClosed()) {
          head.closers = kind == TokenKind.STRING ? css.substring(at, at + 1) : ")";
        }
        if (kind == TokenKind.BAD_URL && errors != null) {
          reject(head, "an address with spaces, quotes or brackets must be in quotes", at);
        }
      }
      case DELIM -> {
        if (css.charAt(at) == '\\' && errors != null) {
          reject(head, "this backslash escapes nothing", at);
        }
      }
      default -> {}
    }
  }

  /** The value of a custom property may hold curly brackets, which then start no block. */
  private boolean isCustomProperty(Head head) {
    return head.colon >= 0 && css.startsWith("--", head.start);
  }

  private List<String> selectors(Head head) {
    String[] selectors = new String[head.commas.size() + 1];
    int start = head.start;
    for (int i = 0; i < selectors.length; i++) {
      int end = i < head.commas.size() ? head.commas.get(i) : head.end;
      selectors[i] = text(head, start, end);
      start = end + 1;
    }
    return List.of(selectors);
  }

  /** A stretch of a head, trimmed, with line feeds for line breaks and without comments. */
  private String text(Head head, int start, int end) {
    String text =
        head.hasComments
            ? CssText.trim(withoutComments(start, end))
            : CssText.trim(css, start, end);
    if (end == head.end && !head.closers.isEmpty()) {
      text += head.closers;
    }
    return hasCarriageReturns ? text.replace("\r\n", "\n") : text;
  }

  /** An empty comment stays where the tokens on both sides might otherwise merge into one. */
  private String withoutComments(int start, int end) {
    StringBuilder text = new StringBuilder();
    CssTokenizer all = new CssTokenizer(css);
    all.seek(start);
    while (all.end() < end) {
      if (all.next() != TokenKind.COMMENT) {
        text.append(css, all.start(), all.end());
        continue;
      }
      int after = endOfComments(all.start());
      if (after < css.length()
          && !Css.isSpace(css.charAt(all.start() - 1))
          && !Css.isSpace(css.charAt(after))
          && ";{}".indexOf(css.charAt(after)) < 0) {
        text.append("/**/");
      }
      all.seek(after);
    }
    return text.toString();
  }

  private int endOfComments(int start) {
    CssTokenizer comments = new CssTokenizer(css);
    comments.seek(start);
    while (css.startsWith("/*", comments.end())) {
      comments.next();
    }
    return comments.end();
  }

  /** Reports the current string, address or comment if the text ended inside it. */
  private boolean checkClosed() {
    if (tokens.unclosed) {
      boolean comment = tokens.kind() == TokenKind.COMMENT;
      error(comment ? "this comment is not closed" : "this is not closed", tokens.start());
    }
    return !tokens.unclosed;
  }

  /** Marks a statement as not valid, and reports the first reason for that. */
  private void reject(Head head, String problem, int where) {
    if (head.valid) {
      error(problem, where);
    }
    head.valid = false;
  }

  private void error(String problem, int where) {
    Span place = origins.apply(new Span(source, where, where + 1));
    Diagnostic error = Code.SYNTAX.error("invalid CSS: " + problem).at(place);
    if (errors == null) {
      throw new Fault(error);
    }
    errors.accept(error);
  }
}
