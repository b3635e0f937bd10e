package dev.kitsmith;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.TypedCommands;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows {@code docs/tutorial.md} as it is printed, and then checks what its prose promises. */
class TutorialTest {
  private static final Pattern LISTING = Pattern.compile("(?ms)^```(\\w+)\\n(.*?)^```$");
  private static final Pattern FILE_NAME = Pattern.compile("(?:#|//|<!--) (\\S+/\\S+)");
  private static final Pattern LINK = Pattern.compile("href=\"/([^\"]+)\"");

  @TempDir Path home;

  @Test
  void everyStepWorks() throws Exception {
    TypedCommands terminal = new TypedCommands(home);
    Matcher listing = LISTING.matcher(Kits.read(Path.of("docs"), "tutorial.md").replace("\r", ""));
    while (listing.find()) {
      follow(listing.group(1), listing.group(2), terminal);
    }

    Path out = home.resolve("my-kit/out");
    assertThat(Kits.read(out, "default/styles.css"))
        .contains(".badge_quiet", "--badge-radius: 4px")
        .doesNotContain("Inter");
    assertThat(Kits.read(out, "shop/styles.css"))
        .contains(".badge_quiet", "--badge-radius: 999px", "\"Inter Fallback\"");
    assertThat(Kits.read(out, "shop/theme.dark.css")).contains("--color-surface: #550514");
    assertThat(out.resolve("shop/fonts")).isDirectoryContaining("glob:**/inter-latin-700-*.woff2");
    for (String page : List.of("index.html", "default/styleguide.html", "shop/styleguide.html")) {
      assertThat(Kits.read(out, page)).contains("Sold out", "Continue", "Free delivery", "Spring");
    }
    assertThat(Kits.read(home, "diff.html"))
        .contains("1 block changes on 1 of 2 sites", "Sold out");
  }

  private static void follow(String language, String text, TypedCommands terminal)
      throws Exception {
    Matcher file = FILE_NAME.matcher(text);
    if (language.equals("sh")) {
      for (String line : text.lines().filter(each -> !each.isEmpty()).toList()) {
        terminal.run(line).ok();
      }
    } else if (language.equals("console")) {
      assertPrints(text, terminal);
    } else if (file.lookingAt()) {
      Kits.write(terminal.folder(), file.group(1), text);
    } else {
      // The only other kind of listing is a site's links to the output.
      assertThat(LINK.matcher(text).results())
          .as(text)
          .isNotEmpty()
          .allMatch(link -> Files.exists(terminal.folder().resolve("out").resolve(link.group(1))));
    }
  }

  /** A command after {@code $}, and then its output, where {@code ...} stands for any lines. */
  private static void assertPrints(String transcript, TypedCommands terminal) throws Exception {
    List<String> lines = transcript.lines().toList();
    Cli.Result result = terminal.run(lines.get(0).substring("$ ".length()));

    String expected =
        lines.stream()
            .skip(1)
            .map(line -> line.equals("...") ? "(?s:.*)" : Pattern.quote(line) + "\\R")
            .collect(Collectors.joining());
    assertThat(result.out() + result.err()).matches(expected);
    assertThat(result.exit()).isEqualTo(lines.get(1).startsWith("error:") ? 1 : 0);
  }
}
