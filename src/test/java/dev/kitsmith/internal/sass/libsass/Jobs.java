package dev.kitsmith.internal.sass.libsass;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.sass.engine.Job;
import dev.kitsmith.internal.sass.engine.Result;
import dev.kitsmith.internal.sass.engine.SassValue;
import dev.kitsmith.internal.sass.engine.Stylesheet;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Jobs over stylesheets in memory, whose ids are {@code test:/name}. */
final class Jobs {
  static final String ENDLESS = "$x: started(); @while true { $y: 1; }";

  private Jobs() {}

  static Stylesheet sheet(String name, String text) {
    Stylesheet.Syntax syntax =
        name.endsWith(".sass") ? Stylesheet.Syntax.INDENTED : Stylesheet.Syntax.SCSS;
    return new Stylesheet("test:/" + name, text, syntax);
  }

  static Job of(String scss, Job.HostFunction... functions) {
    return new Job(
        sheet("main", scss),
        (url, from, isImport) -> null,
        List.of(functions),
        false,
        Duration.ofMinutes(1));
  }

  static Job of(String scss, Map<String, String> files) {
    Job.Loader loader =
        (url, from, isImport) -> files.containsKey(url) ? sheet(url, files.get(url)) : null;
    return new Job(sheet("main", scss), loader, List.of(), true, Duration.ofMinutes(1));
  }

  /** A function {@code started()}, by which a test acts in the middle of a job. */
  static Job.HostFunction started(Runnable action) {
    return new Job.HostFunction(
        "started",
        "",
        (arguments, caller) -> {
          action.run();
          return SassValue.NULL;
        });
  }

  /** The CSS of a result on one line. */
  static String css(Result result) {
    assertThat(result).isInstanceOf(Result.Success.class);
    return ((Result.Success) result).css().replaceAll("\\s+", " ").strip();
  }

  static Result.Message error(Result result) {
    assertThat(result).isInstanceOf(Result.Failure.class);
    return ((Result.Failure) result).error();
  }

  static Result.Frame frame(String name, int line, int column) {
    return new Result.Frame("test:/" + name, line, column);
  }
}
