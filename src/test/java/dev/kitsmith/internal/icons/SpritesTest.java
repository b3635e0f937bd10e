package dev.kitsmith.internal.icons;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.css.ClassNames;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.testing.Programs;
import dev.kitsmith.testing.TestPng;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for both engines. */
@ParameterizedClass
@EnumSource(SpriteOptions.Engine.class)
class SpritesTest {
  private static final int RED = 0xFFFF0000;
  private static final int GREEN = 0xFF00FF00;
  private static final int BLUE = 0xFF0000FF;

  @Parameter private SpriteOptions.Engine engine;
  @TempDir private Path folder;
  private final Inputs inputs = new Inputs();
  private final Diagnostics diagnostics = new Diagnostics();

  @BeforeEach
  void requireTheProgram() {
    if (engine == SpriteOptions.Engine.GRAPHICSMAGICK) {
      Programs.require("gm");
    }
  }

  @Test
  void writesARuleForEachLookAndSwapsTheImageForRetina() throws IOException {
    pair("kit/mail", 4, RED);
    pair("kit/mail_inverted", 4, GREEN);
    pair("kit/social/VK", 2, BLUE);
    Sprite sprite = compile("{layout: row, padding: 1, retina: 2}");

    assertThat(Emitter.emit(SpriteRules.of(sprite, ClassNames.ORIGIN, name -> "1." + name), false))
        .isEqualToIgnoringWhitespace(
            """
            .icon {
              display: inline-block;
              flex: none;
              background-image: url("1.icons.png");
              background-repeat: no-repeat;
              background-size: 12px 4px;
            }
            .icon_name_mail { width: 4px; height: 4px; background-position: 0 0; }
            .icon_name_mail.icon_inverted { width: 4px; height: 4px; background-position: -5px 0; }
            .icon_name_social-vk { width: 2px; height: 2px; background-position: -10px 0; }
            @media (-webkit-min-device-pixel-ratio: 2), (min-resolution: 2dppx) {
              .icon { background-image: url("1.icons@2x.png"); }
            }
            """);
    assertThat(sheet(sprite, 0)[3])
        .containsExactly(RED, RED, RED, RED, 0, GREEN, GREEN, GREEN, GREEN, 0, 0, 0);
    assertThat(sheet(sprite, 1)).hasDimensions(8, 24);
    assertThat(messages()).isEmpty();
  }

  @Test
  void withoutRetinaFilesThereIsOneSheet() throws IOException {
    icon("kit/mail.PNG", 4, RED);
    Sprite sprite = compile("{}");
    assertThat(sprite.sheets()).map(Sprite.Sheet::name).containsExactly("icons.png");
    assertThat(SpriteRules.of(sprite, ClassNames.ORIGIN, name -> name))
        .hasSize(2)
        .hasOnlyElementsOfType(CssNode.Rule.class);
  }

  @Test
  void otherFilesArePassedOverAndNoIconsGiveNothing() throws IOException {
    for (String name : List.of("._mail.png", "Thumbs.db", "mail.svg")) {
      icon("kit/" + name, 1, RED);
    }
    Sprite sprite = compile("{}");
    assertThat(sprite.sheets()).isEmpty();
    assertThat(SpriteRules.of(sprite, ClassNames.ORIGIN, name -> name)).isEmpty();
    assertThat(messages()).isEmpty();
  }

