package dev.kitsmith.internal.tokens.sets;

import dev.kitsmith.internal.tokens.TokenLayer;
import dev.kitsmith.internal.tokens.dialect.Source;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * A DTCG resolver whose references have all been followed.
 *
 * @param complete false if a part of it could not be read, which has been reported
 */
record ResolverDocument(List<Step> order, boolean complete) implements SetIndex {
  /** An entry of {@code resolutionOrder}. */
  sealed interface Step {}

  /** A set, which always loads. */
  record Fixed(List<Source> sources) implements Step {}

  /** A modifier, of which one context loads. */
  record Chosen(Modifier modifier, Map<String, List<Source>> contexts) implements Step {}

  @Override
  public List<Modifier> modifiers() {
    List<Modifier> modifiers = new ArrayList<>();
    for (Step step : order) {
      if (step instanceof Chosen chosen) {
        modifiers.add(chosen.modifier());
      }
    }
    return modifiers;
  }

  @Override
  public TokenLayer layer(Function<Modifier, String> choice, TokenFiles files) {
    List<Source> sources = new ArrayList<>();
    for (Step step : order) {
      if (step instanceof Chosen chosen) {
        sources.addAll(
            Objects.requireNonNull(chosen.contexts().get(choice.apply(chosen.modifier()))));
      } else if (step instanceof Fixed fixed) {
        sources.addAll(fixed.sources());
      }
    }
    TokenLayer layer = files.stack(sources, false);
    return new TokenLayer(layer.definitions(), complete && layer.complete());
  }
}
