package dev.kitsmith.internal.sass.libsass;

import dev.kitsmith.internal.sass.engine.ResourceLimits;
import dev.kitsmith.internal.sass.engine.SassValue;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * One end of the pipes between parent and child. A message is a zero byte, a tag and the tag's
 * fields. libsass prints its warnings, as C strings, into the same pipe: they hold no zero byte, so
 * they are whatever lies between messages, and always arrive before the end of their job.
 */
final class MessagePipe {
  /** The kinds of message, with their fields. */
  enum Tag {
    /** From the child, once: libsass is loaded. */
    READY,
    /** From the child, once, instead of READY: the reason. */
    UNAVAILABLE,
    /** From the parent: a source, whether to map it, and the signatures of the host functions. */
    COMPILE,
    /** From the child: a URL and the name of the source that imports it. */
    LOAD,
    /** Answers LOAD: a source. */
    LOADED,
    /** Answers LOAD: the rule is plain CSS and stays in the output. */
    PLAIN_CSS,
    /** From the child: the index of a host function and the list of its arguments. */
    CALL,
    /** Answers CALL: a value. */
    RETURNED,
    /** Answers LOAD or CALL: an error message. */
    CALLBACK_FAILED,
    /** From the child: the CSS, and the source map or an empty text. */
    COMPILED,
    /** From the child: the error's text, its trace and its JSON form. */
    FAILED
  }

  /** A stylesheet under the name that libsass knows it by. */
  record Source(String name, String text, boolean indented) {}

  private static final Tag[] TAGS = Tag.values();
  private static final int BUFFER_BYTES = 1 << 16;

  private final DataInputStream in;
  private final DataOutputStream out;

  MessagePipe(InputStream in, OutputStream out) {
    this.in = new DataInputStream(new BufferedInputStream(in, BUFFER_BYTES));
    this.out = new DataOutputStream(new BufferedOutputStream(out, BUFFER_BYTES));
  }

  /** Reads up to the next message, and hands what was printed before it to {@code printed}. */
  Tag next(OutputStream printed) throws IOException {
    for (int b = in.readUnsignedByte(); b != 0; b = in.readUnsignedByte()) {
      printed.write(b);
    }
    int tag = in.readUnsignedByte();
    if (tag >= TAGS.length) {
      throw new IOException("not a message");
    }
    return TAGS[tag];
  }

  @SuppressWarnings("EnumOrdinal") // Both ends run the same class.
  MessagePipe begin(Tag tag) throws IOException {
    out.write(0);
    out.write(tag.ordinal());
    return this;
  }

  void send() throws IOException {
    out.flush();
  }

  MessagePipe put(int number) throws IOException {
    out.writeInt(number);
    return this;
  }

  MessagePipe put(boolean flag) throws IOException {
    out.writeBoolean(flag);
    return this;
  }

  MessagePipe put(double number) throws IOException {
    out.writeDouble(number);
    return this;
  }

  MessagePipe put(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
    return this;
  }

  MessagePipe put(Source source) throws IOException {
    return put(source.name()).put(source.text()).put(source.indented());
  }

  MessagePipe put(SassValue value) throws IOException {
    if (value instanceof SassValue.Text text) {
      return put('t').put(text.text()).put(text.quoted());
    }
    if (value instanceof SassValue.Numeric number) {
      return put('n').put(number.value()).put(number.unit());
    }
    if (value instanceof SassValue.Rgba color) {
      return put('c').put(color.red()).put(color.green()).put(color.blue()).put(color.alpha());
    }
    if (value instanceof SassValue.WideColor color) {
      return put(new SassValue.Text(color.css(), false));
    }
    if (value instanceof SassValue.Items list) {
      put('l').put(list.items().size());
      for (SassValue item : list.items()) {
        put(item);
      }
      return put(list.commas());
    }
    return value instanceof SassValue.Bool bool ? put('b').put(bool.value()) : put('0');
  }

  int integer() throws IOException {
    return in.readInt();
  }

  boolean flag() throws IOException {
    return in.readBoolean();
  }

  String text() throws IOException {
    return text(integer());
  }

  /** A text that a job made, and that may therefore be of any length. */
  String text(ResourceLimits limits) throws IOException {
    return text(limits.admit(integer()));
  }

  private String text(int length) throws IOException {
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  Source source() throws IOException {
    return new Source(text(), text(), flag());
  }

  SassValue value() throws IOException {
    return switch (integer()) {
      case 't' -> new SassValue.Text(text(), flag());
      case 'n' -> new SassValue.Numeric(in.readDouble(), text());
      case 'c' ->
          new SassValue.Rgba(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
      case 'l' -> new SassValue.Items(values(), flag());
      case 'b' -> new SassValue.Bool(flag());
      default -> SassValue.NULL;
    };
  }

  private List<SassValue> values() throws IOException {
    List<SassValue> values = new ArrayList<>();
    for (int left = integer(); left > 0; left--) {
      values.add(value());
    }
    return values;
  }
}
