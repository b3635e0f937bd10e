package dev.kitsmith.internal.css;

import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * The inside of an attribute selector, such as {@code href^="#" i}.
 *
 * @param operator such as {@code =} or {@code ^=}; empty if the attribute only has to be there
 * @param operand the name or string after the operator; null if there is no operator
 */
public record AttributeSelector(
    String name, String operator, @Nullable ComponentValue operand, boolean ignoresCase) {
  /** Null if the test is not valid, or names a namespace. */
  static @Nullable AttributeSelector parse(CssValue test) {
    if (test.isEmpty() || test.get(0).kind() != TokenKind.IDENT) {
      return null;
    }
    if (test.size() == 1) {
      return new AttributeSelector(test.get(0).value(), "", null, false);
    }
    int index = test.get(1).isDelim('=') ? 2 : 3;
    if (test.size() != index + 1 && test.size() != index + 2) {
      return null;
    }
    String operator = test.slice(1, index).text();
    ComponentValue operand = test.get(index);
    String flag = test.slice(index + 1, test.size()).text().toLowerCase(Locale.ROOT);
    boolean valid =
        List.of("=", "~=", "|=", "^=", "$=", "*=").contains(operator)
            && (operand.kind() == TokenKind.IDENT || operand.kind() == TokenKind.STRING)
            && List.of("", "i", "s").contains(flag);
    return valid
        ? new AttributeSelector(test.get(0).value(), operator, operand, flag.equals("i"))
        : null;
  }

  /** Whether the test holds for an attribute's value, which is null if there is no attribute. */
  public boolean matches(@Nullable String attribute) {
    if (attribute == null || operand == null) {
      return attribute != null;
    }
    String value = ignoresCase ? attribute.toLowerCase(Locale.ROOT) : attribute;
    String wanted = ignoresCase ? operand.value().toLowerCase(Locale.ROOT) : operand.value();
    return switch (operator) {
      case "=" -> value.equals(wanted);
      case "~=" -> hasWord(value, wanted);
      case "|=" -> value.equals(wanted) || value.startsWith(wanted + "-");
      case "^=" -> !wanted.isEmpty() && value.startsWith(wanted);
      case "$=" -> !wanted.isEmpty() && value.endsWith(wanted);
      default -> !wanted.isEmpty() && value.contains(wanted);
    };
  }

  /** Whether a list that white space separates, such as a {@code class} attribute, has a word. */
  public static boolean hasWord(String list, String word) {
    for (StringTokenizer words = new StringTokenizer(list); words.hasMoreTokens(); ) {
      if (words.nextToken().equals(word)) {
        return true;
      }
    }
    return false;
  }
}
