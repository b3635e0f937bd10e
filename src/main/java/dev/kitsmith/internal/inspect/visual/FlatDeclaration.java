package dev.kitsmith.internal.inspect.visual;

import java.util.List;

/**
 * A declaration with the rules around it.
 *
 * @param context the preludes of those rules, from the outermost
 */
record FlatDeclaration(List<String> context, String property, String value) {
  boolean isCustom() {
    return property.startsWith("--");
  }
}
