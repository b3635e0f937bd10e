package dev.kitsmith.internal.tokens.value;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The functions that a token's value can call, and that Kitsmith computes when building. */
final class BuiltInFunctions {
  private static final Map<String, Operation> BY_NAME = new LinkedHashMap<>();

  static {
    for (ColorFunction function : ColorFunction.values()) {
      BY_NAME.put(function.word(), function);
    }
    BY_NAME.put("fluid", FluidFunction.FLUID);
  }

  private BuiltInFunctions() {}

  static @Nullable Operation named(String name) {
    return BY_NAME.get(name.toLowerCase(Locale.ROOT));
  }

  static Set<String> names() {
    return BY_NAME.keySet();
  }
}
