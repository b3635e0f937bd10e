package dev.kitsmith.internal.sass;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ShelfTest {
  private final Shelf shelf = new Shelf();

  @Test
  void aBuildInheritsOnlyWhatTheOneBeforeTook() {
    assertThat(madeInBuildOf("a", "b", "a")).containsExactly("a", "b");
    assertThat(madeInBuildOf("a", "c")).containsExactly("c");
    assertThat(madeInBuildOf("a", "b", "c")).containsExactly("b");
  }

  private List<String> madeInBuildOf(String... questions) {
    Object build = new Object();
    List<String> made = new ArrayList<>();
    for (String question : questions) {
      shelf.openFor(build, any -> true);
      shelf.take(
          outcome -> outcome.asked().containsKey(question),
          () -> {
            made.add(question);
            Map<String, Answer> asked = Map.of(question, Answer.DAMAGED);
            return Optional.of(new Outcome(null, List.of(), List.of(), List.of(), asked, false));
          });
    }
    return made;
  }
}
