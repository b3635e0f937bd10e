package dev.kitsmith.internal.sass.dart;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.kitsmith.internal.sass.engine.Result;
import dev.kitsmith.internal.sass.engine.Result.Frame;
import dev.kitsmith.internal.sass.engine.Result.Message;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes the {@code CompileResponse} and {@code LogEvent} messages of Dart Sass. */
final class CompileResponseReader {
  /** A line of a trace, such as "kitsmith:/1 12:3 root stylesheet". */
  private static final Pattern TRACE_LINE = Pattern.compile("(?m)^(\\S+) (\\d+):(\\d+) ");

  private CompileResponseReader() {}

  static Result result(Fields response, List<Message> warnings) throws IOException {
    if (response.has(2)) {
      Fields success = response.message(2);
      String map = success.text(2);
      return new Result.Success(success.text(1), map.isEmpty() ? null : mappings(map), warnings);
    }
    Fields failure = response.message(3);
    List<Frame> stack = stack(failure.message(2), failure.text(3));
    return new Result.Failure(new Message(Message.Kind.ERROR, failure.text(1), stack), warnings);
  }

  static Message warning(Fields event) {
    Message.Kind kind =
        switch (event.number(2)) {
          case 1 -> Message.Kind.DEPRECATION;
          case 2 -> Message.Kind.DEBUG;
          default -> Message.Kind.WARNING;
        };
    return new Message(kind, event.text(3), stack(event.message(4), event.text(5)));
  }

  private static List<Frame> stack(Fields span, String trace) {
    List<Frame> stack = new ArrayList<>();
    Matcher line = TRACE_LINE.matcher(trace);
    while (line.find()) {
      stack.add(
          new Frame(
              line.group(1),
              Integer.parseInt(line.group(2)) - 1,
              Integer.parseInt(line.group(3)) - 1));
    }
    if (stack.isEmpty() && span.has(4)) {
      Fields start = span.message(2);
      stack.add(new Frame(span.text(4), start.number(2), start.number(3)));
    }
    return stack;
  }

  private static Result.Mappings mappings(String map) throws IOException {
    List<String> sources = new ArrayList<>();
    String mappings = "";
    try (JsonParser json = new JsonFactory().createParser(map)) {
      json.nextToken();
      for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
        json.nextToken();
        if (key.equals("mappings")) {
          mappings = json.getText();
        }
        while (key.equals("sources") && json.nextToken() == JsonToken.VALUE_STRING) {
          sources.add(json.getText());
        }
        json.skipChildren();
      }
    }
    return new Result.Mappings(sources, mappings);
  }
}
