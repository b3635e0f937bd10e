package dev.kitsmith.internal.sass.dart;

import dev.kitsmith.internal.sass.engine.SassValue;
import java.util.ArrayList;
import java.util.List;

/** Sass values to and from the protocol's {@code Value}. */
final class DartValues {
  private static final int STRING = 1;
  private static final int NUMBER = 2;
  private static final int LIST = 5;
  private static final int SINGLETON = 7;
  private static final int ARGUMENT_LIST = 10;
  private static final int COLOR = 14;

  // The values of SingletonValue and of ListSeparator.
  private static final int TRUE = 0;
  private static final int FALSE = 1;
  private static final int NULL = 2;
  private static final int COMMA = 0;
  private static final int SPACE = 1;

  private DartValues() {}

  static Encoder encode(SassValue value) {
    Encoder body = new Encoder();
    if (value instanceof SassValue.Text text) {
      return new Encoder().message(STRING, body.text(1, text.text()).flag(2, text.quoted()));
    }
    if (value instanceof SassValue.Numeric number) {
      body.real(1, number.value());
      return new Encoder()
          .message(NUMBER, number.unit().isEmpty() ? body : body.text(2, number.unit()));
    }
    if (value instanceof SassValue.Rgba color) {
      body.text(1, "rgb").real(2, color.red()).real(3, color.green()).real(4, color.blue());
      return new Encoder().message(COLOR, body.real(5, color.alpha()));
    }
    if (value instanceof SassValue.WideColor color) {
      body.text(1, color.space());
      for (int i = 0; i < 3; i++) {
        if (!color.components().get(i).isNaN()) {
          body.real(2 + i, color.components().get(i));
        }
      }
      return new Encoder().message(COLOR, body.real(5, color.alpha()));
    }
    if (value instanceof SassValue.Items list) {
      body.number(1, list.commas() ? COMMA : SPACE);
      list.items().forEach(item -> body.message(3, encode(item)));
      return new Encoder().message(LIST, body);
    }
    return body.number(
        SINGLETON, value instanceof SassValue.Bool bool ? (bool.value() ? TRUE : FALSE) : NULL);
  }

  static List<SassValue> decode(List<Fields> values) {
    List<SassValue> decoded = new ArrayList<>();
    values.forEach(value -> decoded.add(decode(value)));
    return decoded;
  }

  private static SassValue decode(Fields value) {
    int type = value.choice();
    Fields body = value.message(type);
    return switch (type) {
      case STRING -> new SassValue.Text(body.text(1), body.number(2) != 0);
      case NUMBER -> new SassValue.Numeric(body.real(1), body.text(2));
      case LIST -> new SassValue.Items(decode(body.messages(3)), body.number(1) == COMMA);
      case ARGUMENT_LIST -> new SassValue.Items(decode(body.messages(3)), true);
      case SINGLETON ->
          value.number(type) == NULL
              ? SassValue.NULL
              : new SassValue.Bool(value.number(type) == TRUE);
      default ->
          type == COLOR && body.text(1).equals("rgb")
              ? new SassValue.Rgba(body.real(2), body.real(3), body.real(4), body.real(5))
              : new SassValue.Text("(a value of another type)", false);
    };
  }
}
