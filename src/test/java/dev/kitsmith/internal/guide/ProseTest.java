package dev.kitsmith.internal.guide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProseTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "<script>alert(1)</script>",
        "a <img src=x onerror=alert(1)> b",
        "[a](javascript:alert(1))",
        "[a](JaVa&#115;cript:alert(1))",
        "[a](<java&#9;script:alert(1)>)",
        "[a](<&#1; javascript:alert(1)>)",
        "[a](data:text/html,b)",
        "<javascript:alert(1)>",
        "![a](javascript:alert(1))",
        "[![a](b.png)](c 'd\" onclick=\"e')",
        "```\"><script>\n```"
      })
  void nothingRunsOrLoads(String markdown) {
    Document page = Jsoup.parseBodyFragment(html(markdown));

    assertThat(page.select("script, img, [onclick], [onerror]")).isEmpty();
    assertThat(page.select("a").eachAttr("href")).noneMatch(address -> address.contains(":"));
  }

  @Test
  void headingsFitUnderTheNameOfTheBlockAndLinksLeadToBlocks() {
    assertThat(
            html("# Button\n## Use\n### Not\n<b> [a](../link/link.md) ![b](https://a.invalid/b)"))
        .isEqualTo(
            """
            <h4>Use</h4>
            <h5>Not</h5>
            <p>&lt;b&gt; <a rel="nofollow" href="?block=link#blocks">a</a> \
            <a rel="nofollow" href="https://a.invalid/b">b</a></p>
            """);
  }

  @Test
  void endlessNestingIsAFault() {
    assertThatThrownBy(() -> html(">".repeat(200_000) + "a")).isInstanceOf(Fault.class);
  }

  private static String html(String markdown) {
    return Prose.html(new SourceText(Path.of("button.md"), markdown), "button");
  }
}
