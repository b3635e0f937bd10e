package dev.kitsmith.internal.icons.outline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.testing.Browser;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Browser.Extension.class)
class OutlinesBrowserTest {
  /**
   * Each line of the file is a name, a colon and a drawing in black and white. Dashed curves are
   * kept short: Chromium measures curves by their chords, so its dashes drift.
   */
  @TestFactory
  Stream<DynamicTest> looksAsTheBrowserDrawsIt(Browser browser) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/outlines.txt")).stream()
        .filter(line -> !line.isBlank())
        .map(line -> line.split(": ", 2))
        .map(
            fixture ->
                DynamicTest.dynamicTest(fixture[0], () -> check(browser, fixture[0], fixture[1])));
  }

  private static void check(Browser browser, String name, String drawing) {
    Diagnostics diagnostics = new Diagnostics();
    Outline outline = Drawings.outline(drawing, diagnostics);
    String svg = Drawings.svg(drawing);
    Outline blank = new Outline(new Path2D.Double(), outline.width());

    List<Double> differences =
        new Likeness().add(svg, outline).add(svg, blank).differences(browser);

    assertThat(differences.get(0)).as(name).isLessThan(0.3);
    assertThat(differences.get(1)).as(name + " against a blank").isGreaterThan(1);
    assertThat(diagnostics.sorted().stream().map(Diagnostic::code).distinct())
        .as(name)
        .isEqualTo(name.startsWith("broken CSS") ? List.of("svg-style") : List.of());
  }
}
