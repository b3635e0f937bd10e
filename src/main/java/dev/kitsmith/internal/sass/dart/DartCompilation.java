package dev.kitsmith.internal.sass.dart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.sass.engine.CallbackException;
import dev.kitsmith.internal.sass.engine.Job;
import dev.kitsmith.internal.sass.engine.Result;
import dev.kitsmith.internal.sass.engine.SassValue;
import dev.kitsmith.internal.sass.engine.Stylesheet;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The protocol exchange for one job: it sends the compile request, and answers the compiler's
 * import and function requests until the result arrives.
 */
final class DartCompilation {
  // The fields of InboundMessage.
  private static final int COMPILE_REQUEST = 2;
  private static final int CANONICALIZE_RESPONSE = 3;
  private static final int IMPORT_RESPONSE = 4;
  private static final int CALL_RESPONSE = 6;

  // The fields of OutboundMessage.
  private static final int COMPILE_RESPONSE = 2;
  private static final int LOG_EVENT = 3;
  private static final int CANONICALIZE_REQUEST = 4;
  private static final int IMPORT_REQUEST = 5;
  private static final int CALL_REQUEST = 7;

  // The field numbers that all callback requests and responses share.
  private static final int ID = 1;
  private static final int SUCCESS = 2;
  private static final int ERROR = 3;

  private static final int WARNING_BYTES = 16 << 20;
  private static final int FRAME_BYTES = 100;

  private final Job job;
  private final DartProcess process;
  private final Map<String, Stylesheet> found = new HashMap<>();
  private final List<Result.Message> warnings = new ArrayList<>();
  private long bytesLeft = WARNING_BYTES;
  private Result.@Nullable Frame caller;

  DartCompilation(Job job, DartProcess process) {
    this.job = job;
    this.process = process;
  }

  Result run() throws IOException {
    process.send(COMPILE_REQUEST, compileRequest());
    while (true) {
      Fields packet = process.receive();
      Fields message = packet.message(packet.choice());
      switch (packet.choice()) {
        case COMPILE_RESPONSE -> {
          return CompileResponseReader.result(message, warnings);
        }
        case LOG_EVENT -> log(CompileResponseReader.warning(message));
        case CANONICALIZE_REQUEST -> answer(CANONICALIZE_RESPONSE, message, this::find);
        case IMPORT_REQUEST -> answer(IMPORT_RESPONSE, message, this::load);
        case CALL_REQUEST -> answer(CALL_RESPONSE, message, this::call);
        default -> {
          if (message.text(3).contains("Out of Memory")) {
            return Result.Overrun.MEMORY;
          }
          throw new IOException("protocol error: " + message.text(3));
        }
      }
    }
  }

  private void log(Result.Message warning) {
    if (!warning.text().equals(Job.HostFunction.CALLER)) {
      keep(warning);
      return;
    }
    List<Result.Frame> stack = warning.stack();
    int outside = 0;
    while (outside < stack.size() && stack.get(outside).source().equals(stack.get(0).source())) {
      outside++;
    }
    caller = outside < stack.size() ? stack.get(outside) : null;
  }

  /** Keeps a warning, up to a total size, since a Sass loop can warn without end. */
  private void keep(Result.Message warning) {
    if (bytesLeft > 0) {
      warnings.add(warning);
      bytesLeft -= warning.text().length() + FRAME_BYTES * (1L + warning.stack().size());
      if (bytesLeft <= 0) {
        String text = "the messages past the first 16 MiB are left out";
        warnings.add(new Result.Message(Result.Message.Kind.WARNING, text, List.of()));
      }
    }
  }

  private Encoder compileRequest() {
    Stylesheet entry = job.entry();
    Encoder input =
        new Encoder().text(1, entry.text()).text(2, entry.id()).number(3, syntax(entry));
    Encoder importer = new Encoder().number(2, 1);
    Encoder request = new Encoder().message(2, input).flag(5, job.sourceMap()).message(6, importer);
    job.functions().forEach(function -> request.text(7, function.signature()));
    // Field 10 is "verbose". Without it Sass reports only a few deprecations of each kind, and
    // those of a library would crowd out the user's.
    return request.flag(10, true);
  }

  private void answer(int field, Fields request, BiConsumer<Fields, Encoder> respond)
      throws IOException {
    Encoder answer = new Encoder().number(ID, request.number(ID));
    try {
      respond.accept(request, answer);
    } catch (CallbackException e) {
      answer.text(ERROR, String.valueOf(e.getMessage()));
    }
    process.send(field, answer);
  }

  /**
   * Answers a {@code CanonicalizeRequest}. Sass first sends a relative URL resolved against the id
   * of its stylesheet, which finds nothing, and then the URL as written.
   */
  private void find(Fields request, Encoder answer) {
    String url = URLDecoder.decode(request.text(4).replace("+", "%2B"), UTF_8);
    String from = request.has(6) ? request.text(6) : job.entry().id();
    Stylesheet sheet = job.loader().load(url, from, request.number(5) != 0);
    if (sheet != null) {
      found.put(sheet.id(), sheet);
      answer.text(SUCCESS, sheet.id());
    }
  }

  private void load(Fields request, Encoder answer) {
    Stylesheet sheet = requireNonNull(found.get(request.text(4)));
    answer.message(
        SUCCESS, new Encoder().text(1, sheet.text()).number(2, syntax(sheet)).text(3, sheet.id()));
  }

  private void call(Fields request, Encoder answer) {
    for (Job.HostFunction function : job.functions()) {
      if (function.name().equals(request.text(3))) {
        SassValue value = function.body().apply(DartValues.decode(request.messages(5)), caller);
        caller = null;
        answer.message(SUCCESS, DartValues.encode(value));
      }
    }
  }

  private static int syntax(Stylesheet sheet) {
    return switch (sheet.syntax()) {
      case SCSS -> 0;
      case INDENTED -> 1;
      case CSS -> 2;
    };
  }
}
