package dev.kitsmith.internal.fonts;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.tokens.Names;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.TokenTree;
import dev.kitsmith.internal.tokens.value.Quantity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads {@code font.sets}. */
final class FontSetReader {
  private static final String DEFAULT = "_default";
  private static final String MEDIA = "_media";

  private final @Nullable Grid grid;
  private final boolean gridless;
  private final Diagnostics diagnostics;
  private final Map<Entity, Span> classes = new HashMap<>();
  private final List<FontStyle> styles = new ArrayList<>();
  private int written;

  /**
   * {@code gridless} says that the project defines no grid. If it is false and {@code grid} is
   * null, the grid has an error that was already reported.
   */
  FontSetReader(@Nullable Grid grid, boolean gridless, Diagnostics diagnostics) {
    this.grid = grid;
    this.gridless = gridless;
    this.diagnostics = diagnostics;
  }

  List<FontStyle> read(TokenTree sets) {
    for (TokenTree set : sets.children()) {
      diagnostics.guard(() -> set(set));
    }
    return List.copyOf(styles);
  }

  /** Whether every style in the source was read without an error. */
  boolean readAllStyles() {
    return styles.size() == written;
  }

  private void set(TokenTree set) {
    for (TokenTree size : set.children()) {
      if (!size.key().equals(DEFAULT)) {
        written++;
        diagnostics.attempt(() -> style(set, size)).ifPresent(styles::add);
      }
    }
  }

  private FontStyle style(TokenTree set, TokenTree size) {
    refuseUnderscore(size, DEFAULT);
    Map<String, Token> properties = new LinkedHashMap<>();
    Map<String, Map<String, Token>> adaptive = new LinkedHashMap<>();
    for (TokenTree part : set.find(DEFAULT).map(all -> List.of(all, size)).orElse(List.of(size))) {
      for (TokenTree member : part.children()) {
        if (member.key().equals(MEDIA)) {
          media(member, adaptive);
        } else {
          put(member, properties);
        }
      }
    }
    Entity entity =
        FontStyle.FONT.withModifier(
            Names.classWord(set.key(), set.span()), Names.classWord(size.key(), size.span()));
    Span other = classes.putIfAbsent(entity, size.span());
    if (other != null) {
      throw new Fault(
          Code.NAME_CLASH
              .error("two font styles give the class " + entity)
              .at(size.span())
              .withNote("the other is here", other));
    }
    return new FontStyle(set.key(), size.key(), entity, properties, adaptive);
  }

  /**
   * Reads {@code _media}. A property directly in it applies at every breakpoint but the narrowest,
   * and a map applies at the breakpoint that it names.
   */
  private void media(TokenTree media, Map<String, Map<String, Token>> adaptive) {
    if (grid == null) {
      if (gridless) {
        diagnostics.add(
            Code.NO_GRID.warning("_media has no effect without grid.breakpoints").at(media.span()));
      }
      return;
    }
    List<String> names = grid.names();
    for (TokenTree member : media.children()) {
      if (member.isValue()) {
        for (String name : names.subList(1, names.size())) {
          put(member, adaptive.computeIfAbsent(name, unused -> new LinkedHashMap<>()));
        }
      }
    }
    for (TokenTree member : media.children()) {
      if (!member.isValue()) {
        if (!names.contains(member.key())) {
          throw new Fault(
              Spelling.unknown(Code.UNKNOWN_BREAKPOINT, "breakpoint", member.key(), names)
                  .at(member.span()));
        }
        for (TokenTree property : member.children()) {
          put(property, adaptive.computeIfAbsent(member.key(), unused -> new LinkedHashMap<>()));
        }
      }
    }
  }

  /** Adds a property last, so that it also beats an earlier shorthand. */
  static void put(TokenTree member, Map<String, Token> properties) {
    refuseUnderscore(member, MEDIA);
    if (!Css.isIdentifier(member.key())) {
      throw new Fault(Code.BAD_NAME, "'" + member.key() + "' is not a CSS property", member.span());
    }
    String property = member.key().startsWith("-") ? member.key() : Names.kebab(member.key());
    Token token = member.token();
    if (token.value().css().isEmpty()) {
      throw token.expected("a CSS value");
    }
    if (property.equals("font-size")
        && token.value() instanceof Quantity size
        && !size.isLength()) {
      throw token.expected("a length such as 13px");
    }
    properties.remove(property);
    properties.put(property, token);
  }

  private static void refuseUnderscore(TokenTree member, String allowed) {
    if (member.key().startsWith("_")) {
      throw new Fault(
          Spelling.unknown(Code.UNKNOWN_KEY, "key", member.key(), List.of(allowed))
              .at(member.span()));
    }
  }
}
