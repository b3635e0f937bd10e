package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.tokens.value.NamedColors;
import java.util.Map;
import java.util.StringJoiner;

/** The Sass that defines the members. It is one line, so that it is easy to count. */
final class Preamble {
  /** The host function that evaluates a call which was not prefetched. */
  static final String HOST_FUNCTION = "kitsmith-call";

  /**
   * Sass prints a colour as it was typed, but prints one from the host by its name if it has one,
   * so that {@code #ffffff} would become {@code white}. The second function swaps such a colour for
   * a typed one. A built-in function is written here with its module, which libsass has to do
   * without.
   */
  private static final String EVALUATE =
      """
      @function -kitsmith-evaluate($call) {
        @return map.get($-kitsmith-results, $call) or -kitsmith-as-typed(kitsmith-call($call));
      }
      @function -kitsmith-as-typed($value) {
        @if meta.type-of($value) == list {
          $items: ();
          @each $item in $value {
            $items: list.append($items, -kitsmith-as-typed($item), list.separator($value));
          }
          @return $items;
        }
        $named: NAMED_COLORS;
        $index: list.index($named, $value);
        @if $index { @return list.nth($named, $index); }
        @return $value;
      }
      """;

  private static final String MODULES = "@use 'sass:list';@use 'sass:map';@use 'sass:meta';";
  private static final String DEFINITIONS = definitions();
  private static final String LIBSASS_DEFINITIONS =
      DEFINITIONS
          .replace("map.get", "map-get")
          .replace("list.separator", "list-separator")
          .replace("list.", "")
          .replace("meta.", "");

  private Preamble() {}

  /** The members, with the {@code prefetched} results of some calls written in. */
  static String of(SassOptions.Kind engine, Map<String, String> prefetched) {
    StringJoiner results = new StringJoiner(",", "$-kitsmith-results:(", ");");
    prefetched.forEach((call, literal) -> results.add("'" + call + "':" + literal));
    return engine == SassOptions.Kind.DART
        ? MODULES + results + DEFINITIONS
        : results + LIBSASS_DEFINITIONS;
  }

  private static String definitions() {
    StringBuilder sass =
        new StringBuilder(
            EVALUATE.replace("NAMED_COLORS", String.join(" ", NamedColors.opaqueHexes())));
    Member.ALL.forEach(member -> sass.append(member.definition("-kitsmith-evaluate")));
    return sass.toString().replace("\n", "").replace("  ", "");
  }
}
