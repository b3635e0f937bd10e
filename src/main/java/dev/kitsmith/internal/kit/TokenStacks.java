package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.TokenLayer;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Lays the tokens of a project's layers over each other. */
record TokenStacks(List<LayerTokens> layers, Diagnostics diagnostics) {
  /** The project's tokens under no theme. */
  TokenLayer base() {
    return stack(LayerTokens::base);
  }

  /** The project's tokens under each of its themes. */
  SortedMap<String, TokenLayer> themes(TokenLayer base) {
    SortedMap<String, TokenLayer> stacks = new TreeMap<>();
    // A context takes the place of the default one, so it lies under what overrides that.
    for (LayerTokens layer : layers) {
      for (String name : layer.contexts().keySet()) {
        stacks.computeIfAbsent(
            name, unused -> stack(each -> each.contexts().getOrDefault(name, each.base())));
      }
    }
    for (LayerTokens layer : layers) {
      layer
          .themeFiles()
          .forEach(
              (name, own) ->
                  stacks.put(name, stacks.getOrDefault(name, base).overriddenBy(own, diagnostics)));
    }
    return stacks;
  }

  /**
   * The project's tokens under several themes at once.
   *
   * @param own each layer's own tokens, in the contexts of those themes
   */
  TokenLayer combined(List<String> themes, Function<LayerTokens, TokenLayer> own) {
    TokenLayer merged = stack(own);
    for (LayerTokens layer : layers) {
      for (String theme : themes) {
        merged = merged.replacedBy(layer.themeFiles().getOrDefault(theme, TokenLayer.EMPTY));
      }
    }
    return merged;
  }

  /** In each layer, its own token files override those of its blocks. */
  private TokenLayer stack(Function<LayerTokens, TokenLayer> choice) {
    TokenLayer merged = TokenLayer.EMPTY;
    for (LayerTokens layer : layers) {
      TokenLayer own = choice.apply(layer).replacedBy(layer.usual());
      merged = merged.overriddenBy(own.over(layer.blocks(), diagnostics), diagnostics);
    }
    return merged;
  }
}
