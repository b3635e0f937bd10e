package dev.kitsmith.internal.sass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.kitsmith.internal.sass.engine.Job;
import dev.kitsmith.internal.sass.engine.ResourceLimits;
import dev.kitsmith.internal.sass.engine.SassValue;
import dev.kitsmith.internal.sass.engine.Stylesheet;
import dev.kitsmith.testing.Jvm;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Sass that would never stop, on both engines. */
class SassLimitsTest {
  private static final Duration MINUTE = Duration.ofMinutes(1);
  private static final String MEGABYTE = "$s: 'x'; @for $i from 1 through 20 { $s: $s + $s; }";

  @TempDir Path root;

  @ParameterizedTest
  @EnumSource
  void afterOneEndlessLoopTheOtherFilesAreNotWaitedFor(SassOptions.Kind engine) throws IOException {
    try (SassEngines engines = new SassEngines(ResourceLimits.USUAL, Duration.ofMillis(200))) {
      SassKit kit = new SassKit(root, engines, engine);
      kit.write("a.scss", "@while true { @warn 'again'; }", "b.scss", "@while true { $x: 1; }");
      kit.messagesOf("a.scss");
      assertThat(kit.messagesOf("b.scss"))
          .singleElement(STRING)
          .startsWith("a.scss limit: compiling a.scss is past the limit of 0.2 seconds");
    }
  }

  @ParameterizedTest
  @EnumSource
  @EnabledOnOs(OS.LINUX)
  void aLoopThatEatsMemoryIsStopped(SassOptions.Kind engine) throws IOException {
    assertStopped(engine, "$s: 'x'; @while true { $s: $s + $s; }", "128 MB of memory");
  }

  @ParameterizedTest
  @EnumSource
  void tooMuchOutputIsNotRead(SassOptions.Kind engine) throws IOException {
    assertStopped(engine, MEGABYTE + "a { b: $s }", "1 MB of output");
  }

  @ParameterizedTest
  @EnumSource
  void justLessOutputIsRead(SassOptions.Kind engine) throws IOException {
    try (SassEngines engines = new SassEngines(new ResourceLimits(128, 1), MINUTE)) {
      SassKit kit = new SassKit(root, engines, engine);
      assertThat(kit.cssOf("a { b: " + "x".repeat(1_000_000) + " }"))
          .hasSize(1_000_000 + "a{b:}".length());
    }
  }

  private void assertStopped(SassOptions.Kind engine, String scss, String limit)
      throws IOException {
    List<ProcessHandle> before = ProcessHandle.current().children().toList();
    try (SassEngines engines = new SassEngines(new ResourceLimits(128, 1), MINUTE)) {
      SassKit kit = new SassKit(root, engines, engine).write("a.scss", scss);
      assertThat(kit.messagesOf("a.scss")).singleElement(STRING).contains("limit of " + limit);
      assertThat(ProcessHandle.current().children()).allMatch(before::contains);
    }
  }

  /** {@code ChildProcessTest} has the same for libsass. */
  @Test
  void dartSassDoesNotOutliveAKilledParent() throws Exception {
    Process parent = Jvm.start(Jvm.command("512m", Looping.class));
    try (BufferedReader out = parent.inputReader()) {
      assertThat(out.readLine()).isEqualTo("looping");
      ProcessHandle child = parent.children().findFirst().orElseThrow();
      parent.destroyForcibly().waitFor();
      assertThat(child.onExit()).succeedsWithin(MINUTE);
    } finally {
      parent.destroyForcibly();
    }
  }

  /** A parent whose Dart Sass is in an endless loop. */
  static final class Looping {
    public static void main(String[] arguments) {
      Job.HostFunction started =
          new Job.HostFunction(
              "started",
              "",
              (none, caller) -> {
                System.out.println("looping");
                return SassValue.NULL;
              });
      String scss = "$x: started(); @while true { $y: 1; }";
      Stylesheet sheet = new Stylesheet("test:/main", scss, Stylesheet.Syntax.SCSS);
      new SassEngines()
          .get(SassOptions.Kind.DART)
          .compile(new Job(sheet, (url, from, isImport) -> null, List.of(started), false, MINUTE));
    }
  }
}
