package dev.kitsmith.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The runtime renders the cases that the compiler's renderer is tested with. */
@ExtendWith(Browser.Extension.class)
class BemDomRenderTest {
  private static final Path RESOURCES = Path.of("src/test/resources");

  @TestFactory
  Stream<DynamicTest> sharedCases(Browser browser, @TempDir Path folder) {
    BemDomKit.ORIGIN.open(browser, folder, "", Kits.read(RESOURCES, "bem-dom/cases.js"));
    var results =
        (List<?>)
            browser.run(
                "return JSON.parse(arguments[0]).map(c => ({name: c.name, word: c.error, ...renderCase(c)}))",
                Kits.read(RESOURCES, "bemjson/cases.json"));

    assertThat(results).isNotEmpty();
    return results.stream()
        .map(result -> (Map<?, ?>) result)
        .map(result -> dynamicTest((String) result.get("name"), () -> check(result)));
  }

  private static void check(Map<?, ?> result) {
    if (result.get("word") instanceof String word) {
      assertThat((String) result.get("error")).as("%s", result).contains(word);
    } else {
      assertThat(result.get("error")).isNull();
      assertThat(result.get("actual")).isEqualTo(result.get("expected"));
    }
  }
}
