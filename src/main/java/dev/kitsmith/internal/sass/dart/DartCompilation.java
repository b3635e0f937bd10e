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

/** The messages of one job: the request, the compiler's questions, and its verdict. */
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

  // The fields that every question and answer share.
  private static final int ID = 1;
  private static final int SUCCESS = 2;
  private static final int ERROR = 3;

  private static final int WARNING_BYTES = 16 << 20;
  private static final int FRAME_BYTES = 100;

  private final Job job;
  private final DartProcess process;
  private final Map<String, Stylesheet> found = new HashMap<>();
  private final List<Result.Message> warnings = new ArrayList<>();
  private long room = WARNING_BYTES;

  DartCompilation(Job job, DartProcess process) {
    this.job = job;
    this.process = process;
  }

  Result hold() throws IOException {
    process.send(COMPILE_REQUEST, request());
    while (true) {
      Fields packet = process.receive();
      Fields message = packet.message(packet.choice());
      switch (packet.choice()) {
        case COMPILE_RESPONSE -> {
          return CompileResponseReader.result(message, warnings);
        }
        case LOG_EVENT -> keep(CompileResponseReader.warning(message));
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

  /** A loop can warn without end. */
  private void keep(Result.Message warning) {
    if (room > 0) {
      warnings.add(warning);
      room -= warning.text().length() + FRAME_BYTES * (1L + warning.stack().size());
      if (room <= 0) {
        String text = "the messages past the first 16 MiB are left out";
        warnings.add(new Result.Message(Result.Message.Kind.WARNING, text, List.of()));
      }
    }
  }

  private Encoder request() {
    Stylesheet entry = job.entry();
    Encoder input =
        new Encoder().text(1, entry.text()).text(2, entry.id()).number(3, syntax(entry));
    Encoder importer = new Encoder().number(2, 1);
    Encoder request = new Encoder().message(2, input).flag(5, job.sourceMap()).message(6, importer);
    job.functions().forEach(function -> request.text(7, function.signature()));
    // Verbose, or a library's deprecations would use up the few that Sass reports of each kind.
    return request.flag(10, true);
  }

  private void answer(int field, Fields question, BiConsumer<Fields, Encoder> respond)
      throws IOException {
    Encoder answer = new Encoder().number(ID, question.number(ID));
    try {
      respond.accept(question, answer);
    } catch (CallbackException refusal) {
      answer.text(ERROR, String.valueOf(refusal.getMessage()));
    }
    process.send(field, answer);
  }

  /** Sass first tries a relative URL against the id of its stylesheet, which finds nothing. */
  private void find(Fields question, Encoder answer) {
    String url = URLDecoder.decode(question.text(4).replace("+", "%2B"), UTF_8);
    String from = question.has(6) ? question.text(6) : job.entry().id();
    Stylesheet sheet = job.loader().load(url, from, question.number(5) != 0);
    if (sheet != null) {
      found.put(sheet.id(), sheet);
      answer.text(SUCCESS, sheet.id());
    }
  }

  private void load(Fields question, Encoder answer) {
    Stylesheet sheet = requireNonNull(found.get(question.text(4)));
    answer.message(
        SUCCESS, new Encoder().text(1, sheet.text()).number(2, syntax(sheet)).text(3, sheet.id()));
  }

  private void call(Fields question, Encoder answer) {
    for (Job.HostFunction function : job.functions()) {
      if (function.name().equals(question.text(3))) {
        SassValue value = function.body().apply(DartValues.decode(question.messages(5)));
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
