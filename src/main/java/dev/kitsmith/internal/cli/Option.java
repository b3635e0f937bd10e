package dev.kitsmith.internal.cli;

import java.util.List;

/**
 * A flag of a command.
 *
 * @param value what the help calls its value; empty if it takes none
 * @param choices the values that a shell offers
 */
record Option(String name, String value, String help, List<String> choices) {
  /** The placeholder of a value that may start with {@code #}. */
  static final String COLOR = "COLOR";

  static final Option HELP = flag("--help", "show this help");
  static final Option JSON = flag("--json", "print the result and diagnostics as JSON");
  static final Option STRICT = flag("--strict", "fail on warnings too");
  static final Option TIMINGS = flag("--timings", "print the time of each stage on stderr");
  static final Option MINIFY = flag("--minify", "write CSS and scripts without white space");
  static final Option CHECK = flag("--check", "write nothing; fail if the output is out of date");
  static final Option NO_CACHE = flag("--no-cache", "neither reuse stored results nor store any");
  static final Option FORCE =
      flag("--force", "replace files in the way that Kitsmith did not write");

  Option(String name, String value, String help, String... choices) {
    this(name, value, help, List.of(choices));
  }

  static Option flag(String name, String help) {
    return new Option(name, "", help);
  }

  /** A flag that only Kitsmith's own npm package passes. Help and completion leave it out. */
  static Option internal(String name) {
    return flag(name, "");
  }

  boolean takesValue() {
    return !value.isEmpty();
  }
}
