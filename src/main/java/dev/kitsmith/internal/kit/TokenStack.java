package dev.kitsmith.internal.kit;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.tokens.TokenLayer;
import java.util.List;

/**
 * A project's token definitions, under a theme or under none.
 *
 * @param theme empty for none
 * @param faults what resolving and checking them reported
 */
record TokenStack(String theme, TokenLayer layer, List<Diagnostic> faults) {}
