package dev.kitsmith.internal.sass.libsass;

import static dev.kitsmith.internal.sass.libsass.Jobs.css;
import static dev.kitsmith.internal.sass.libsass.Jobs.error;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.sass.engine.Job;
import dev.kitsmith.internal.sass.engine.ResourceLimits;
import dev.kitsmith.internal.sass.engine.Result;
import java.io.BufferedReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChildProcessTest {
  private final Set<ProcessHandle> others =
      ProcessHandle.current().children().collect(Collectors.toSet());
  private final LibsassEngine engine = new LibsassEngine(ResourceLimits.USUAL);

  @AfterEach
  void noChildOutlivesClose() {
    engine.close();
    assertThat(children()).isEmpty();
  }

  private List<ProcessHandle> children() {
    return ProcessHandle.current().children().filter(child -> !others.contains(child)).toList();
  }

  private void assertCompiles() {
    assertThat(css(engine.compile(Jobs.of("a { b: 1 + 1 }")))).isEqualTo("a { b: 2; }");
  }

  @Test
  void oneChildStartsWhenNeededAndServesJobAfterJob() {
    assertThat(children()).isEmpty();
    engine.warmUp();
    List<ProcessHandle> first = children();

    assertCompiles();
    assertCompiles();

    assertThat(children()).hasSize(1).isEqualTo(first);
  }

  @Test
  void parallelJobsGetTheirOwnResults() {
    List<String> results =
        IntStream.range(0, 40)
            .parallel()
            .mapToObj(i -> css(engine.compile(Jobs.of("a { b: " + i + " }"))))
            .toList();

    assertThat(results)
        .isEqualTo(IntStream.range(0, 40).mapToObj(i -> "a { b: " + i + "; }").toList());
    assertThat(children()).hasSizeLessThanOrEqualTo(Runtime.getRuntime().availableProcessors());
  }

  @Test
  void anEndlessLoopIsKilled() {
    Job job = Jobs.of("@while true { @warn 'again'; }");

    Result result =
        engine.compile(
            new Job(job.entry(), job.loader(), List.of(), false, Duration.ofMillis(200)));

    assertThat(result).isEqualTo(Result.Overrun.TIME);
    assertThat(children()).isEmpty();
    assertCompiles();
  }

  @Test
  void aNativeStackOverflowIsAnError() {
    try (LibsassEngine shallow = new LibsassEngine(ResourceLimits.USUAL, List.of("-Xss512k"))) {
      Result result = shallow.compile(Jobs.of("@function f($a) { @return f($a); } a { b: f(1) }"));

      assertThat(error(result).text()).startsWith("libsass crashed");
      assertThat(css(shallow.compile(Jobs.of("a { b: c }")))).isEqualTo("a { b: c; }");
    }
  }

  @Test
  void aCallbacksOwnExceptionReachesTheCaller() {
    Job job =
        Jobs.of(
            "$x: started();",
            Jobs.started(
                () -> {
                  throw new IllegalStateException("mine");
                }));

    assertThatThrownBy(() -> engine.compile(job)).hasMessage("mine");
    assertCompiles();
  }

  @Test
  void closeEndsARunningJob() {
    assertThat(engine.compile(Jobs.of(Jobs.ENDLESS, Jobs.started(engine::close))))
        .isInstanceOf(Result.Failure.class);
  }

  @Test
  void aPlatformWithoutTheLibraryIsNamed() {
    try (LibsassEngine elsewhere =
        new LibsassEngine(ResourceLimits.USUAL, List.of("-Dos.arch=riscv64"))) {
      assertThatThrownBy(() -> elsewhere.compile(Jobs.of("")))
          .isInstanceOf(Fault.class)
          .hasMessageStartingWith("libsass cannot run on this machine")
          .hasMessageContaining("riscv64");
    }
  }

  @Test
  void aKilledParentLeavesNoChildAndNoFile(@TempDir Path cache) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder =
        new ProcessBuilder(
            java, "-cp", System.getProperty("java.class.path"), Looping.class.getName());
    builder.environment().put("KITSMITH_CACHE", cache.toString());
    Process parent = builder.start();
    try (BufferedReader out = parent.inputReader()) {
      assertThat(out.readLine()).isEqualTo("looping");
      ProcessHandle child = parent.children().findFirst().orElseThrow();

      parent.destroyForcibly().waitFor();

      assertThat(child.onExit()).succeedsWithin(Duration.ofMinutes(1));
      assertThat(cache).isEmptyDirectory();
    } finally {
      parent.destroyForcibly();
    }
  }

  /** A parent whose child is in an endless loop. */
  static final class Looping {
    public static void main(String[] arguments) {
      new LibsassEngine(ResourceLimits.USUAL)
          .compile(Jobs.of(Jobs.ENDLESS, Jobs.started(() -> System.out.println("looping"))));
    }
  }

  @Test
  void aLateWarmUpStartsNoChild() {
    engine.close();
    engine.warmUp();

    assertThat(children()).isEmpty();
  }
}
