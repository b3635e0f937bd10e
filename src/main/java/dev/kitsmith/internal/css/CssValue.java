package dev.kitsmith.internal.css;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.ComponentValue.Block;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * A list of component values: the value of a declaration, the prelude of a rule, or the arguments
 * of a function. Any text parses, and nothing here recurses, however deep its brackets are.
 *
 * @param source the whole text that all offsets refer to
 * @param parts in order, without white space and comments
 */
public record CssValue(String source, List<ComponentValue> parts) {
  public static CssValue parse(String text) {
    return parse(text, 0, text.length());
  }

  /** The text at a place in a file, such as a node's origin. Offsets are then those of the file. */
  public static CssValue parse(Span span) {
    return parse(span.source().text(), span.start(), span.end());
  }

  private static CssValue parse(String source, int start, int end) {
    CssTokenizer tokens = new CssTokenizer(source);
    tokens.seek(start);
    Deque<CssToken> openers = new ArrayDeque<>(4);
    Deque<List<ComponentValue>> outer = new ArrayDeque<>(4);
    List<ComponentValue> parts = new ArrayList<>();
    while (true) {
      TokenKind kind = tokens.nextSignificant();
      boolean ended = tokens.start() >= end;
      if (!openers.isEmpty() && (ended || kind == openers.element().kind().closer())) {
        CssValue content = new CssValue(source, parts);
        parts = outer.pop();
        parts.add(new Block(openers.pop(), content, ended ? end : tokens.end()));
      } else if (ended) {
        return new CssValue(source, parts);
      } else if (kind.opens()) {
        openers.push(tokens.token());
        outer.push(parts);
        parts = new ArrayList<>();
      } else {
        parts.add(tokens.token());
      }
    }
  }

  public boolean isEmpty() {
    return parts.isEmpty();
  }

  public int size() {
    return parts.size();
  }

  public ComponentValue get(int index) {
    return parts.get(index);
  }

  /** The text from the first part to the last, exactly as it was typed. */
  public String text() {
    return isEmpty() ? "" : source.substring(get(0).start(), get(size() - 1).end());
  }

  public CssValue slice(int from, int to) {
    return new CssValue(source, parts.subList(from, to));
  }

  /**
   * What follows the first part of this kind, such as the value after a declaration's colon or the
   * fallback after the comma of a {@code var()}. Empty if there is no such part.
   */
  public CssValue after(TokenKind kind) {
    int index = 0;
    while (index < size() && get(index).kind() != kind) {
      index++;
    }
    return slice(Math.min(index + 1, size()), size());
  }

  /** The items of a list. There is always at least one, which may be empty. */
  public List<CssValue> splitAtCommas() {
    List<CssValue> items = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= size(); i++) {
      if (i == size() || get(i).kind() == TokenKind.COMMA) {
        items.add(slice(from, i));
        from = i + 1;
      }
    }
    return items;
  }

  public boolean isImportant() {
    return size() >= 2
        && get(size() - 2).isDelim('!')
        && get(size() - 1).is(TokenKind.IDENT, "important");
  }

  public CssValue withoutImportant() {
    return isImportant() ? slice(0, size() - 2) : this;
  }

  /** The parts at every depth, in the order of the text: each block, and then what it holds. */
  public List<ComponentValue> descendants() {
    List<ComponentValue> all = new ArrayList<>();
    Deque<ComponentValue> pending = new ArrayDeque<>(parts);
    while (!pending.isEmpty()) {
      ComponentValue part = pending.pop();
      all.add(part);
      if (part instanceof Block block) {
        for (int i = block.content().size() - 1; i >= 0; i--) {
          pending.push(block.content().get(i));
        }
      }
    }
    return all;
  }
}
