package dev.kitsmith.internal.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryEngineTest {
  @TempDir Path folder;
  private final QueryEngine engine = new QueryEngine(ResultStore.NONE);
  private final List<String> ran = Collections.synchronizedList(new ArrayList<>());

  /** The length of a file. It warns of a question mark, and refuses an exclamation mark. */
  private record Length(Path file, List<String> ran) implements Query<Integer> {
    @Override
    public List<?> key() {
      return List.of(file);
    }

    @Override
    public Integer compute(Inputs inputs, Diagnostics diagnostics) {
      ran.add("length " + file.getFileName());
      String text = inputs.text(file).text();
      if (text.contains("?")) {
        diagnostics.add(Code.SYNTAX.warning(text));
      }
      if (text.contains("!")) {
        throw new Fault(Code.SYNTAX.error(text));
      }
      return text.length();
    }
  }

  private record Total(Path folder, List<String> ran) implements Query<Integer> {
    @Override
    public List<?> key() {
      return List.of(folder);
    }

    @Override
    public Integer compute(Inputs inputs, Diagnostics diagnostics) {
      ran.add("total");
      return diagnostics
          .attemptEach(
              inputs.children(folder), file -> inputs.get(new Length(file, ran), diagnostics))
          .stream()
          .mapToInt(length -> length)
          .sum();
    }
  }

  @BeforeEach
  void buildOnce() {
    Kits.write(folder, "a", "1", "b", "22");
    assertThat(build()).isEqualTo("3");
  }

  @Test
  void nothingRunsWhileNothingChanges() {
    assertThat(build()).isEqualTo("3");
    assertThat(ran).isEmpty();
  }

  @Test
  void aChangeRunsOnlyWhatReadIt() {
    Kits.write(folder, "a", "111");
    assertThat(build()).isEqualTo("5");
    assertThat(ran).containsExactly("length a", "total");

    Kits.write(folder, "c", "1");
    assertThat(build()).isEqualTo("6");
    assertThat(ran).containsExactly("total", "length c");
  }

  @Test
  void anEqualResultStopsTheChange() {
    Kits.write(folder, "a", "9");
    assertThat(build()).isEqualTo("3");
    assertThat(ran).containsExactly("length a");
  }

  @Test
  void aWarningIsPartOfTheResult() {
    Kits.write(folder, "a", "?");
    assertThat(build()).isEqualTo("3 ?");
    assertThat(build()).isEqualTo("3 ?");
    assertThat(ran).isEmpty();
  }

  @Test
  void anErrorIsTriedAgainAndCostsNoOtherResult() {
    Kits.write(folder, "a", "!");
    assertThat(build()).isEqualTo("2 !");
    assertThat(build()).isEqualTo("2 !");
    assertThat(ran).containsExactly("total", "length a");
  }

  @Test
  void aResultThatABuildDoesNotUseIsForgottenUnlessThatBuildFails() {
    engine.finishBuild(engine.startBuild(), false);
    build();
    assertThat(ran).isEmpty();

    engine.finishBuild(engine.startBuild(), true);
    build();
    assertThat(ran).hasSize(3);
  }

  @Test
  void theLastSuccessIsKeptThroughFailuresThatUseLessAndLessOfIt() {
    Kits.write(folder, "a", "!");
    build();
    engine.finishBuild(engine.startBuild(), false);

    Kits.write(folder, "a", "1");
    assertThat(build()).isEqualTo("3");
    assertThat(ran).containsExactly("total", "length a");
  }

  @Test
  void threadsShareOneRun() {
    ran.clear();
    Inputs inputs = new Inputs();
    assertThat(Parallel.map(Collections.nCopies(50, new Total(folder, ran)), inputs::get))
        .containsOnly(3);
    assertThat(ran).hasSize(3);
  }

  /** The total, and then the message of each diagnostic. */
  private String build() {
    ran.clear();
    Inputs inputs = engine.startBuild();
    Diagnostics diagnostics = new Diagnostics();
    StringBuilder result =
        new StringBuilder().append(inputs.get(new Total(folder, ran), diagnostics));
    diagnostics.sorted().forEach(each -> result.append(' ').append(each.message()));
    engine.finishBuild(inputs, !diagnostics.hasErrors());
    return result.toString();
  }
}
