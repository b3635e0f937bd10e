package dev.kitsmith.internal.sass.libsass;

import dev.kitsmith.internal.sass.engine.Result.Frame;
import dev.kitsmith.internal.sass.engine.Result.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses libsass's errors and warnings. Most of their source locations are available only as text.
 */
final class Messages {
  private Messages() {}

  /** A holder class, so that a build without Sass messages never compiles these patterns. */
  private static final class Patterns {
    /** {@code on line 3:5 of name, in mixin `m`} */
    static final Pattern TRACE =
        Pattern.compile(
            "(?m)^ +(?:on|from) line (\\d{1,9})(?::(\\d{1,9}))? of (.*?)(?:, in .*)?$\n?");

    static final Pattern JSON_PLACE =
        Pattern.compile("\"file\": \"(.*)\",\\s+\"line\": (\\d{1,9}),\\s+\"column\": (\\d{1,9})");

    /** {@code WARNING: }, {@code WARNING on line 3, column 5 of name:} or {@code name:3 DEBUG: } */
    static final Pattern HEADING =
        Pattern.compile(
            "(?m)^(?:(?<deprecation>DEPRECATION )?WARNING(?:: |,? on line (?<line>\\d{1,9})"
                + "(?:, column (?<column>\\d{1,9}))? of (?<path>.*?):?$)"
                + "|(?<debugPath>.*):(?<debugLine>\\d{1,9}) DEBUG: )");
  }

  static Message error(String text, String trace, String json, Sources sources) {
    List<Frame> stack = trace(trace, sources);
    if (text.startsWith("An @import loop has been found")) {
      return new Message(Message.Kind.ERROR, "This file is already being loaded.", stack);
    }
    // For some errors the trace lacks the innermost place, or its column.
    Matcher place = Patterns.JSON_PLACE.matcher(json);
    Frame innermost =
        place.find() ? frame(place.group(1), place.group(2), place.group(3), sources) : null;
    if (innermost != null && !stack.contains(innermost)) {
      stack.removeIf(f -> f.line() == innermost.line() && f.source().equals(innermost.source()));
      stack.add(0, innermost);
    }
    String plain = text.replaceFirst("^error in C function [^:]*: ", "").strip();
    return new Message(Message.Kind.ERROR, plain, stack);
  }

  static List<Message> warnings(String printed, Sources sources) {
    if (printed.isEmpty()) {
      return List.of();
    }
    List<Message> warnings = new ArrayList<>();
    Matcher heading = Patterns.HEADING.matcher(printed);
    Matcher next = Patterns.HEADING.matcher(printed);
    while (heading.find()) {
      int end = next.find(heading.end()) ? next.start() : printed.length();
      warnings.add(warning(heading, printed.substring(heading.end(), end), sources));
    }
    return warnings;
  }

  private static Message warning(Matcher heading, String body, Sources sources) {
    String text = Patterns.TRACE.matcher(body).replaceAll("").strip();
    if (heading.group("debugPath") != null) {
      Frame frame = frame(heading.group("debugPath"), heading.group("debugLine"), null, sources);
      return new Message(Message.Kind.DEBUG, text, listOf(frame));
    }
    if (heading.group("path") != null) {
      Frame frame =
          frame(heading.group("path"), heading.group("line"), heading.group("column"), sources);
      return new Message(Message.Kind.DEPRECATION, text, listOf(frame));
    }
    boolean deprecation = heading.group("deprecation") != null;
    Message.Kind kind = deprecation ? Message.Kind.DEPRECATION : Message.Kind.WARNING;
    return new Message(kind, text, trace(body, sources));
  }

  private static List<Frame> trace(String text, Sources sources) {
    List<Frame> stack = new ArrayList<>();
    Matcher line = Patterns.TRACE.matcher(text);
    while (line.find()) {
      Frame frame = frame(line.group(3), line.group(1), line.group(2), sources);
      // A built-in function has a frame at its call, and recursion repeats one a thousand times.
      if (frame != null && !stack.contains(frame)) {
        stack.add(frame);
      }
    }
    return stack;
  }

  private static @Nullable Frame frame(
      String path, String line, @Nullable String column, Sources sources) {
    return sources.frame(
        path, Integer.parseInt(line), column == null ? 0 : Integer.parseInt(column));
  }

  private static List<Frame> listOf(@Nullable Frame frame) {
    return frame == null ? List.of() : List.of(frame);
  }
}
