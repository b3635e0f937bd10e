package dev.kitsmith.internal.css;

import dev.kitsmith.internal.css.Selector.Combinator;
import dev.kitsmith.internal.css.Selector.Compound;
import dev.kitsmith.internal.css.Selector.Kind;
import dev.kitsmith.internal.css.Selector.Simple;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what makes a list of selectors invalid, by Selectors Level 4. */
public final class SelectorCheck {
  private static final Set<String> TAKE_SELECTORS =
      Set.of("is", "where", "not", "has", "host", "host-context");

  private SelectorCheck() {}

  /** The first problem, or null if there is none. */
  public static @Nullable CssProblem problemIn(String css) {
    Deque<Selector> pending = new ArrayDeque<>(Selector.parseList(CssValue.parse(css)));
    for (Selector selector : pending) {
      if (selector.compounds().get(0).combinator() != Combinator.NONE) {
        return new CssProblem(css, "a selector cannot start with a combinator", "");
      }
    }
    while (!pending.isEmpty()) {
      for (Compound compound : pending.remove().compounds()) {
        List<Simple> parts = compound.parts();
        if (parts.isEmpty()) {
          return new CssProblem(css, "a selector is missing beside a comma or a combinator", "");
        }
        for (int i = 0; i < parts.size(); i++) {
          Simple part = parts.get(i);
          CssProblem problem = problemWith(part, i == 0, css);
          if (problem != null) {
            return problem;
          }
          boolean hasArguments = part.arguments() != null && !part.arguments().isEmpty();
          if (hasArguments && TAKE_SELECTORS.contains(part.name())) {
            pending.addAll(part.selectors());
          }
        }
      }
    }
    return null;
  }

  private static @Nullable CssProblem problemWith(Simple part, boolean first, String css) {
    String text = css.substring(part.start(), part.end());
    if (part.kind() == Kind.PSEUDO_CLASS || part.kind() == Kind.PSEUDO_ELEMENT) {
      String name = (text.startsWith("::") ? "::" : ":") + part.name();
      return part.name().startsWith("-") || CssSpecs.pseudos().contains(name)
          ? null
          : CssProblem.unknown("selector", name, CssSpecs.pseudos());
    }
    boolean valid =
        switch (part.kind()) {
          case TYPE -> first;
          case ID -> CssValue.parse(text.substring(1)).get(0).kind() == TokenKind.IDENT;
          case ATTRIBUTE -> part.attribute() != null || text.contains("|");
          default -> part.kind() != Kind.UNKNOWN;
        };
    return valid
        ? null
        : new CssProblem(text, "'" + text + "' is not valid in a selector", advice(text));
  }

  private static String advice(String invalid) {
    return switch (invalid.charAt(0)) {
      case '=' -> "an attribute goes in square brackets, as in [data-theme=dark]";
      case '[' -> "write it as [name=word], or as [name=\"any text\"]";
      case '(' -> "a media query is not a selector";
      default -> "";
    };
  }
}
