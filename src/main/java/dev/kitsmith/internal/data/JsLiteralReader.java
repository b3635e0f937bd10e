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
 * Reads a JavaScript file that is one literal, or exports one, without running it. That syntax
 * includes JSON5. The result is what the module would export: {@code exports.blocks = []} gives a
 * map.
 */
final class JsLiteralReader {
  private static final int LONGEST_NUMBER = 1_000;

  private final JsScanner scanner;
  private final Diagnostics diagnostics;
  private int nodes;

  private JsLiteralReader(SourceText source, Diagnostics diagnostics) {
    this.scanner = new JsScanner(source);
    this.diagnostics = diagnostics;
  }

  static Node read(SourceText source, Diagnostics diagnostics) {
    return new JsLiteralReader(source, diagnostics).module();
  }

  private Node module() {
    if (scanner.atString()) {
      Node.Scalar first = string();
      if (!first.text().equals("use strict")) {
        return last(first);
      }
    }
    scanner.take(';');
    int start = scanner.start();
    if (scanner.atEnd()) {
      return new Node.Scalar("", Kind.NULL, scanner.from(start));
    }
    if (scanner.take("export")) {
      expect("default");
    } else if (takeExports() && !scanner.take('=')) {
      return last(namedExports(start));
    }
    return last(value(1));
  }

  private boolean takeExports() {
    if (!scanner.take("module")) {
      return scanner.take("exports");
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
      scanner.take(';');
    } while (takeExports());
    return exports.build(scanner.from(start));
  }

  private Node last(Node root) {
    scanner.take(';');
    if (!scanner.atEnd()) {
      throw scanner.unexpected("the end of the file");
    }
    return root;
  }

  private Node value(int depth) {
    int start = scanner.start();
    Span opening = scanner.span(start, start + 1);
    Limits.checkNodes(++nodes, opening);
    char first = scanner.peek();
    if (first == '{' || first == '[' || first == '(') {
      Limits.checkNesting(depth, opening);
      scanner.take(first);
      return first == '{'
          ? mapping(start, depth)
          : first == '[' ? sequence(start, depth) : parenthesized(depth);
    }
    if (scanner.atString()) {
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
    while (!scanner.take('}')) {
      Node.Scalar key = key();
      expect(':', "':'");
      entries.add(new Node.Entry(key.text(), key.span(), value(depth + 1)));
      if (scanner.peek() != '}') {
        expect(',', "',' or '}'");
      }
    }
    return entries.build(scanner.from(start));
  }

  private Node sequence(int start, int depth) {
    List<Node> items = new ArrayList<>(4);
    while (!scanner.take(']')) {
      items.add(value(depth + 1));
      if (scanner.peek() != ']') {
        expect(',', "',' or ']'");
      }
    }
    return new Node.Sequence(List.copyOf(items), scanner.from(start));
  }

  private Node.Scalar key() {
    if (scanner.atString()) {
      return string();
    }
    int start = scanner.start();
    if (scanner.peek() == '[') {
      throw JsScanner.code("a computed key", scanner.span(start, start + 1));
    }
    String name = Character.isDigit(scanner.peek()) ? scanner.number() : scanner.name();
    if (name.isEmpty()) {
      throw scanner.unexpected("a key");
    }
    if (scanner.peek() == '-') {
      throw new Fault(
          Code.SYNTAX,
          "a key with a hyphen needs quotes",
          scanner.span(start, start + name.length()));
    }
    return new Node.Scalar(name, Kind.STRING, scanner.span(start, start + name.length()));
  }

  private Node.Scalar string() {
    int start = scanner.start();
    return new Node.Scalar(scanner.string(), Kind.STRING, scanner.from(start));
  }

  private boolean atNumber() {
    return Character.isDigit(scanner.peek()) || scanner.peek() == '.';
  }

  private Node number() {
    int start = scanner.start();
    String typed = scanner.number();
    Span span = scanner.from(start);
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
    int start = scanner.start();
    String name = scanner.name();
    return switch (name) {
      case "true", "false" -> new Node.Scalar(name, Kind.BOOLEAN, scanner.from(start));
      case "null", "undefined" -> new Node.Scalar(name, Kind.NULL, scanner.from(start));
      case "" -> throw scanner.unexpected("a value");
      default -> throw JsScanner.code("'" + name + "'", scanner.from(start));
    };
  }

  private void expect(char c, String expected) {
    if (!scanner.take(c)) {
      throw scanner.unexpected(expected);
    }
  }

  private void expect(String name) {
    if (!scanner.take(name)) {
      throw scanner.unexpected("'" + name + "'");
    }
  }
}
