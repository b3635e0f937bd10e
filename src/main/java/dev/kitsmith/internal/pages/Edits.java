package dev.kitsmith.internal.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Changes to a text, by its offsets as they were. All else stays as its author typed it. */
final class Edits {
  private record Edit(int start, int end, String text) {}

  private final String text;
  private final String lineBreak;
  private final List<Edit> edits = new ArrayList<>();

  Edits(String text) {
    this.text = text;
    this.lineBreak = text.contains("\r\n") ? "\r\n" : "\n";
  }

  void replace(int start, int end, String replacement) {
    edits.add(new Edit(start, end, replacement));
  }

  /**
   * Inserts a tag. At the start or the end of a line it gets a line of its own, with the same
   * indent.
   */
  void insert(int at, String tag) {
    String before = text.substring(text.lastIndexOf('\n', at - 1) + 1, at);
    String indent = before.substring(0, before.length() - before.stripLeading().length());
    if (before.isBlank()) {
      replace(at, at, tag + lineBreak + indent);
    } else if (text.startsWith(lineBreak, at)) {
      replace(at, at, lineBreak + indent + tag);
    } else {
      replace(at, at, tag);
    }
  }

  /** Insertions at one place keep their order. */
  String apply() {
    edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (Edit edit : edits) {
      // The parser repeats a misnested tag, and so its attributes may be replaced twice.
      if (edit.start() >= done) {
        out.append(text, done, edit.start()).append(edit.text());
        done = edit.end();
      }
    }
    return out.append(text, done, text.length()).toString();
  }
}
