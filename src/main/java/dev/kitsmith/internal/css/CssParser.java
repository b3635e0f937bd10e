package dev.kitsmith.internal.css;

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
import java.util.function.UnaryOperator;

/**
 * Parses the general grammar of CSS: rules, at-rules and declarations, nested to any depth. It does
 * not look inside selectors, preludes or values, so CSS that it has never heard of passes through.
 */
public final class CssParser {
  private final SourceText source;
  private final String css;
  private final UnaryOperator<Span> origins;
  private int at;
  private int statements;

  private CssParser(SourceText source, UnaryOperator<Span> origins) {
    this.source = source;
    this.css = source.text();
    this.origins = origins;
  }

  /** The rules of a file. Unbalanced text is a {@link Fault}, as it would swallow the next file. */
  public static List<CssNode> parse(SourceText source) {
    return parse(source, span -> span);
  }

  /**
   * The same for generated text; {@code origins} leads from a place in it to where it came from.
   */
  public static List<CssNode> parse(SourceText source, UnaryOperator<Span> origins) {
    CssParser parser = new CssParser(source, origins);
    List<CssNode> nodes = parser.nodes(0);
    if (parser.at < parser.css.length()) {
      throw parser.fault("this '}' closes nothing", parser.at);
    }
    return nodes;
  }

  private List<CssNode> nodes(int depth) {
    List<CssNode> nodes = new ArrayList<>();
    while (at < css.length() && css.charAt(at) != '}') {
      char c = css.charAt(at);
      if (Css.isSpace(c) || c == ';' || c == Css.BYTE_ORDER_MARK) {
        at++;
      } else if (css.startsWith("/*", at)) {
        int start = at;
        at = endOfComment(at);
        nodes.add(new Comment(css.substring(start + 2, at - 2)));
      } else {
        nodes.add(statement(depth));
      }
    }
    return List.copyOf(nodes);
  }

  private CssNode statement(int depth) {
    int start = at;
    String text = head();
    Span origin = origins.apply(new Span(source, start, at));
    Limits.checkNodes(++statements, origin);
    List<CssNode> children = css.startsWith("{", at) ? block(depth + 1) : null;
    if (text.startsWith("@")) {
      int end = 1;
      while (end < text.length() && Css.isNameCharacter(text.charAt(end))) {
        end++;
      }
      // A space is written after the name, so no comment has to keep it apart.
      String prelude = text.substring(text.startsWith("/**/", end) ? end + "/**/".length() : end);
      return new AtRule(text.substring(1, end), CssText.trim(prelude), children, origin);
    }
    if (children != null) {
      return new Rule(CssText.splitAtCommas(text), children, origin);
    }
    int colon = text.indexOf(':');
    if (colon <= 0 || depth == 0) {
      throw fault(depth == 0 ? "expected a rule with { }" : "expected property: value", start);
    }
    return new Declaration(
        CssText.trim(text.substring(0, colon)), CssText.trim(text.substring(colon + 1)), origin);
  }

  private List<CssNode> block(int depth) {
    int open = at++;
    if (depth > Limits.NESTING) {
      Limits.checkNesting(depth, origins.apply(new Span(source, open, at)));
    }
    List<CssNode> children = nodes(depth);
    if (at == css.length()) {
      throw fault("this '{' is not closed", open);
    }
    at++;
    return children;
  }

  /** The text up to the brace or semicolon that ends it, without comments. */
  private String head() {
    boolean custom = css.startsWith("--", at);
    StringBuilder text = null;
    int pending = at;
    int brackets = 0;
    int outermost = at;
    while (at < css.length()) {
      char c = css.charAt(at);
      if (brackets == 0 && (c == ';' || c == '}' || (c == '{' && !custom))) {
        break;
      }
      if (c == '/' && css.startsWith("*", at + 1)) {
        text = (text == null ? new StringBuilder() : text).append(css, pending, at);
        pending = at;
        while (css.startsWith("/*", pending)) {
          pending = endOfComment(pending);
        }
        text.append(separatesWords(at, pending) ? "/**/" : "");
        at = pending;
        continue;
      }
      int end = CssText.endOfAtom(css, at);
      if (end > css.length()) {
        throw fault(c == '\\' ? "the file ends in a backslash" : "this is not closed", at);
      }
      if (end == at + 1 && (c == '(' || c == '[' || c == '{')) {
        outermost = brackets++ == 0 ? at : outermost;
      } else if ((c == ')' || c == ']' || c == '}') && --brackets < 0) {
        throw fault("this '" + c + "' closes nothing", at);
      }
      at = end;
    }
    if (brackets > 0) {
      throw fault("this '" + css.charAt(outermost) + "' is not closed", outermost);
    }
    String head =
        text == null ? css.substring(pending, at) : text.append(css, pending, at).toString();
    return CssText.trim(head.indexOf('\r') < 0 ? head : head.replace("\r\n", "\n"));
  }

  /** Dropping a comment that stands between two characters could make one word of them. */
  private boolean separatesWords(int start, int end) {
    return end < css.length()
        && !Css.isSpace(css.charAt(start - 1))
        && !Css.isSpace(css.charAt(end))
        && ";{}".indexOf(css.charAt(end)) < 0;
  }

  private int endOfComment(int start) {
    int end = css.indexOf("*/", start + 2);
    if (end < 0) {
      throw fault("this comment is not closed", start);
    }
    return end + 2;
  }

  private Fault fault(String problem, int where) {
    return new Fault(
        Code.SYNTAX, "invalid CSS: " + problem, origins.apply(new Span(source, where, where + 1)));
  }
}
