package dev.kitsmith.internal.migrate;

import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The values that the tokens should give in one scope, by the name of each property. */
record Target(Scope scope, Map<String, ComparableValue> values) {
  static Target of(Scope scope) {
    Map<String, ComparableValue> values = new LinkedHashMap<>();
    scope.values().forEach((name, css) -> values.put(name, ComparableValue.of(name, css)));
    return new Target(scope, values);
  }

  /** Whether a property has this value, given the right units. */
  boolean fits(String name, Value value) {
    ComparableValue wanted = values.get(name);
    return wanted != null && wanted.isSameButForUnits(ComparableValue.of(name, value.css()));
  }

  boolean has(String name, Value value) {
    ComparableValue wanted = values.get(name);
    return wanted != null && wanted.isSame(ComparableValue.of(name, value.css()));
  }

  /** The number of properties that some tokens get right, units aside. */
  int score(Tokens tokens, PropertyNaming naming) {
    Set<String> right = new HashSet<>();
    for (Token token : tokens.all()) {
      String name = naming.of(token);
      if (fits(name, token.value())) {
        right.add(name);
      }
    }
    return right.size();
  }
}
