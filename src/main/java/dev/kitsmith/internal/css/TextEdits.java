package dev.kitsmith.internal.css;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Changes to some places of a text, which leave every other character as it is. */
public final class TextEdits {
  private record Edit(int start, int end, String text) implements Comparable<Edit> {
    @Override
    public int compareTo(Edit other) {
      return start != other.start ? start - other.start : end - other.end;
    }
  }

  private final String source;
  private final List<Edit> edits = new ArrayList<>();

  public TextEdits(String source) {
    this.source = source;
  }

  /**
   * Edits may come in any order. Insertions at one place keep theirs, and of two edits that overlap
   * only the first in the text is made.
   */
  public TextEdits replace(int start, int end, String text) {
    edits.add(new Edit(start, end, text));
    return this;
  }

  public TextEdits replace(ComponentValue part, String text) {
    return replace(part.start(), part.end(), text);
  }

  public TextEdits insert(int offset, String text) {
    return replace(offset, offset, text);
  }

  public String apply() {
    if (edits.isEmpty()) {
      return source;
    }
    Collections.sort(edits);
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (Edit edit : edits) {
      if (edit.start >= copied) {
        out.append(source, copied, edit.start).append(edit.text);
        copied = edit.end;
      }
    }
    return out.append(source, copied, source.length()).toString();
  }
}
