package dev.kitsmith.internal.guide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.blocks.StackLevels;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadExamplesTest {
  @TempDir Path kit;
  private final Diagnostics diagnostics = new Diagnostics();

  @Test
  void commentsNameTheExamplesOfAnHtmlFileAndLevelsAddTheirOwn() {
    Kits.write(
        kit,
        "low/b/b.examples.html",
        "<!-- A note. -->\n<!-- example: Big -->\n<p class='b b_big'>\n<!--Example:Two words-->\n<i></i>\n",
        "low/b/__e/b__e.examples.html",
        "<br>",
        "high/b.examples.html",
        "<hr>\n<!-- example: Big -->\n<u></u>");

    assertThat(read())
        .containsExactly(
            "Big: <p class='b b_big'>",
            "Two words: <i></i>",
            "Example: <hr>",
            "Big 2: <u></u>",
            "b__e: <br>");
    assertThat(diagnostics.sorted()).isEmpty();
  }

  @Test
  void bemjsonIsOneExampleOrAMapOfThemAndTakesTheTemplates() {
    Kits.write(
        kit,
        "low/b.template.yaml",
        "tag: button",
        "low/b.examples.bemjson.yaml",
        "{block: b, content: a < b}",
        "high/b.examples.bemjson.js",
        "({Small: {block: 'b', mods: {s: true}}, List: ['x', 'y']})");

    assertThat(read())
        .containsExactly(
            "Example: <button class=\"b\">a &lt; b</button>",
            "Small: <button class=\"b b_s\"></button>",
            "List: xy");
    assertThat(diagnostics.sorted()).isEmpty();
  }

  @Test
  void aFaultIsAWarningAndLeavesTheOtherExamples() {
    Kits.write(
        kit,
        "low/b.examples.bemjson.yaml",
        "{block: [",
        "high/b.examples.bemjson.yaml",
        "Good: {block: b}\nBad: {elem: e}");

    assertThat(read()).contains("Good: <div class=\"b\"></div>");
    assertThat(diagnostics.hasErrors()).isFalse();
    assertThat(diagnostics.sorted())
        .extracting(Diagnostic::code)
        .containsExactly("missing-key", "syntax");
  }

  private List<String> read() {
    Inputs inputs = new Inputs();
    List<ListedPath> levels =
        List.of(ListedPath.of(kit.resolve("low")), ListedPath.of(kit.resolve("high")));
    Library library = inputs.get(new StackLevels(levels, Convention.ORIGIN), diagnostics);
    return inputs.get(new ReadExamples(library, Set.of(), kit), diagnostics).get("b").stream()
        .map(example -> example.name() + ": " + example.html())
        .toList();
  }
}
