package dev.kitsmith.internal.sass.engine;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One stylesheet to compile. An engine reads no file itself: all text comes from here.
 *
 * @param functions global in every stylesheet that the job loads
 */
public record Job(
    Stylesheet entry,
    Loader loader,
    List<HostFunction> functions,
    boolean sourceMap,
    Duration limit) {

  /** Finds what {@code @use}, {@code @forward} and {@code @import} name, load paths included. */
  @FunctionalInterface
  public interface Loader {
    /**
     * The stylesheet, or null if there is none, which the engine reports. A {@link
     * CallbackException} becomes a Sass error at the rule.
     *
     * @param url as written in the rule
     * @param from the id of the stylesheet that holds the rule
     * @param isImport whether the rule is {@code @import}
     */
    @Nullable Stylesheet load(String url, String from, boolean isImport);
  }

  /**
   * A Sass function written in Java. A {@link CallbackException} becomes a Sass error at the call.
   *
   * @param parameters as Sass declares them, such as {@code $count, $breakpoint: null}; the body
   *     gets one argument for each, and a rest parameter as a list
   */
  public record HostFunction(String name, String parameters, Body body) {
    /**
     * Sass does not tell a host function who called it, but gives a trace with each warning. So
     * Dart Sass takes a {@code @warn} with this text as saying who makes the next call.
     */
    public static final String CALLER = "kitsmith:caller";

    /** The work of the function. */
    @FunctionalInterface
    public interface Body {
      /**
       * The result of one call.
       *
       * @param caller after the warning {@link #CALLER}, the innermost place that lies outside the
       *     stylesheet which gave it
       */
      SassValue apply(List<SassValue> arguments, Result.@Nullable Frame caller);
    }

    public String signature() {
      return name + "(" + parameters + ")";
    }
  }
}
