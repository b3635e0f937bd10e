package dev.kitsmith.internal.css;

import dev.kitsmith.internal.css.CssSpecs.ValueKind;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * What may occur in the value of a property or a media feature, outside its functions. It says
 * nothing of the order or the number of the parts.
 *
 * @param keywords in lower case, without the names of colours and those that any property takes
 */
public record ValueGrammar(Set<ValueKind> kinds, List<String> keywords) {
  private static final int MOST_KEYWORDS_LISTED = 12;

  /** False only if a browser is sure to refuse the part: a function, for one, may give anything. */
  public boolean allows(ComponentValue part) {
    if (!(part instanceof CssToken token)) {
      return true;
    }
    return switch (token.kind()) {
      case IDENT -> allowsWord(token.value().toLowerCase(Locale.ROOT));
      case NUMBER -> has(ValueKind.NUMBER) || (token.number() == 0 && has(ValueKind.LENGTH));
      case PERCENTAGE -> has(ValueKind.PERCENTAGE);
      case DIMENSION -> kinds.stream().anyMatch(CssSpecs.measuredIn(token.unit())::contains);
      case HASH -> has(ValueKind.COLOR);
      case STRING -> has(ValueKind.STRING);
      case URL -> has(ValueKind.IMAGE);
      default -> true;
    };
  }

  /** The problem with a part that is not allowed in the property or feature {@code name}. */
  public CssProblem refusal(String name, ComponentValue part) {
    String text = part.text();
    String advice = part.kind() == TokenKind.IDENT ? CssProblem.suggest(text, keywords) : "";
    if (part.kind() == TokenKind.NUMBER && has(ValueKind.LENGTH)) {
      advice = "a length needs a unit, as in " + text + "px";
    } else if (part.kind() == TokenKind.STRING && keywords.contains(part.value())) {
      advice = "write it without quotes";
    } else if (advice.isEmpty() && !keywords.isEmpty() && keywords.size() <= MOST_KEYWORDS_LISTED) {
      advice = "its keywords are " + String.join(", ", keywords);
    }
    return new CssProblem(text, name + " does not take " + text, advice);
  }

  private boolean allowsWord(String word) {
    return has(ValueKind.IDENTIFIER)
        || keywords.contains(word)
        || word.startsWith("-")
        || (has(ValueKind.COLOR) && CssSpecs.isColorKeyword(word));
  }

  private boolean has(ValueKind kind) {
    return kinds.contains(kind);
  }
}
