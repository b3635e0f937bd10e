package dev.kitsmith.internal.kit;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.css.ComponentValue;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssTrees;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.css.TokenKind;
import dev.kitsmith.internal.fonts.FontStyle;
import dev.kitsmith.internal.sass.CompiledStylesheet;
import dev.kitsmith.internal.sass.Markers;
import dev.kitsmith.internal.tokens.Token;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The tokens that each block's stylesheets read: with {@code token()} and {@code token-var()}, with
 * {@code font-set}, and with {@code var()}, also through custom properties that any stylesheet of
 * the project sets. The tokens that those in turn refer to are not listed.
 */
public final class BlockTokens {
  private final Design design;
  private final Map<String, String> tokenByProperty = new HashMap<>();

  /** For each custom property that a stylesheet sets, those that its values read. */
  private final Map<String, Set<String>> aliases = new HashMap<>();

  private BlockTokens(Design design, Collection<CompiledStylesheet> stylesheets) {
    this.design = design;
    for (Token token : design.tokens().all()) {
      if (token.hasProperty()) {
        tokenByProperty.put(design.properties().name(token), token.name());
      }
    }
    for (CompiledStylesheet stylesheet : stylesheets) {
      for (Declaration each : declarations(stylesheet)) {
        if (each.property().startsWith("--")) {
          aliases
              .computeIfAbsent(Css.unescape(each.property()), name -> new HashSet<>())
              .addAll(propertiesIn(each.value()));
        }
      }
    }
  }

  /**
   * The tokens' names by the names of the blocks, elements and modifiers counting as their block.
   * The parts of a font style are among them, as {@linkplain Token#structural structural} tokens.
   *
   * @param stylesheets the project's compiled files; a block with none of them is left out
   */
  public static SortedMap<String, SortedSet<String>> of(
      Design design, Map<Path, CompiledStylesheet> stylesheets) {
    BlockTokens finder = new BlockTokens(design, stylesheets.values());
    SortedMap<String, SortedSet<String>> blocks = new TreeMap<>();
    for (Entity entity : design.library().entities()) {
      for (BlockFile file : design.library().files(entity)) {
        CompiledStylesheet stylesheet = stylesheets.get(file.path());
        if (stylesheet != null) {
          finder.collect(
              stylesheet, blocks.computeIfAbsent(entity.block(), block -> new TreeSet<>()));
        }
      }
    }
    return blocks;
  }

  private void collect(CompiledStylesheet stylesheet, Set<String> tokens) {
    stylesheet.tokens().stream()
        .filter(name -> design.tokens().find(name) != null)
        .forEach(tokens::add);
    Deque<String> pending = new ArrayDeque<>();
    for (Declaration declaration : declarations(stylesheet)) {
      pending.addAll(propertiesIn(declaration.value()));
      for (List<FontStyle> styles : design.fontVariants().values()) {
        Markers.fontStyle(declaration, styles).ifPresent(style -> collect(style, tokens));
      }
    }
    Set<String> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      String property = pending.pop();
      if (seen.add(property)) {
        Optional.ofNullable(tokenByProperty.get(property)).ifPresent(tokens::add);
        pending.addAll(aliases.getOrDefault(property, Set.of()));
      }
    }
  }

  private static void collect(FontStyle style, Set<String> tokens) {
    style.properties().values().forEach(token -> tokens.add(token.name()));
    for (Map<String, Token> changes : style.adaptive().values()) {
      changes.values().forEach(token -> tokens.add(token.name()));
    }
  }

  private static List<Declaration> declarations(CompiledStylesheet stylesheet) {
    List<Declaration> all = new ArrayList<>();
    CssTrees.forEach(
        stylesheet.nodes(),
        node -> {
          if (node instanceof Declaration declaration) {
            all.add(declaration);
          }
        });
    return all;
  }

  private static List<String> propertiesIn(String value) {
    List<String> names = new ArrayList<>();
    if (value.contains("(")) {
      for (ComponentValue part : CssValue.parse(value).descendants()) {
        if (part.kind() == TokenKind.IDENT && part.value().startsWith("--")) {
          names.add(part.value());
        }
      }
    }
    return names;
  }
}
