package dev.kitsmith.internal.sass.libsass;

import dev.kitsmith.internal.sass.engine.SassValue;
import dev.kitsmith.internal.sass.libsass.MessagePipe.Tag;
import io.bit3.jsass.Separator;
import io.bit3.jsass.context.Context;
import io.bit3.jsass.context.ImportStack;
import io.bit3.jsass.function.FunctionArgumentSignatureFactory;
import io.bit3.jsass.function.FunctionDeclaration;
import io.bit3.jsass.function.FunctionWrapper;
import io.bit3.jsass.function.FunctionWrapperFactory;
import io.bit3.jsass.type.SassBoolean;
import io.bit3.jsass.type.SassColor;
import io.bit3.jsass.type.SassError;
import io.bit3.jsass.type.SassList;
import io.bit3.jsass.type.SassMap;
import io.bit3.jsass.type.SassNull;
import io.bit3.jsass.type.SassNumber;
import io.bit3.jsass.type.SassString;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Registers the parent process's host functions with jsass, which by itself can call only Java
 * methods.
 */
final class JsassFunctions extends FunctionWrapperFactory {
  private final List<FunctionWrapper> functions = new ArrayList<>();

  /** Reads the functions' signatures from the pipe. */
  JsassFunctions(MessagePipe pipe) throws IOException {
    super(new FunctionArgumentSignatureFactory());
    int count = pipe.integer();
    for (int index = 0; index < count; index++) {
      functions.add(new FunctionWrapper(new Remote(pipe, index, pipe.text())));
    }
  }

  @Override
  public List<FunctionWrapper> compileFunctions(ImportStack stack, Context context, List<?> none) {
    return functions;
  }

  private static final class Remote extends FunctionDeclaration {
    private final MessagePipe pipe;
    private final int index;

    Remote(MessagePipe pipe, int index, String signature) {
      super(null, null, signature, null, null, List.of());
      this.pipe = pipe;
      this.index = index;
    }

    @Override
    public io.bit3.jsass.type.SassValue invoke(List<?> arguments) {
      try {
        pipe.begin(Tag.CALL).put(index).put(fromJsass(arguments)).send();
        boolean failed = pipe.next(OutputStream.nullOutputStream()) == Tag.CALLBACK_FAILED;
        return failed ? new SassError(pipe.text()) : toJsass(pipe.value());
      } catch (IOException e) {
        return new SassError("the parent process is gone");
      }
    }
  }

  private static SassValue fromJsass(@Nullable Object value) {
    if (value instanceof SassString text) {
      return new SassValue.Text(text.getValue(), text.isQuoted());
    }
    if (value instanceof SassNumber number) {
      return new SassValue.Numeric(number.getValue(), number.getUnit());
    }
    if (value instanceof SassColor c) {
      return new SassValue.Rgba(c.getRed(), c.getGreen(), c.getBlue(), c.getAlpha());
    }
    if (value instanceof SassBoolean bool) {
      return new SassValue.Bool(bool.getValue());
    }
    if (value instanceof SassList list) {
      List<SassValue> items = new ArrayList<>();
      for (Object item : list) {
        items.add(fromJsass(item));
      }
      return new SassValue.Items(items, list.getSeparator() == Separator.COMMA);
    }
    return value instanceof SassMap ? new SassValue.Text("a map", false) : SassValue.NULL;
  }

  private static io.bit3.jsass.type.SassValue toJsass(SassValue value) {
    if (value instanceof SassValue.Text text) {
      return new SassString(text.text(), text.quoted());
    }
    if (value instanceof SassValue.Numeric number) {
      return new SassNumber(number.value(), number.unit());
    }
    if (value instanceof SassValue.Rgba c) {
      return new SassColor(c.red(), c.green(), c.blue(), c.alpha());
    }
    if (value instanceof SassValue.Items items) {
      SassList list = new SassList(items.commas() ? Separator.COMMA : Separator.SPACE);
      for (SassValue item : items.items()) {
        list.add(toJsass(item));
      }
      return list;
    }
    return value instanceof SassValue.Bool bool
        ? new SassBoolean(bool.value())
        : SassNull.SINGLETON;
  }
}
