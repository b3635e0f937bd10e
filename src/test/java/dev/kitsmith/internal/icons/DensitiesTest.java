package dev.kitsmith.internal.icons;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.Programs;
import dev.kitsmith.testing.TestPng;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Icon folders as design tools export them. A file is given as {@code name:side}, and its blue
 * channel is its side, so a sheet shows which file it was drawn from.
 */
@ParameterizedClass
@ValueSource(strings = {"builtin", "graphicsmagick"})
class DensitiesTest {
  private static final Pattern ICON =
      Pattern.compile("icon_name_([\\w-]+)(\\.icon_inverted)? \\{\\s*width: (\\d+)px");

  @Parameter private String engine;
  @TempDir private Path kit;

  @BeforeEach
  void requireTheProgram() {
    if (engine.equals("graphicsmagick")) {
      Programs.require("gm");
    }
  }

  /** An inverted icon has a {@code ~}. The sources are those of the first icon, sheet by sheet. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # files                                          | icons                   | sources | warning
          a:4 a@2x:8 a@3x:12                               | a:4                     | 4 8 12  |
          A@1X:4 a@2X:8 a@3X:12                            | a:4                     | 4 8 12  |
          a:4 a@3x:12                                      | a:4                     | 4 12 12 |
          a:4 a@3x:12 a_inverted@1x:4 a_inverted@3x:12     | a:4 a~:4                | 4 12 12 |
          a@1x:4 b@1x:2                                    | a:4 b:2                 | 4       |
          a@2x:8 b@2x:5                                    | a:4 b:3                 | 8 8     |
          a@2x:9 a@3x:14                                   | a:5                     | 9 9 14  |
          a@3x:12                                          | a:4                     | 12 12 12|
          a@4x:16                                          | a:4                     | 16 16   |
          1x/a:4 2x/a:8 3x/a:12                            | a:4                     | 4 8 12  |
          1x/a:4 2X/a@2x:8 @3x/a@3x:12                     | a:4                     | 4 8 12  |
          2x/a:8 3x/a:12                                   | a:4                     | 8 8 12  |
          s/1x/t/a:4 s/2x/t/a:8 z:1 z@2x:2                 | s-t-a:4 z:1             | 4 8     |
          2x/a:8                                           | 2x-a:8                  | 8       |
          a:4 2x/a:8                                       | 2x-a:8 a:4              | 8       |
          1x/a:4 2x/b:8                                    | 1x-a:4 2x-b:8           | 4       |
          1x/a:4 2x/a:4                                    | 1x-a:4 2x-a:4           | 4       |
          1x/a:4 1x/a@2x:8 2x/a:6 2x/a@2x:12               | 1x-a:4 2x-a:6           | 4 8     |
          a:4 zoom@4x:5 @3x:6                              | 3x:6 a:4 zoom-4x:5      | 6       |
          z:4 z@2x:8 z@3x:5 z@3x@2x:10                     | z:4 z-3x:5              | 4 8     |
          a:4 a@2x:8 a@3x:12 b:1 b@2x:2                    | a:4 b:1                 | 4 8     | = b@3x.png is missing
          a:4 a@3x:12 b:1                                  | a:4 b:1                 | 4       | there can be no 3x sheet
          a:4 a@3x:12 a_inverted:4                         | a:4 a~:4                | 4       | a_inverted@3x.png is missing
          a:4 a@2x:8 a@3x:11                               | a:4                     | 4 8     | a@3x.png is 11x11, not 3 times the 4x4 of a.png
          a:4 a@2x:8 a@3x:12 b:1                           | a:4                     | 4 8 12  | 'b' is left out: b@2x.png is missing
          a:4 a@2x:8 b@3x:3                                | a:4                     | 4 8     | 'b' is left out: b.png is missing
          a:4 a@2x:8 a@1.5x:6                              | a:4                     | 4 8     | this 1.5x file is not used
          a:4 a@0.5x:2                                     | a:4                     | 4       | this 0.5x file is not used
          1x/a:4 4x/a:16 1x/b:1 4x/b:4                     | a:4 b:1                 | 4       | this 4x file and 1 more are not used
          a:4 a@1x:5 a@2x:8                                | a:4                     | 4 8     | a.png has the same density
          a:16 a@1x:4 a@2x:8                               | a:4                     | 4 8     | a@1x.png has the same density
          1x/a:4 2x/a:8 1x/s/b:1                           | a:4 s-b:1               | 4 8     | 's-b' is resized: 2x/s/b.png is missing
          1x/a:4 2x/a:9                                    | a:4                     | 4 9     | 2x/a.png is 9x9, not twice the 4x4 of 1x/a.png
          """)
  void readsAFolder(String files, String icons, String sources, String warning) throws IOException {
    write("icons/", files);
    String messages = build("", "layout: row");

    assertThat(icons()).isEqualTo(icons);
    assertThat(sources()).isEqualTo(sources);
    assertThat(messages.lines().filter(line -> line.startsWith("warning")))
        .hasSize(warning == null ? 0 : 1);
    assertThat(messages).contains(warning == null ? "" : warning);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[icons/1x, icons/2x]", "icons/*/*.png"})
  void theListMayNameTheDensityFoldersThemselves(String list) throws IOException {
    write("icons/", "1x/a:4 2x/a:8");
    assertThat(build("icons: " + list, "")).doesNotContain("warning");
    assertThat(icons() + " " + sources()).isEqualTo("a:4 4 8");
  }

