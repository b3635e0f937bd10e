package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.tokens.TokenLayer;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;

/**
 * All the tokens that one layer has.
 *
 * @param blocks those of its blocks
 * @param base those of its own token files, in the default contexts
 * @param usual the files of the themes that are on by default
 * @param contexts the same in each other context of a resolver or of Tokens Studio, by its theme
 * @param groups the themes of each modifier, of which one is on at a time
 * @param themeFiles what it has under {@code tokens/themes} or lists for a theme, by the name of
 *     the theme
 */
record LayerTokens(
    TokenLayer blocks,
    TokenLayer base,
    TokenLayer usual,
    SortedMap<String, TokenLayer> contexts,
    List<Set<String>> groups,
    SortedMap<String, TokenLayer> themeFiles) {}
