package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.ComponentValue;
import dev.kitsmith.internal.css.ComponentValue.Block;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssProblem;
import dev.kitsmith.internal.css.CssSpecs;
import dev.kitsmith.internal.css.CssToken;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The part of {@link ValueTypos} that goes through one resolved value. A token may also be a name
 * or a sentence, so the less a value looks like CSS, the plainer a slip must be to count.
 */
final class ValueCheck {
  private static final int MOST_PROBLEMS = 10;

  private final Span span;
  private final ValueTypos.TokenNames tokens;
  private final List<CssProblem> problems = new ArrayList<>(0);

  ValueCheck(Span span, ValueTypos.TokenNames tokens) {
    this.span = span;
    this.tokens = tokens;
  }

  List<CssProblem> problemsIn(CssValue value, boolean isCss) {
    CssProblem colon = missingSpaceAfterColon(value);
    if (colon != null) {
      return List.of(colon);
    }
    add(NumberTypos.groupedDigits(value));
    if (problems.isEmpty()) {
      add(NumberTypos.decimalComma(asTyped(value)));
    }
    Deque<Block> pending = new ArrayDeque<>(4);
    visit(value, isCss, pending);
    while (!pending.isEmpty()) {
      Block block = pending.remove();
      visit(block.content(), isCss, pending);
      if (comparesLengths(block)) {
        add(NumberTypos.decimalComma(block.content()));
      }
    }
    return problems.isEmpty() || isCss || !isProse(value) ? problems : List.of();
  }

  private void visit(CssValue value, boolean isCss, Deque<Block> pending) {
    boolean besideCss = isCss || holdsCss(value);
    for (int i = 0; i < value.size() && problems.size() < MOST_PROBLEMS; i++) {
      ComponentValue part = value.get(i);
      if (part instanceof Block block) {
        // A leading dash marks a vendor's function or the author's own, whose rules are unknown.
        if (!block.value().startsWith("-")) {
          pending.add(block);
          add(block.kind() == TokenKind.FUNCTION ? FunctionTypos.problemWith(block, isCss) : null);
        }
      } else if (part.kind() == TokenKind.DIMENSION && startsWord(part) && endsWord(part)) {
        add(isWarnedOf((CssToken) part) ? null : NumberTypos.unit((CssToken) part, besideCss));
      } else if (part.isDelim('$') && startsWord(part) && i + 1 < value.size()) {
        add(sassVariable(part, value.get(i + 1)));
      } else if (part.kind() == TokenKind.STRING
          && part.source().startsWith("$", part.start() + 1)) {
        add(quotedSassVariable(part.value()));
      } else {
        add(NumberTypos.punctuation(value, i));
      }
    }
  }

  /**
   * Android's units in a DTCG object, apart from their number, get a warning when they are read.
   */
  private boolean isWarnedOf(CssToken dimension) {
    String unit = dimension.unit();
    return (unit.equals("dp") || unit.equals("sp")) && !span.text().contains(dimension.text());
  }

  /** A list in square brackets has lost its spacing by now, so it is read from its file again. */
  private CssValue asTyped(CssValue value) {
    return span.source().text().startsWith("[", span.start())
            && CssValue.parse(span).get(0) instanceof Block list
        ? list.content()
        : value;
  }

  /** Whether a bare number cannot be an argument beside one with a unit, as in {@code min()}. */
  private static boolean comparesLengths(Block call) {
    if (!List.of("clamp", "min", "max").contains(call.value())) {
      return false;
    }
    return call.content().parts().stream().anyMatch(it -> it.kind() == TokenKind.DIMENSION);
  }

  /** Finds {@code small:8px}, which was meant as a key and its value. */
  private @Nullable CssProblem missingSpaceAfterColon(CssValue value) {
    if (value.size() < 3
        || value.get(1).kind() != TokenKind.COLON
        || value.get(0).end() + 1 != value.get(2).start()
        || value.get(2).isDelim('/')) {
      return null;
    }
    String key = value.slice(0, 2).text();
    String file = span.source().text();
    // YAML reads lines like this one, below a key, as a single text.
    boolean belowKey =
        file.startsWith(key, span.start())
            && file.substring(span.source().startOfLine(span.line()), span.start()).isBlank();
    return belowKey || holdsCss(value.slice(2, 3))
        ? new CssProblem(
            key,
            "'" + key + "' is a part of this value, and not a key",
            "a key needs a space after its colon")
        : null;
  }

  private @Nullable CssProblem sassVariable(ComponentValue dollar, ComponentValue next) {
    String css = dollar.source();
    // With a colon it names an argument of a Sass function, which has a warning of its own.
    if (next.start() != dollar.end() || css.startsWith(":", next.end())) {
      return null;
    }
    if (next.kind() != TokenKind.IDENT) {
      return isCss(next) && span.text().contains("${")
          ? new CssProblem("${", "the $ before this reference stays in the CSS", "leave it out")
          : null;
    }
    int end = next.end();
    while (end < css.length() && (css.charAt(end) == '.' || Css.isNameCharacter(css.charAt(end)))) {
      end++;
    }
    String name = css.substring(next.start(), end);
    return notAReference(name, tokens.nearest(name).orElse(name));
  }

  /** A font's name is put in quotes, even if it was meant as a reference. */
  private @Nullable CssProblem quotedSassVariable(String text) {
    String name = text.substring(1);
    Optional<String> token = name.contains(".") ? tokens.nearest(name) : Optional.empty();
    return token.map(meant -> notAReference(name, meant)).orElse(null);
  }

  private static CssProblem notAReference(String name, String meant) {
    return new CssProblem(
        "$" + name,
        "$" + name + " is not a reference, and stays in the CSS",
        "write {" + meant + "}");
  }

  /** Whether there is a part that text does not have: a colour, a length, a custom property. */
  static boolean holdsCss(CssValue value) {
    for (ComponentValue part : value.parts()) {
      if (isCss(part)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCss(ComponentValue part) {
    return switch (part.kind()) {
      case HASH -> ColorParser.hex(part.text()) != null;
      case DIMENSION -> Quantity.isCssUnit(((CssToken) part).unit());
      case IDENT -> part.source().startsWith("--", part.start());
      case FUNCTION ->
          Arithmetic.isMathFunction(part.value()) || ColorParser.isColorFunction(part.value());
      default -> part.kind() == TokenKind.PERCENTAGE;
    };
  }

  /** Whether the value starts like a sentence, or has more than one word that CSS does not. */
  private static boolean isProse(CssValue value) {
    int foreign = 0;
    for (ComponentValue part : value.parts()) {
      if (part.kind() == TokenKind.IDENT && startsWord(part) && !CssSpecs.isKeyword(part.value())) {
        foreign += part.start() == 0 && Character.isUpperCase(part.value().charAt(0)) ? 2 : 1;
        if (foreign > 1) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean startsWord(ComponentValue part) {
    return part.start() == 0 || " ,(/*-".indexOf(part.source().charAt(part.start() - 1)) >= 0;
  }

  private static boolean endsWord(ComponentValue part) {
    String css = part.source();
    return part.end() == css.length() || " ,)/*!".indexOf(css.charAt(part.end())) >= 0;
  }

  private void add(@Nullable CssProblem problem) {
    if (problem != null) {
      problems.add(problem);
    }
  }
}
