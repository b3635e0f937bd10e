package dev.kitsmith.internal.sass.dart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** One protocol buffer, read by field number. An absent field has its type's empty value. */
final class Fields {
  private static final ByteBuffer EMPTY = ByteBuffer.allocate(0);

  private record Field(int number, long bits, ByteBuffer bytes) {}

  private final List<Field> fields = new ArrayList<>();

  Fields(ByteBuffer buffer) {
    ByteBuffer in = buffer.slice().order(ByteOrder.LITTLE_ENDIAN);
    while (in.hasRemaining()) {
      int tag = (int) varint(in);
      fields.add(
          switch (tag & 7) {
            case 0 -> new Field(tag >>> 3, varint(in), EMPTY);
            case 1 -> new Field(tag >>> 3, in.getLong(), EMPTY);
            case 2 -> new Field(tag >>> 3, 0, sized(in));
            default -> throw new IllegalStateException("Dart Sass sent the unknown tag " + tag);
          });
    }
  }

  static long varint(ByteBuffer in) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = in.get();
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  private static ByteBuffer sized(ByteBuffer in) {
    int length = (int) varint(in);
    ByteBuffer bytes = in.slice(in.position(), length);
    in.position(in.position() + length);
    return bytes;
  }

  /** The number of the field that is set, in a message that consists of one {@code oneof}. */
  int choice() {
    return fields.isEmpty() ? 0 : fields.get(0).number();
  }

  boolean has(int number) {
    return field(number).number() != 0;
  }

  int number(int number) {
    return (int) field(number).bits();
  }

  double real(int number) {
    return Double.longBitsToDouble(field(number).bits());
  }

  String text(int number) {
    ByteBuffer bytes = field(number).bytes();
    return new String(bytes.array(), bytes.arrayOffset(), bytes.remaining(), UTF_8);
  }

  Fields message(int number) {
    return new Fields(field(number).bytes());
  }

  List<Fields> messages(int number) {
    List<Fields> messages = new ArrayList<>();
    for (Field field : fields) {
      if (field.number() == number) {
        messages.add(new Fields(field.bytes()));
      }
    }
    return messages;
  }

  private Field field(int number) {
    for (Field field : fields) {
      if (field.number() == number) {
        return field;
      }
    }
    return new Field(0, 0, EMPTY);
  }
}
