/** Token files. Each dialect is a thin reader in front of the one token model. */
@NullMarked
package dev.kitsmith.internal.tokens.dialect;

import org.jspecify.annotations.NullMarked;
