package dev.kitsmith.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Jvm;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.Programs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The export, compiled by Tailwind 4 and measured in Chromium. */
@ExtendWith(Browser.Extension.class)
class TailwindTest {
  @TempDir Path root;
  private Browser browser;

  @BeforeEach
  void keep(Browser browser) {
    this.browser = browser;
  }

  @Test
  void classesHaveTheNamesThatTailwindUsersExpect() throws Exception {
    Kits.write(
        root,
        "kitsmith.yaml",
        "exports: [tailwind]",
        "tokens/a.yaml",
        """
        color:
          primary: {DEFAULT: '#010203'}
          surface: 'light-dark(#040506, #111)'
          unused: 'light-dark(red, blue)'
        hover: 'color-mix(in srgb, #000 20%, #fff)'
        space: {xl: 30px, 1/2: 7px, 0.5: 3px}
        font: {lineHeight: {tight: 1.125}}
        button: {radius: {sm: 9px}}
        breakpoint: {wide: 1000px}
        """,
        "tokens/b.json",
        """
        {"text": {"lg": {"$type": "typography", "$value":
          {"fontFamily": "Inter", "fontSize": "20px", "fontWeight": 600, "lineHeight": 1.5, "letterSpacing": "1px"}}}}
        """);
    assertStyles(
        "",
        "",
        """
        bg-primary                       | background-color | rgb(1, 2, 3)
        bg-primary-default               | background-color | rgb(1, 2, 3)
        bg-surface                       | background-color | rgb(4, 5, 6)
        unused                           | --color-unused   | light-dark(red, blue)
        bg-hover                         | background-color | color(srgb 0.8 0.8 0.8)
        p-xl                             | padding-top      | 30px
        max-w-xl                         | max-width        | 576px
        p-1/2                            | padding-top      | 7px
        p-1-2                            | padding-top      | 7px
        p-0.5                            | padding-top      | 3px
        leading-tight                    | line-height      | 18px
        leading-font-line-height-tight   | line-height      | 18px
        rounded-sm                       | border-radius    | 4px
        sm:p-1 wide:p-8                  | padding-top      | 32px
        text-lg                          | font-size        | 20px
        text-lg                          | line-height      | 30px
        text-lg                          | font-weight      | 600
        text-lg                          | letter-spacing   | 1px
        text-text-lg-font-size           | font-size        | 20px
        """);
  }

  @ParameterizedTest
  @CsvSource({"'', '', false", "ds, '', true", "ds, tw, false"})
  void aThemeReachesTheClassesInsideItsSelector(
      String prefix, String tailwindPrefix, boolean references) throws Exception {
    writeThemedKit(
        "prefix: '"
            + prefix
            + "'\ncss: {references: "
            + references
            + "}\nthemes: {dark: {selector: .dark}}");
    assertStyles(
        tailwindPrefix,
        "",
        """
        ~bg-*link           | background-color | rgb(1, 1, 1)
        dark ~bg-*link      | background-color | rgb(2, 2, 2)
        dark ~bg-*pinned    | background-color | rgb(1, 1, 1)
        dark ~p-*m          | padding-top      | 9px
        ~shadow-*card       | --tw-shadow      | 0 1px red
        dark ~shadow-*card  | --tw-shadow      | 0 2px blue
        ~text-base ~bg-*text-base | background-color | rgb(3, 3, 3)
        """
            .replace("~", tailwindPrefix.isEmpty() ? "" : tailwindPrefix + ":")
            .replace("*", prefix.isEmpty() ? "" : prefix + "-"));
  }

  @Test
  void aThemeWithoutASwitchReachesThemByItsStylesheet() throws Exception {
    writeThemedKit("prefix: ds");
    assertStyles("", "", "bg-ds-link | background-color | rgb(1, 1, 1)");
    assertStyles(
        "",
        "<link rel=stylesheet href=out/default/theme.dark.css>",
        """
        bg-ds-link     | background-color | rgb(2, 2, 2)
        shadow-ds-card | --tw-shadow      | 0 2px blue
        """);
  }

  private void writeThemedKit(String settings) {
    Kits.write(
        root,
        "kitsmith.yaml",
        "exports: [tailwind]\n" + settings,
        "tokens/a.yaml",
        """
        color: {ink: '#010101', link: '{color.ink}', pinned: '{color.ink}'}
        text: {base: '#030303'}
        space: {m: 8px}
        shadow: {card: 0 1px red}
        """,
        "tokens/themes/dark.yaml",
        """
        color: {ink: '#020202', pinned: '#010101'}
        text: {base: '#040404'}
        space: {m: 9px}
        shadow: {card: 0 2px blue}
        """);
  }

  /** Each row of the table has an element's classes, a property and its computed value. */
  private void assertStyles(String tailwindPrefix, String head, String table) throws Exception {
    Cli.run(root, "build").ok();
    String option = tailwindPrefix.isEmpty() ? "" : " prefix(" + tailwindPrefix + ")";
    Kits.write(
        root,
        "in.css",
        "@import 'tailwindcss'" + option + "; @import 'out/default/tokens.tailwind.css';");
    List<String> command = new ArrayList<>();
    command.add(Programs.require("node").toString());
    command.add("src/test/resources/exports/tailwind.mjs");
    command.add(Programs.requirePackage("tailwindcss").toString());
    command.add(root.resolve("in.css").toString());
    List<String[]> rows = table.lines().map(line -> line.split(" *\\| *", -1)).toList();
    StringBuilder body = new StringBuilder();
    for (String[] row : rows) {
      command.addAll(List.of(row[0].split(" ")));
      body.append("<p class='" + row[0] + "'></p>");
    }
    String css = Jvm.run(command).ok().err();
    Kits.write(root, "page.html", "<!doctype html><style>" + css + "</style>" + head + body);
    browser.open(root.resolve("page.html"));
    for (String[] row : rows) {
      assertThat(browser.style("[class='" + row[0] + "']", row[1])).as(row[0]).isEqualTo(row[2]);
    }
  }
}
