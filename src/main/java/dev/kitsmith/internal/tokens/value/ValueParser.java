package dev.kitsmith.internal.tokens.value;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssTokenizer;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.tokens.value.Expr.Template.Shape;
import dev.kitsmith.internal.tokens.value.Value.Separator;
import java.util.ArrayList;
import java.util.List;

/**
 * Parses a CSS value that may hold references, arithmetic and colour functions.
 *
 * <pre>
 * value = words ("," words)*
 * words = chain (space chain)*
 * chain = term (operator term)*
 * term  = atoms with nothing between them
 * </pre>
 */
public final class ValueParser {
  private final Cursor in;

  private ValueParser(Cursor in) {
    this.in = in;
  }

  /** Parses a value in which {@code /} divides only in brackets or beside another operator. */
  public static Expr parse(Node.Scalar scalar) {
    return parse(scalar, false);
  }

  public static Expr parse(Node.Scalar scalar, boolean slashDivides) {
    Cursor in = new Cursor(scalar);
    Expr value = new ValueParser(in).value(slashDivides);
    if (!in.atEnd()) {
      in.at++;
      throw in.bracketFault("this bracket closes nothing", in.at - 1);
    }
    if (value instanceof Expr.Series series) {
      ValueTypos.refuseDecimalComma(series, scalar.span());
    }
    return value;
  }

  /** The arguments of the call whose opening bracket has just been taken. */
  static List<Expr> arguments(Cursor in) {
    Expr all = new ValueParser(in).value(true);
    boolean several = all instanceof Expr.Series series && series.separator() == Separator.COMMA;
    return several ? all.parts() : List.of(all);
  }

  private Expr value(boolean divides) {
    List<Expr> items = new ArrayList<>(1);
    List<String> gaps = new ArrayList<>(0);
    in.skipSpace();
    items.add(words(divides));
    while (in.take(',')) {
      gaps.add(in.skipSpace() ? ", " : ",");
      items.add(words(divides));
    }
    return gaps.isEmpty() ? items.get(0) : new Expr.Series(Separator.COMMA, items, gaps);
  }

  private Expr words(boolean divides) {
    List<Expr> items = new ArrayList<>(1);
    while (!endsWords()) {
      int start = in.at;
      Expr word = chain(divides);
      if (!items.isEmpty()) {
        ValueTypos.refuseSpaceBeforeUnit(items.get(items.size() - 1), word, in, start);
      }
      items.add(word);
      in.skipSpace();
    }
    return Expr.series(Separator.SPACE, items);
  }

  private boolean endsWords() {
    return in.atEnd() || in.peek() == ',' || in.peek() == ')';
  }

  private Expr chain(boolean divides) {
    int start = in.at;
    Expr first = term(divides);
    if (in.atEnd()) {
      return first;
    }
    List<Expr> operands = new ArrayList<>(List.of(first));
    List<String> gaps = new ArrayList<>();
    StringBuilder operators = new StringBuilder();
    for (int end = in.at; ; end = in.at) {
      boolean spaced = in.skipSpace();
      char operator = in.peek();
      if (!isOperator(spaced, operands.get(operands.size() - 1))) {
        in.at = end;
        break;
      }
      in.at++;
      gaps.add((spaced ? " " : "") + operator + (in.skipSpace() ? " " : ""));
      operators.append(operator);
      operands.add(endsWords() ? new Expr.Literal(Value.Text.EMPTY) : term(divides));
    }
    if (gaps.isEmpty()) {
      return first;
    }
    return isArithmetic(operands, operators.toString(), divides)
        ? new Expr.Formula(operands, operators.toString(), in.from(start))
        : new Expr.Series(Separator.SLASH, operands, gaps);
  }

  /**
   * Whether an operator is at the cursor. A sign with a space before it and none after, as in
   * {@code 0 -1px}, starts the next item instead.
   */
  private boolean isOperator(boolean spaced, Expr left) {
    return switch (in.peek()) {
      case '*' -> true;
      case '/' -> in.peek(1) != '*';
      case '+', '-' -> !spaced || Cursor.isSpace(in.peek(1)) || endsAfterSign(left);
      default -> false;
    };
  }

  private boolean endsAfterSign(Expr left) {
    return in.peek(1) == Cursor.END && !(left instanceof Expr.Literal);
  }

