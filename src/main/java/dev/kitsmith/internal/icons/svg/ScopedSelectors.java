package dev.kitsmith.internal.icons.svg;

import dev.kitsmith.internal.css.AttributeSelector;
import dev.kitsmith.internal.css.ComponentValue;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.Selector;
import dev.kitsmith.internal.css.Selector.Compound;
import dev.kitsmith.internal.css.Selector.Kind;
import dev.kitsmith.internal.css.Selector.Simple;
import dev.kitsmith.internal.css.TextEdits;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Rewrites selectors to match in one symbol what they matched in its file, at the same weight. */
final class ScopedSelectors {
  private final SymbolScope scope;
  private boolean needMarks;

  ScopedSelectors(SymbolScope scope) {
    this.scope = scope;
  }

  /** Whether a selector so far relies on {@link SymbolScope#MARK}. */
  boolean needMarks() {
    return needMarks;
  }

  String rewrite(String text) {
    Selector selector = Selector.parse(text);
    TextEdits edits = new TextEdits(text);
    for (Compound compound : selector.compounds()) {
      if (!isConfined(compound)) {
        needMarks = true;
        edits.insert(
            compound.endOfElement(),
            ":where([" + SymbolScope.MARK + "=" + Css.string(scope.icon()) + "])");
      }
    }
    for (Deque<Selector> pending = new ArrayDeque<>(List.of(selector)); !pending.isEmpty(); ) {
      for (Compound compound : pending.pop().compounds()) {
        for (Simple simple : compound.parts()) {
          rename(simple, edits);
          pending.addAll(simple.selectors());
        }
      }
    }
    return edits.apply();
  }

  /** A class or an id gets the icon's prefix, so it matches nothing outside the icon. */
  private static boolean isConfined(Compound compound) {
    for (Simple simple : compound.parts()) {
      if (simple.kind() == Kind.CLASS || simple.kind() == Kind.ID) {
        return true;
      }
    }
    return false;
  }

  private void rename(Simple simple, TextEdits edits) {
    int start = simple.start();
    int end = simple.end();
    AttributeSelector attribute = simple.attribute();
    if (simple.is(Kind.TYPE, "svg")) {
      edits.replace(start, end, ":is(svg,symbol:where(#" + Css.identifier(scope.icon()) + "))");
    } else if (simple.is(Kind.PSEUDO_CLASS, "root") && simple.arguments() == null) {
      edits.replace(start, end, "[id=" + Css.string(scope.icon()) + "]");
    } else if (simple.kind() == Kind.CLASS) {
      edits.replace(start, end, "." + Css.identifier(scope.name(simple.name())));
    } else if (simple.kind() == Kind.ID) {
      edits.replace(start, end, "#" + Css.identifier(scope.target(simple.name())));
    } else if (attribute != null) {
      rename(attribute, edits);
    }
  }

  /** {@code [id^=dot]} must look for the new name; {@code [id$=dot]} finds it as it is. */
  private void rename(AttributeSelector attribute, TextEdits edits) {
    ComponentValue operand = attribute.operand();
    if (operand == null || attribute.operator().equals("$=") || attribute.operator().equals("*=")) {
      return;
    }
    String value = operand.value();
    String scoped =
        switch (attribute.name()) {
          case "id" -> scope.target(value);
          case "class" -> scope.names(value);
          case "href" -> value.startsWith("#") ? "#" + scope.target(value.substring(1)) : value;
          default -> value;
        };
    if (!scoped.equals(value)) {
      edits.replace(operand, Css.string(scoped));
    }
  }
}
