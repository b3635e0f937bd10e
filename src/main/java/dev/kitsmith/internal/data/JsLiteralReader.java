package dev.kitsmith.internal.data;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node.Scalar.Kind;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a JavaScript file that is one literal, or exports one, without running it. JSON5 is a part
 * of that. The result is what the module would export: {@code exports.blocks = []} gives a map.
 */
final class JsLiteralReader {
  private static final int LONGEST_NUMBER = 1_000;

  private final JsScanner words;
  private final Diagnostics diagnostics;
  private int nodes;

  private JsLiteralReader(SourceText source, Diagnostics diagnostics) {
    this.words = new JsScanner(source);
    this.diagnostics = diagnostics;
  }

  static Node read(SourceText source, Diagnostics diagnostics) {
    return new JsLiteralReader(source, diagnostics).module();
  }

  private Node module() {
    if (words.atString()) {
      Node.Scalar first = string();
      if (!first.text().equals("use strict")) {
        return last(first);
      }
    }
    words.take(';');
    int start = words.start();
    if (words.atEnd()) {
      return new Node.Scalar("", Kind.NULL, words.from(start));
    }
    if (words.take("export")) {
      expect("default");
    } else if (takeExports() && !words.take('=')) {
      return last(namedExports(start));
    }
    return last(value(1));
  }

  private boolean takeExports() {
    if (!words.take("module")) {
      return words.take("exports");
    }
    expect('.', "'.exports'");
    expect("exports");
    return true;
  }

  private Node namedExports(int start) {
    MappingBuilder exports = new MappingBuilder(diagnostics);
    do {
      expect('.', "'='");
      Node.Scalar key = key();
      expect('=', "'='");
      exports.add(new Node.Entry(key.text(), key.span(), value(2)));
      words.take(';');
    } while (takeExports());
    return exports.build(words.from(start));
  }

  private Node last(Node root) {
    words.take(';');
    if (!words.atEnd()) {
      throw words.unexpected("the end of the file");
    }
    return root;
  }

  private Node value(int depth) {
    int start = words.start();
    Span opening = words.span(start, start + 1);
    Limits.checkNodes(++nodes, opening);
    char first = words.peek();
    if (first == '{' || first == '[' || first == '(') {
      Limits.checkNesting(depth, opening);
      words.take(first);
      return first == '{'
          ? mapping(start, depth)
          : first == '[' ? sequence(start, depth) : parenthesized(depth);
    }
    if (words.atString()) {
      return string();
    }
    return atNumber() || first == '-' || first == '+' ? number() : constant();
  }

  private Node parenthesized(int depth) {
    Node inner = value(depth + 1);
    expect(')', "')'");
    return inner;
  }

  private Node mapping(int start, int depth) {
    MappingBuilder entries = new MappingBuilder(diagnostics);
    while (!words.take('}')) {
      Node.Scalar key = key();
      expect(':', "':'");
      entries.add(new Node.Entry(key.text(), key.span(), value(depth + 1)));
      if (words.peek() != '}') {
        expect(',', "',' or '}'");
      }
    }
    return entries.build(words.from(start));
  }

  private Node sequence(int start, int depth) {
    List<Node> items = new ArrayList<>(4);
    while (!words.take(']')) {
      items.add(value(depth + 1));
      if (words.peek() != ']') {
        expect(',', "',' or ']'");
      }
    }
    return new Node.Sequence(List.copyOf(items), words.from(start));
  }

  private Node.Scalar key() {
    if (words.atString()) {
      return string();
    }
    int start = words.start();
    if (words.peek() == '[') {
      throw JsScanner.code("a computed key", words.span(start, start + 1));
    }
    String name = Character.isDigit(words.peek()) ? words.number() : words.name();
    if (name.isEmpty()) {
      throw words.unexpected("a key");
    }
    if (words.peek() == '-') {
      throw new Fault(
          Code.SYNTAX,
          "a key with a hyphen needs quotes",
          words.span(start, start + name.length()));
    }
    return new Node.Scalar(name, Kind.STRING, words.span(start, start + name.length()));
  }

  private Node.Scalar string() {
    int start = words.start();
    return new Node.Scalar(words.string(), Kind.STRING, words.from(start));
  }

  private boolean atNumber() {
    return Character.isDigit(words.peek()) || words.peek() == '.';
  }

  private Node number() {
    int start = words.start();
    String typed = words.number();
    Span span = words.from(start);
    if (typed.startsWith("...")) {
      throw JsScanner.code("a spread", span);
    }
    if (typed.length() > LONGEST_NUMBER) {
      throw new Fault(Limits.exceeded("this number", "1,000 characters").at(span));
    }
    try {
      return new Node.Scalar(decimal(typed.replace("_", "")), Kind.NUMBER, span);
    } catch (NumberFormatException e) {
      throw new Fault(Code.SYNTAX, "'" + typed + "' is not a finite number", span);
    }
  }

  /** A decimal stays as typed, as it does in every format; {@code 0xFF} becomes {@code 255}. */
  private static String decimal(String number) {
    if (number.chars().anyMatch(c -> c >= 0x80)) {
      // Java would read the digits of any script.
      throw new NumberFormatException(number);
    }
    int digits = number.startsWith("-") || number.startsWith("+") ? 1 : 0;
    int radix =
        switch (number.substring(digits, Math.min(digits + 2, number.length()))) {
          case "0x", "0X" -> 16;
          case "0o", "0O" -> 8;
          case "0b", "0B" -> 2;
          default -> 10;
        };
    if (radix != 10) {
      return new BigInteger(number.substring(0, digits) + number.substring(digits + 2), radix)
          .toString();
    }
    if (!Double.isFinite(new BigDecimal(number).doubleValue())) {
      throw new NumberFormatException(number);
    }
    return number;
  }

  private Node constant() {
    int start = words.start();
    String name = words.name();
    return switch (name) {
      case "true", "false" -> new Node.Scalar(name, Kind.BOOLEAN, words.from(start));
      case "null", "undefined" -> new Node.Scalar("null", Kind.NULL, words.from(start));
      case "" -> throw words.unexpected("a value");
      default -> throw JsScanner.code("'" + name + "'", words.from(start));
    };
  }

  private void expect(char c, String expected) {
    if (!words.take(c)) {
      throw words.unexpected(expected);
    }
  }

  private void expect(String name) {
    if (!words.take(name)) {
      throw words.unexpected("'" + name + "'");
    }
  }
}
