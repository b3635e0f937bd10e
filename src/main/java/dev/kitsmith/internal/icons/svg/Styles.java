package dev.kitsmith.internal.icons.svg;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.css.CssParser;
import dev.kitsmith.internal.css.CssText;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.util.ArrayList;
import java.util.List;

/** Parses a drawing's CSS. As in a browser, what is broken costs only itself; it gets a warning. */
public final class Styles {
  private final Span place;
  private final Diagnostics diagnostics;

  private Styles(SvgElement element, Diagnostics diagnostics) {
    this.place = element.span();
    this.diagnostics = diagnostics;
  }

  /** The rules of a {@code <style>} element; none if it is in another language. */
  public static List<CssNode> sheet(SvgElement style, Diagnostics diagnostics) {
    String type = style.attributes().getOrDefault("type", "");
    if (!type.isEmpty() && !type.equalsIgnoreCase("text/css")) {
      return List.of();
    }
    return new Styles(style, diagnostics).rules(style.text());
  }

  /** The declarations in an element's {@code style} attribute. */
  public static List<Declaration> inline(SvgElement element, Diagnostics diagnostics) {
    return new Styles(element, diagnostics)
        .declarations(element.attributes().getOrDefault("style", ""));
  }

  private List<CssNode> rules(String css) {
    List<CssNode> rules = new ArrayList<>();
    for (String piece : statements(css)) {
      String statement = withoutHtmlCommentMarks(piece.strip());
      List<CssNode> parsed = parse(statement);
      int open = statement.indexOf('{');
      if (parsed.isEmpty() && open > 0) {
        int end = statement.length() - (statement.endsWith("}") ? 1 : 0);
        for (CssNode head : parse(statement.substring(0, open) + "{}")) {
          if (head instanceof Rule rule) {
            rules.add(
                new Rule(
                    rule.selectors(), declarations(statement.substring(open + 1, end)), place));
          }
        }
      }
      rules.addAll(parsed);
    }
    return rules;
  }

  private static String withoutHtmlCommentMarks(String statement) {
    return statement.equals("-->") ? "" : statement.substring(statement.startsWith("<!--") ? 4 : 0);
  }

  private List<Declaration> declarations(String css) {
    List<Declaration> declarations = new ArrayList<>();
    for (String statement : statements(css)) {
      for (CssNode wrapper : parse("a{" + statement + "}")) {
        if (wrapper instanceof Rule rule) {
          for (CssNode child : rule.children()) {
            if (child instanceof Declaration declaration) {
              declarations.add(declaration);
            }
          }
        }
      }
    }
    return declarations;
  }

  /** Cuts after each semicolon and closing brace that is outside all others. */
  private static List<String> statements(String css) {
    List<String> statements = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int at = 0; at < css.length(); ) {
      char c = css.charAt(at);
      int end = css.startsWith("/*", at) ? endOfComment(css, at) : CssText.endOfAtom(css, at);
      at = Math.min(end, css.length());
      depth = Math.max(0, depth + (c == '{' ? 1 : c == '}' ? -1 : 0));
      if (at == css.length() || (depth == 0 && (c == ';' || c == '}'))) {
        statements.add(css.substring(start, at));
        start = at;
      }
    }
    return statements;
  }

  private static int endOfComment(String css, int start) {
    int end = css.indexOf("*/", start + 2);
    return end < 0 ? css.length() : end + 2;
  }

  private List<CssNode> parse(String css) {
    try {
      return CssParser.parse(new SourceText(place.file(), css), span -> place);
    } catch (Fault fault) {
      if (Code.LIMIT.matches(fault.diagnostic())) {
        throw fault;
      }
      diagnostics.add(
          Code.SVG_STYLE
              .warning(fault.diagnostic().message() + "; that part is passed over")
              .at(place));
      return List.of();
    }
  }
}
