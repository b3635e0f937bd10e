package dev.kitsmith.internal.tokens.sets;

import dev.kitsmith.internal.tokens.TokenLayer;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import java.util.List;
import java.util.function.Function;

/**
 * A DTCG resolver, a Tokens Studio export or Figma's variables, which decides which token sets
 * load. The files that it names never load on their own.
 */
sealed interface SetIndex permits ResolverDocument, StudioSets, FigmaSets {
  List<Modifier> modifiers();

  /** The tokens, given the context that {@code choice} picks for each modifier. */
  TokenLayer layer(Function<Modifier, String> choice, TokenFiles files);
}
