package dev.kitsmith.internal.css;

import dev.kitsmith.internal.css.ComponentValue.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A complex selector of Selectors Level 4, such as {@code nav > a.current:hover}. Any text parses:
 * what the grammar does not know becomes a part of the kind {@link Kind#UNKNOWN}.
 *
 * @param compounds from left to right; there is at least one
 */
public record Selector(List<Compound> compounds) {
  /** These may still be written with one colon. */
  private static final Set<String> LEGACY_PSEUDO_ELEMENTS =
      Set.of("before", "after", "first-line", "first-letter");

  public enum Combinator {
    /** The selector starts with this compound. */
    NONE,
    DESCENDANT,
    CHILD,
    NEXT_SIBLING,
    LATER_SIBLING;

    public boolean isSibling() {
      return this == NEXT_SIBLING || this == LATER_SIBLING;
    }
  }

  public enum Kind {
    /** An element's name or {@code *}, with its namespace prefix if it has one. */
    TYPE,
    CLASS,
    ID,
    ATTRIBUTE,
    PSEUDO_CLASS,
    PSEUDO_ELEMENT,
    /** {@code &}. */
    NESTING,
    UNKNOWN
  }

  /**
   * The simple selectors that one element must match, such as {@code a.current:hover}.
   *
   * @param combinator the one before it
   * @param parts empty only beside a combinator that leads nowhere, or in an empty selector
   */
  public record Compound(Combinator combinator, List<Simple> parts, int start, int end) {
    /** The offset after the parts that select the element itself, before any pseudo-element. */
    public int endOfElement() {
      for (Simple part : parts) {
        if (part.kind == Kind.PSEUDO_ELEMENT) {
          return part.start;
        }
      }
      return end;
    }
  }

  /**
   * A simple selector.
   *
   * @param name unescaped and without its sign; in lower case for a pseudo-class or pseudo-element
   * @param arguments what its round or square brackets hold; null if it has none
   */
  public record Simple(Kind kind, String name, @Nullable CssValue arguments, int start, int end) {
    public boolean is(Kind kind, String name) {
      return this.kind == kind && this.name.equals(name);
    }

    /** The arguments of a pseudo-class such as {@code :not()}, read as selectors. */
    public List<Selector> selectors() {
      return arguments == null || kind == Kind.ATTRIBUTE ? List.of() : parseList(arguments);
    }

    /** What an attribute selector tests; null for any other, and for one that is not valid. */
    public @Nullable AttributeSelector attribute() {
      return arguments == null || kind != Kind.ATTRIBUTE
          ? null
          : AttributeSelector.parse(arguments);
    }
  }

  public static Selector parse(String text) {
    return parse(CssValue.parse(text));
  }

  public static List<Selector> parseList(CssValue list) {
    List<Selector> selectors = new ArrayList<>();
    for (CssValue item : list.splitAtCommas()) {
      selectors.add(parse(item));
    }
    return selectors;
  }

  public static Selector parse(CssValue value) {
    List<Compound> compounds = new ArrayList<>();
    Combinator combinator = Combinator.NONE;
    int index = 0;
    do {
      if (index < value.size() && combinator(value.get(index)) != Combinator.NONE) {
        combinator = combinator(value.get(index++));
      }
      List<Simple> parts = new ArrayList<>();
      int before = index == 0 ? 0 : value.get(index - 1).end();
      while (index < value.size()
          && combinator(value.get(index)) == Combinator.NONE
          && (parts.isEmpty() || adjoins(value, index))) {
        index = addSimple(value, index, parts);
      }
      int start = parts.isEmpty() ? before : parts.get(0).start;
      int end = parts.isEmpty() ? before : value.get(index - 1).end();
      compounds.add(new Compound(combinator, parts, start, end));
      combinator = Combinator.DESCENDANT;
    } while (index < value.size());
    return new Selector(compounds);
  }

  /** The last compound, which selects the element that the rule styles. */
  public Compound subject() {
    return compounds.get(compounds.size() - 1);
  }

  private static Combinator combinator(ComponentValue part) {
    if (part.isDelim('>')) {
      return Combinator.CHILD;
    }
    if (part.isDelim('+')) {
      return Combinator.NEXT_SIBLING;
    }
    return part.isDelim('~') ? Combinator.LATER_SIBLING : Combinator.NONE;
  }

  /** Whether there is a part at this index, with no white space before it. A comment is none. */
  private static boolean adjoins(CssValue value, int index) {
    if (index >= value.size()) {
      return false;
    }
    CssTokenizer gap = new CssTokenizer(value.source());
    gap.seek(value.get(index - 1).end());
    while (gap.end() < value.get(index).start()) {
      if (gap.next() == TokenKind.WHITESPACE) {
        return false;
      }
    }
    return true;
  }

  /** Adds the simple selector that starts at an index, and returns the index after it. */
  private static int addSimple(CssValue value, int index, List<Simple> parts) {
    ComponentValue first = value.get(index);
    int last = index;
    Kind kind = Kind.UNKNOWN;
    if (first.kind() == TokenKind.HASH) {
      kind = Kind.ID;
    } else if (first.kind() == TokenKind.OPEN_SQUARE) {
      kind = Kind.ATTRIBUTE;
    } else if (first.isDelim('&')) {
      kind = Kind.NESTING;
    } else if (first.isDelim('.') && follows(value, last, TokenKind.IDENT)) {
      kind = Kind.CLASS;
      last++;
    } else if (first.kind() == TokenKind.COLON) {
      last += follows(value, last, TokenKind.COLON) ? 1 : 0;
      if (follows(value, last, TokenKind.IDENT) || follows(value, last, TokenKind.FUNCTION)) {
        kind = last++ > index ? Kind.PSEUDO_ELEMENT : Kind.PSEUDO_CLASS;
      }
    } else if (isInTypeSelector(first)) {
      kind = Kind.TYPE;
      while (adjoins(value, last + 1) && isInTypeSelector(value.get(last + 1))) {
        last++;
      }
    }
    ComponentValue named = value.get(last);
    String name = named.value();
    if (kind == Kind.PSEUDO_CLASS || kind == Kind.PSEUDO_ELEMENT) {
      name = name.toLowerCase(Locale.ROOT);
      kind = LEGACY_PSEUDO_ELEMENTS.contains(name) ? Kind.PSEUDO_ELEMENT : kind;
    } else if (kind == Kind.TYPE) {
      name = Css.unescape(value.slice(index, last + 1).text());
    }
    CssValue arguments = named instanceof Block block ? block.content() : null;
    parts.add(new Simple(kind, name, arguments, first.start(), named.end()));
    return last + 1;
  }

  private static boolean follows(CssValue value, int index, TokenKind kind) {
    return adjoins(value, index + 1) && value.get(index + 1).kind() == kind;
  }

  private static boolean isInTypeSelector(ComponentValue part) {
    return part.kind() == TokenKind.IDENT || part.isDelim('*') || part.isDelim('|');
  }
}