  /**
   * Whether a chain of operands is to be computed. {@code 16 / 9} stays a CSS ratio, and {@code
   * Terms - 2} stays text.
   */
  private static boolean isArithmetic(List<Expr> operands, String operators, boolean divides) {
    if (!divides && operators.replace("/", "").isEmpty()) {
      return false;
    }
    boolean numbers = false;
    boolean prose = false;
    for (Expr operand : operands) {
      if (!(operand instanceof Expr.Literal literal)) {
        return true;
      }
      numbers |= literal.value() instanceof Quantity;
      prose |= !Arithmetic.isNumeric(literal.value()) && !literal.value().css().isEmpty();
    }
    return numbers && (!prose || operators.contains("*"));
  }

  private Expr term(boolean divides) {
    int start = in.at;
    if (in.peek() == '-' && (in.peek(1) == '{' || in.peek(1) == '(')) {
      in.at++;
      Expr operand = term(divides);
      return new Expr.Formula(
          List.of(new Expr.Literal(Quantity.of(-1, "")), operand), "*", in.from(start));
    }
    List<Expr> atoms = new ArrayList<>(1);
    do {
      atoms.add(atom());
    } while (!endsTerm(atoms, divides));
    if (atoms.size() == 1) {
      return ValueTypos.check(atoms.get(0), in, start);
    }
    boolean allLiterals = true;
    for (Expr atom : atoms) {
      allLiterals &= atom instanceof Expr.Literal;
    }
    Expr word =
        allLiterals
            ? Expr.text(in.since(start))
            : new Expr.Template(Shape.WORD, atoms, in.from(start));
    return ValueTypos.check(word, in, start);
  }

  private boolean endsTerm(List<Expr> atoms, boolean divides) {
    char c = in.peek();
    if (endsWords() || Cursor.isSpace(c) || c == '*' || c == '/') {
      return true;
    }
    Expr last = atoms.get(atoms.size() - 1);
    boolean literal = last instanceof Expr.Literal;
    boolean number = last instanceof Expr.Literal l && l.value() instanceof Quantity;
    if ((c != '+' && c != '-') || atoms.size() > 1 || (literal && !number)) {
      return false;
    }
    char next = in.peek(1);
    boolean digit = Css.isDigit(next) || next == '.';
    // A minus without spaces between two literal numbers is a range or a date, as in 1-5. It
    // subtracts only inside brackets.
    return next == '{' || next == '(' || (digit && (c == '+' || !literal || divides));
  }

  private Expr atom() {
    int start = in.at;
    Expr.Reference reference = in.takeReference(false);
    if (reference != null) {
      return reference;
    }
    if (in.peek() == '"' || in.peek() == '\'') {
      return TemplateParser.string(in);
    }
    if (in.peek() == '(') {
      return group();
    }
    int digits = CssTokenizer.endOfNumber(in.text, start);
    if (digits > start) {
      in.at = Quantity.endOfUnit(in.text, digits);
      Quantity quantity = Quantity.parse(in.since(start));
      if (quantity == null) {
        throw in.fault("this number is too large", start);
      }
      return new Expr.Literal(quantity);
    }
    do {
      in.skipAtom();
    } while (continuesWord(in.peek()));
    if (in.peek() == '(') {
      return TemplateParser.function(in, start);
    }
    Color color = ColorParser.parse(in.since(start));
    return color == null ? Expr.text(in.since(start)) : new Expr.Literal(color);
  }

  private static boolean continuesWord(char c) {
    return c == '\\' || (Css.isNameCharacter(c) && !Cursor.isSpace(c));
  }

  /** Brackets group arithmetic. Around anything else, such as a media feature, they stay. */
  private Expr group() {
    int start = in.at++;
    in.enter();
    Expr inside = value(true);
    in.leave(start);
    if (inside instanceof Expr.Formula || inside instanceof Expr.Reference) {
      return inside;
    }
    if (inside instanceof Expr.Literal literal && literal.value() instanceof Quantity) {
      return inside;
    }
    List<Expr> parts = List.of(Expr.text("("), inside, Expr.text(")"));
    return new Expr.Template(Shape.FUNCTION, parts, in.from(start));
  }
}