  @Test
  void everyColourTypeGivesTheBuiltInSheet() throws IOException {
    for (int type : new int[] {TestPng.GREY, TestPng.RGB, TestPng.GREY_ALPHA, TestPng.RGBA}) {
      for (int depth : new int[] {8, 16}) {
        TestPng.noise(7, 5, type, depth, type)
            .interlaced(depth == 8)
            .write(folder.resolve("kit/" + type + "-" + depth + ".png"));
      }
    }
    for (int depth : new int[] {1, 2, 4, 8}) {
      for (int type : new int[] {TestPng.GREY, TestPng.PALETTE}) {
        TestPng.noise(5, 9, type, depth, 1)
            .with("tRNS", TestPng.bytesOf(0, 1))
            .write(folder.resolve("kit/keyed-" + type + "-" + depth + ".png"));
      }
    }
    new TestPng(2, 1, TestPng.RGB, 8, (x, y) -> new int[] {255, x, 7})
        .with("tRNS", TestPng.bytesOf(0, 255, 0, 1, 0, 7))
        .write(folder.resolve("kit/keyed-rgb.png"));
    TestPng.noise(4, 4, TestPng.RGB, 8, 1)
        .with("gAMA", TestPng.ints(100_000))
        .write(folder.resolve("kit/linear.png"));

    Sprite sprite = compile("{}");

    assertThat(messages()).isEmpty();
    Sprite builtin = inputs.get(new DrawSprite(scan("kit"), SpriteOptions.DEFAULTS), diagnostics);
    assertThat(sprite.icons()).hasSize(18).isEqualTo(builtin.icons());
    assertThat(sheet(sprite, 0)).isDeepEqualTo(sheet(builtin, 0));
    assertThat(sprite.sheets().get(0).bytes()).isEqualTo(builtin.sheets().get(0).bytes());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-resize",
        "@list",
        "a[0]",
        "msl:a",
        "a%d",
        "a*",
        "it's \"a\"",
        "a b\\",
        "|a",
        "a\nb",
        "значок"
      })
  @DisabledOnOs(OS.WINDOWS)
  void anyNameIsOnlyAName(String name) throws IOException {
    Assumptions.assumeTrue(
        Charset.forName(System.getProperty("sun.jnu.encoding")).newEncoder().canEncode(name));
    icon("kit/0.png", 1, BLUE);
    icon("kit/" + name + ".png", 1, RED);

    assertThat(sheet(compile("{layout: row, padding: 0}"), 0)[0]).containsExactly(BLUE, RED);
    assertThat(messages()).isEmpty();
  }

  @Test
  void iconsShareACellOnlyIfTheyLookAlikeInBothSheets() throws IOException {
    pair("kit/a", 2, 0x00FF0000);
    pair("kit/b", 2, 0x000000FF);
    icon("kit/c.png", 2, 0);
    icon("kit/c@2x.png", 4, RED);
    assertThat(compile("{layout: column}").icons())
        .map(icon -> icon.cell().y())
        .containsExactly(0, 0, 4);
  }

  @ParameterizedTest
  @CsvSource({"skip,WARNING,left out", "error,ERROR,unpaired"})
  void namesWhatAnUnpairedIconLacks(String policy, String severity, String fate)
      throws IOException {
    pair("kit/whole", 2, RED);
    icon("kit/a.png", 2, RED);
    icon("kit/b@2x.png", 4, RED);
    icon("kit/c.png", 2, RED);
    icon("kit/c@2x.png", 5, RED);
    assertThat(compile("unpaired: " + policy).icons())
        .map(Sprite.Icon::name)
        .containsExactly("whole");
    assertThat(messages())
        .containsExactly(
            severity + " a.png: the icon 'a' is " + fate + ": a@2x.png is missing",
            severity + " b@2x.png: the icon 'b' is " + fate + ": b.png is missing",
            severity
                + " c@2x.png: the icon 'c' is "
                + fate
                + ": c@2x.png is 5x5, not twice the 2x2 of c.png");
  }

  @Test
  void scalesWhatIsMissingWithoutDarkeningEdges() throws IOException {
    icon("kit/a.png", 1, RED);
    new TestPng(2, 2, TestPng.RGBA, 8, (x, y) -> new int[] {0, 255, 0, x * 255})
        .write(folder.resolve("kit/b@2x.png"));
    icon("kit/c.png", 1, RED);
    icon("kit/c@2x.png", 3, BLUE);
    Sprite sprite = compile("{unpaired: scale, layout: row, padding: 0}");
    assertThat(sheet(sprite, 0)[0]).containsExactly(RED, 0x8000FF00, RED);
    assertThat(sheet(sprite, 1)[1]).containsExactly(RED, RED, 0, GREEN, BLUE, BLUE);
    assertThat(messages()).isEmpty();
  }

  @Test
  void aLaterLayerReplacesAllOfAnIconsFiles() throws IOException {
    pair("kit/a", 1, RED);
    pair("kit/a_inverted", 1, RED);
    pair("kit/b", 1, RED);
    pair("site/a", 1, BLUE);
    icon("site/b.png", 1, BLUE);
    Sprite sprite =
        inputs.get(new DrawSprite(scan("kit").overriddenBy(scan("site")), defaults()), diagnostics);
    assertThat(sprite.icons()).containsExactly(new Sprite.Icon("a", false, new Cell(0, 0, 1, 1)));
    assertThat(sheet(sprite, 0)[0]).containsExactly(BLUE);
    assertThat(messages()).singleElement().asString().endsWith("b@2x.png is missing");
  }

  @Test
  void sharedWorkIsDoneOnce() throws IOException {
    Path file = icon("kit/a.png", 1, RED);
    Sprite first = compile("{}");
    Files.writeString(file, "would be an error if it were read again");
    assertThat(compile("padding: 2")).isSameAs(first);
    if (engine == SpriteOptions.Engine.BUILTIN) {
      // Another sprite shares the decoded image. GraphicsMagick has a batch for each sprite.
      assertThat(compile("padding: 3")).isNotSameAs(first);
    }
    assertThat(messages()).isEmpty();
  }

  @Test
  void reportsEveryFaultyFileInOneRun() throws IOException {
    icon("kit/Arrow Left.png", 1, RED);
    icon("kit/arrow_left.png", 1, RED);
    icon("kit/+.png", 1, RED);
    icon("kit/lone_inverted.png", 1, RED);
    Files.writeString(folder.resolve("kit/b.png"), "<html>");
    Files.write(folder.resolve("kit/c.png"), TestPng.solid(1, 1, RED).withPixelData(new byte[0]));
    assertThat(compile("{}").icons()).map(Sprite.Icon::name).containsExactly("arrow-left", "lone");
    assertThat(messages())
        .map(message -> message.replaceFirst("(read this image): .*", "$1"))
        .containsExactly(
            "ERROR +.png: an icon's name needs a letter or a digit",
            "ERROR arrow_left.png: two files give the icon 'arrow-left'",
            "ERROR b.png: cannot read this image",
            "ERROR c.png: cannot read this image",
            "WARNING lone_inverted.png: the icon 'lone' has only an inverted file");
    assertThat(diagnostics.sorted().get(1).notes().get(0).message()).endsWith("Arrow Left.png");
  }

  @Test
  void aFileListedTwiceIsOneIcon() throws IOException {
    Path file = icon("kit/a.png", 1, RED);
    IconSet icons =
        IconSet.scan(
            List.of(ListedPath.of(file.getParent()), ListedPath.of(file)),
            engine,
            inputs,
            diagnostics);
    assertThat(icons.variants()).hasSize(1);
    assertThat(messages()).isEmpty();
  }

  @Test
  void theSideLimitHoldsForTheRetinaSheet() throws IOException {
    for (int i = 0; i < 9; i++) {
      pair("kit/" + i, 1, RED + i);
    }
    assertThat(compile("{layout: row, padding: 1022}").sheets()).hasSize(2);
    assertThat(compile("{layout: row, padding: 1023}").sheets()).isEmpty();
    assertThat(messages())
        .containsExactly(
            "ERROR 0.png: a sprite of 16386x2 is past the limit of 16,384 pixels a side for a sheet");
  }

  /** The files have no pixel data, so decoding one would be an error of its own. */
  @Test
  void tooManyPixelsAreRefusedBeforeAnyIsDecoded() throws IOException {
    byte[] huge = TestPng.solid(4096, 4096, RED).withPixelData(new byte[0]);
    Files.createDirectory(folder.resolve("kit"));
    for (int i = 0; i < 17; i++) {
      Files.write(folder.resolve("kit/" + i + ".png"), huge);
    }
    compile("{}");
    assertThat(messages()).singleElement().asString().contains("the area of all icons together");
  }

  @Test
  void aSpriteMustFitInTheHeap() throws IOException {
    List<Drawing> hundredPixels = drawingOf(icon("a.png", 10, RED));
    SpriteLimits.check(hundredPixels, 2_000);
    assertThatThrownBy(() -> SpriteLimits.check(hundredPixels, 1_999))
        .hasMessageContaining("Java's heap");
  }

  @Test
  void faultySettingsAreAllReportedAndLeftOut() {
    assertThat(options("{padding: -1, retina: 0, layout: rows, engin: builtin, unpaired: scale}"))
        .isEqualTo(options("unpaired: scale"));
    assertThat(diagnostics.sorted())
        .map(Diagnostic::code)
        .containsExactly("wrong-shape", "wrong-shape", "unknown-choice", "unknown-key");
  }

  private List<Drawing> drawingOf(Path file) {
    ImageFile image =
        new BuiltinImaging(inputs, diagnostics).open(List.of(file)).get(0).orElseThrow();
    return List.of(
        new Drawing(
            IconFiles.of("a", false, List.of(new IconFile(file, IconName.parse("a"), null)), false),
            image.size(),
            List.of(image)));
  }

  private Path icon(String name, int side, int argb) throws IOException {
    return TestPng.solid(side, side, argb).write(folder.resolve(name));
  }

  private void pair(String name, int side, int argb) throws IOException {
    icon(name + ".png", side, argb);
    icon(name + "@2x.png", side * 2, argb);
  }

  private IconSet scan(String layer) {
    return IconSet.scan(List.of(ListedPath.of(folder.resolve(layer))), engine, inputs, diagnostics);
  }

  private SpriteOptions defaults() {
    SpriteOptions rest = SpriteOptions.DEFAULTS;
    return new SpriteOptions(
        engine, rest.padding(), rest.retina(), rest.unpaired(), rest.layout(), rest.format());
  }

  private SpriteOptions options(String yaml) {
    Node settings = DataFiles.parse(new SourceText(Path.of("kitsmith.yaml"), yaml), diagnostics);
    return defaults().with(settings.asMapping(), diagnostics);
  }

  private Sprite compile(String settings) {
    return inputs.get(new DrawSprite(scan("kit"), options(settings)), diagnostics);
  }

  private static int[][] sheet(Sprite sprite, int index) throws IOException {
    return TestPng.argbOf(sprite.sheets().get(index).bytes());
  }

  private List<String> messages() {
    return diagnostics.sorted().stream()
        .map(d -> d.severity() + " " + FileNames.of(requireNonNull(d.file())) + ": " + d.message())
        .toList();
  }
}