  @Test
  void eachLayerMayUseItsOwnWayOfExporting() throws IOException {
    write("base/icons/", "a@2x:8 a@3x:12 b@2x:2");
    write("icons/", "1x/b:2 2x/b:4 3x/b:6");
    assertThat(build("extends: base", "layout: row")).doesNotContain("warning");
    assertThat(icons() + " " + sources()).isEqualTo("a:4 b:2 8 8 12");
  }

  @Test
  void aThirdSheetPastTheLimitIsLeftOutWithAWarning() throws IOException {
    for (int i = 1; i <= 7; i++) {
      write("icons/", "%1$d:%1$d %1$d@2x:%2$d %1$d@3x:%3$d".formatted(i, 2 * i, 3 * i));
    }
    assertThat(build("", "layout: row, padding: 1000"))
        .contains("there can be no 3x sheet", "a sprite of 18084x21 is past the limit");
    assertThat(sources()).isEqualTo("1 2");
  }

  @ParameterizedTest
  @CsvSource({"1.5, 2.5", "2, 2.5", "2.75, 2.75"})
  void classesMixinsAndWidgetsSwapInTheThirdSheetLast(String retina, String third)
      throws IOException {
    write("icons/", "a:4 a@2x:8 a@3x:12");
    Kits.write(kit, "blocks/menu/menu.scss", ".menu { @include icon(a); }");
    build("widgets: {menu: {baseUrl: /menu/}}", "retina: " + retina);

    String swaps =
        "(?s).*%2$sdppx\\)\\s*\\{\\s*%1$s\\s*\\{[^}]*icons@2x.png[^}]*}\\s*}\\s*@media"
            + "[^{]*%3$sdppx\\)\\s*\\{\\s*%1$s\\s*\\{[^}]*icons@3x.png.*";
    assertThat(Kits.read(kit, "out/default/styles.css"))
        .matches(swaps.formatted("\\.icon", retina, third))
        .matches(swaps.formatted("\\.menu", retina, third));
    assertThat(kit.resolve("out/default/menu/icons@3x.png"))
        .hasSameBinaryContentAs(kit.resolve("out/default/icons@3x.png"));
  }

  @Test
  void explainAndDiffSeeTheThirdFile() throws IOException {
    write("old/icons/", "a:4 a@2x:8 a@3x:12");
    write("new/icons/", "a:4 a@2x:8");
    TestPng.solid(12, 12, 0xFFFF0000).write(kit.resolve("new/icons/a@3x.png"));
    assertThat(Cli.run(kit, "explain", "icon_name_a", "old").ok().out()).contains("a@3x.png");
    assertThat(Cli.run(kit, "diff", "old", "new").ok().out()).contains("image");
  }

  private void write(String folder, String files) throws IOException {
    for (String file : files.split(" ", -1)) {
      int side = Integer.parseInt(file.substring(file.indexOf(':') + 1));
      String name = folder + file.substring(0, file.indexOf(':')) + ".png";
      TestPng.solid(side, side, 0xFF000000 | side).write(kit.resolve(name));
    }
  }

  private String build(String settings, String sprite) {
    Kits.write(
        kit, "kitsmith.yaml", settings + "\nsprite: {engine: " + engine + ", " + sprite + "}");
    return Cli.run(kit, "build").ok().err();
  }

  private String icons() {
    return String.join(
        " ",
        ICON.matcher(Kits.read(kit, "out/default/styles.css"))
            .results()
            .map(icon -> icon.group(1) + (icon.group(2) == null ? ":" : "~:") + icon.group(3))
            .toList());
  }

  private String sources() throws IOException {
    List<String> sides = new ArrayList<>();
    for (String name : List.of("icons.png", "icons@2x.png", "icons@3x.png")) {
      Path sheet = kit.resolve("out/default/" + name);
      if (Files.exists(sheet)) {
        sides.add(Integer.toString(TestPng.argbOf(Files.readAllBytes(sheet))[0][0] & 0xFF));
      }
    }
    return String.join(" ", sides);
  }
}
