package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.query.Memory;
import dev.kitsmith.internal.sass.Markers;
import java.util.List;

/** Expands the markers in blocks' rules, once for all stylesheets in which they mean the same. */
final class SharedParts {
  private final Memory memory;
  private final Markers markers;
  private final Memory.Same meaning;

  /**
   * A marker stands for what some generated class holds, so markers mean the same wherever all the
   * {@code generated} rules are the same.
   */
  SharedParts(CssNode.Shared generated, Memory memory, Markers markers) {
    String text = Emitter.emit(List.of(generated), false);
    this.memory = memory;
    this.markers = markers;
    this.meaning = new Memory.Same(memory.get(String.class, List.of(text), () -> text));
  }

  CssNode expand(List<? extends CssNode> part) {
    return memory.get(
        CssNode.Shared.class,
        List.of(new Memory.Same(part), meaning),
        () -> new CssNode.Shared(markers.expand(part)));
  }
}
