package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.sass.engine.Job;
import java.util.Collection;
import java.util.Map;
import java.util.StringJoiner;

/** The Sass that defines the members. It is one line, so that it is easy to count. */
final class Preamble {
  /** The host function that evaluates a call which was not prefetched. */
  static final String HOST_FUNCTION = "kitsmith-call";

  /**
   * Sass prints a colour as it was typed, but prints one from the host by its name if it has one,
   * so that {@code #ffffff} would become {@code white}. The third function swaps such a colour for
   * a typed one. It lists only those that the project's tokens hold, since Sass parses this for
   * every file. A built-in function is written here with its module, which libsass has to do
   * without.
   */
  private static final String EVALUATE =
      """
      @function -kitsmith-evaluate($call) {
        @return map.get($-kitsmith-results, $call) or -kitsmith-ask($call);
      }
      @function -kitsmith-ask($call) {
        TELL_CALLER
        @return -kitsmith-as-typed(kitsmith-call($call));
      }
      @function -kitsmith-as-typed($value) {
        @if meta.type-of($value) == list {
          $items: ();
          @each $item in $value {
            $items: list.append($items, -kitsmith-as-typed($item), list.separator($value));
          }
          @return $items;
        }
        $named: $-kitsmith-named;
        $index: list.index($named, $value);
        @if $index { @return list.nth($named, $index); }
        @return $value;
      }
      """;

  private static final String MODULES = "@use 'sass:list';@use 'sass:map';@use 'sass:meta';";
  private static final String DEFINITIONS = definitions("@warn '" + Job.HostFunction.CALLER + "';");
  private static final String LIBSASS_DEFINITIONS =
      definitions("")
          .replace("map.get", "map-get")
          .replace("list.separator", "list-separator")
          .replace("list.", "")
          .replace("meta.", "");

  private Preamble() {}

  /**
   * The members, with the {@code prefetched} results of some calls written in.
   *
   * @param namedColors the hexes of all the colours with a name that a call can give
   */
  static String of(
      SassOptions.Kind engine, Map<String, String> prefetched, Collection<String> namedColors) {
    StringJoiner results =
        new StringJoiner(
            ",",
            "$-kitsmith-results:(",
            ");$-kitsmith-named:(" + String.join(" ", namedColors) + ");");
    prefetched.forEach((call, literal) -> results.add("'" + call + "':" + literal));
    return engine == SassOptions.Kind.DART
        ? MODULES + results + DEFINITIONS
        : results + LIBSASS_DEFINITIONS;
  }

  private static String definitions(String tellCaller) {
    StringBuilder sass = new StringBuilder(EVALUATE.replace("TELL_CALLER", tellCaller));
    Member.ALL.forEach(member -> sass.append(member.definition("-kitsmith-evaluate")));
    return sass.toString().replace("\n", "").replace("  ", "");
  }
}
