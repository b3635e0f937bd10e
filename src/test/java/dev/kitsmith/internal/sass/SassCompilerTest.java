package dev.kitsmith.internal.sass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.sass.engine.ResourceLimits;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What both engines must do alike. */
@ParameterizedClass
@EnumSource(SassOptions.Kind.class)
class SassCompilerTest {
  private static final SassEngines ENGINES = new SassEngines();
  private static final String MEDIUM = "@media screen and (min-width: 1000px),print";

  @Parameter SassOptions.Kind engine;
  @TempDir Path root;
  private SassKit kit;

  @BeforeEach
  void makeKit() throws IOException {
    kit = new SassKit(root, ENGINES, engine);
  }

  @AfterAll
  static void stop() {
    ENGINES.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      color.accent | color  | #1060c0
      color.veil   | color  | rgba(0,0,0,0.5)
      color.hsl    | color  | #336699
      space.base   | number | 4px
      space.pair   | list   | 0 -1px
      space.ratio  | string | 16 / 9
      space.fluid  | string | calc(1px + 2vw)
      text.stack   | list   | "Open Sans",sans-serif
      text.odd     | string | "it's #1 é"
      text.round   | bool   | false
      """)
  void aTokenIsTheSameValueWhetherItsNameIsLiteralOrComputed(String name, String type, String css) {
    boolean dart = engine == SassOptions.Kind.DART;
    String rule =
        (dart ? "@use 'sass:meta' as *;" : "")
            + "$n: '"
            + name
            + "'; a { t: type-of(CALL); v: CALL }";
    kit.write(
        "a.scss",
        rule.replace("CALL", "token('" + name + "')"),
        "b.scss",
        rule.replace("CALL", "token($n)"));
    assertThat(kit.css("a.scss", "b.scss"))
        .isEqualTo(("a{t:" + type + ";v:" + css + "}").repeat(2));
  }

  @Test
  void aColourWithANameKeepsItsHexSpellingHoweverItIsAskedFor() {
    kit.write("tokens/named.yaml", "{paper: white, glow: '0 0 1px #f00, 0 0 2px #000'}");
    assertThat(kit.cssOf("$p: paper; a { b: token('paper') token($p); c: token('gl' + ow) }"))
        .isEqualTo("a{b:#ffffff #ffffff;c:0 0 1px #ff0000,0 0 2px #000000}");
  }

  @Test
  void aFilesOwnTokenFunctionAndWordsStayItsOwn() {
    kit.write(
        "a.scss", "@function token($name) { @return own; }\na { b: token('color.accent'); }",
        "b.scss", "a { b: kh--0() token('color.accent'); }");
    assertThat(kit.css("a.scss", "b.scss")).isEqualTo("a{b:own}a{b:kh--0() #1060c0}");
  }

  @Test
  void aColourBeyondSrgbIsNeverClipped() {
    boolean dart = engine == SassOptions.Kind.DART;
    String rule = "a { t: type-of(token('color.vivid')); v: token('color.vivid') }";
    assertThat(kit.cssOf((dart ? "@use 'sass:meta' as *;" : "") + rule))
        .isEqualTo(
            dart ? "a{t:color;v:oklch(70% 0.35 150deg)}" : "a{t:string;v:oklch(0.7 0.35 150)}");
  }

  @Test
  void functionsGiveValuesToComputeWith() {
    assertThat(
            kit.cssOf(
                "a { b: token('space.base') * 2; c: token-var('color.page'); d: cells(3) cells(1.5, small) }"))
        .isEqualTo("a{b:8px;c:var(--color-page);d:60px 15px}");
  }

  @Test
  void screenRepeatsTheDefaultBreakpointUnderNoMq() {
    assertThat(
            kit.cssOf(
                ".a, .b { @include screen(medium) { c: d; &__e { f: g } } } @include screen(small) { .h { i: j } }"))
        .isEqualTo(
            MEDIUM
                + "{.a,.b{c:d}.a__e,.b__e{f:g}}.no-mq .a,.no-mq .b{c:d}.no-mq .a__e,.no-mq .b__e{f:g}"
                + "@media screen and (max-width: 999.98px){.h{i:j}}");
  }

  @Test
  void screenKeepsTheQueryAroundIt() {
    assertThat(
            kit.cssOf("@media (hover: hover) { .a { @include screen(small, medium) { b: c } } }"))
        .contains("screen and (hover: hover)")
        .endsWith("@media (hover: hover){.no-mq .a{b:c}}");
  }

  @Test
  void laterDeclarationsBeatAnAdaptiveFont() {
    assertThat(kit.cssOf(".a { @include font-set(light, 13, $adaptive: true); line-height: 1 }"))
        .isEqualTo(
            ".a{font-weight:300;font-size:13px;line-height:18px;line-height:1}"
                + MEDIUM
                + "{.a{font-size:15px}}.no-mq .a{font-size:15px}");
  }

  @Test
  void aFontInScreenIsUnderNoMqOnce() {
    assertThat(kit.cssOf(".a { @include screen(medium) { @include font_set('light', 13, true) } }"))
        .endsWith(".no-mq .a{font-size:15px;line-height:22px}")
        .doesNotContain(".no-mq .no-mq", "kitsmith");
  }

  @Test
  void oneCompileServesEveryFontVariant() {
    kit.write("a.scss", "a { @include font-set(light, 13) }", "b.scss", "b { c: d }");
    List<CompiledStylesheet> both = kit.compile(false, "a.scss", "b.scss");
    List<CssNode> plain = both.get(1).nodes();
    Mixins windows = kit.mixins("windows");

    assertThat(Emitter.emit(List.of(windows.expand(both.get(0).nodes(), kit.inputs)), true))
        .isEqualTo("a{font-weight:400;font-size:13px;line-height:18px}");
    assertThat(windows.expand(plain, kit.inputs))
        .isSameAs(kit.mixins("").expand(plain, kit.inputs));
  }

  @Test
  void anIconHasARetinaRuleUnlessItsImageIsReplaced() {
    assertThat(
            kit.cssOf(
                ".a { @include icon(check) } .b { @include icon('check'); background: none }"))
        .contains("background-image:url(\"icons.png\")", "width:8px;height:8px")
        .contains("dppx){.a{background-image:url(\"icons@2x.png\")}}")
        .endsWith("background:none}");
  }

  @Test
  void partialsAndIndentedFilesSeeMembersAndThePrelude() {
    String load = engine == SassOptions.Kind.DART ? "@use" : "@import";
    kit.prelude = List.of(root.resolve("one.scss"), root.resolve("two.sass"));
    kit.write(
        "one.scss", "$gap: token('space.base');",
        "two.sass", "$wide: $gap * 2\n",
        "sub dir/_é.sass", ".p\n  +screen(small)\n    w: $wide\n",
        "a.scss", "\uFEFF@charset 'UTF-8';\n" + load + " 'sub dir/é';\n.a { c: 'é' $gap }",
        "b.sass", ".b\n  w: $wide cells(1)\n");
    assertThat(kit.css("a.scss", "b.sass"))
        .isEqualTo(
            "@media screen and (max-width: 999.98px){.p{w:8px}}.a{c:\"é\" 4px}.b{w:8px 20px}");
    assertThat(kit.inputs.paths())
        .contains(root.resolve("sub dir/_é.sass"), root.resolve("two.sass"));
  }

  @Test
  void nothingLeaksFromOneFileToTheNext() {
    kit.write("a.scss", "$x: 1; a { b: $x }", "b.scss", "\nb { c: $x }");
    assertThat(kit.compile(false, "a.scss", "b.scss")).hasSize(1);
    assertThat(kit.messages())
        .singleElement(STRING)
        .startsWith("b.scss:2 sass: Undefined variable");
  }

  @Test
  void aFilesOwnMixinWinsOverAMember() {
    assertThat(kit.cssOf("@mixin icon($n) { own: $n } a { @include icon(x) }"))
        .isEqualTo("a{own:x}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      b: token('color.acent') ; unknown-token: unknown token {color.acent} | did you mean color.accent?
      b: token-var('color.pag') ; unknown-token: unknown token {color.pag} | did you mean color.page?
      b: cells(2px) ; wrong-type: cells(): expected a number without a unit, found '2px'
      @include screen(smal) { b: c } ; unknown-breakpoint: unknown breakpoint 'smal' | did you mean small?
      @include font-set(ligth, 13) ; unknown-font: unknown font set 'ligth' | did you mean light?
      @include font-set(light, 14) ; unknown-font: the font set 'light' has no size '14' | expected one of 13
      @include icon(chek) ; unknown-icon: unknown icon 'chek' | did you mean check?
      @include icon(check, $inverted: true) ; unknown-icon: the icon 'check' has no inverted look
      @error broken ; sass: broken
      @warn careful ; sass-warning: careful
      b: token('color.page') ; themed-token: a theme changes color.page, and token() will not follow it | use token-var('color.page')
      """)
  void aFaultIsAtItsOwnLine(String statement, String message) {
    assertThat(
            kit.write("a.scss", "a {\r\n  z: 1;\r\n  " + statement + "\r\n}").messagesOf("a.scss"))
        .containsExactly("a.scss:3 " + message);
  }

  @Test
  void faultsOfLoadingAreAtTheirRule() {
    kit.write(
        "a.scss",
        "\n@import 'nowhere';",
        "b.scss",
        "\n\n@import 'twin';",
        "twin.scss",
        "",
        "_twin.scss",
        "",
        "c.scss",
        "@import 'bad';",
        "_bad.scss",
        "\n\n\na { b: token('no') }",
        "d.sass",
        "a\n  b: $none\n",
        "e.scss",
        "a {\n  b: (;\n}");
    assertThat(kit.messagesOf("a.scss", "b.scss", "c.scss", "d.sass", "e.scss"))
        .filteredOn(message -> !message.contains("sass-deprecation"))
        .extracting(message -> message.substring(0, message.indexOf(": ")))
        .containsExactly(
            "_bad.scss:4 unknown-token",
            "a.scss:2 sass",
            "b.scss:3 sass",
            "d.sass:2 sass",
            "e.scss:2 sass");
  }

  @Test
  void aTokenThatIsReportedAlreadyIsNotReportedAgain() {
    kit.write("tokens/bad.yaml", "bad: '{missing}'", "a.scss", "a { b: token('bad') }");
    assertThat(kit.compile(false, "a.scss")).isEmpty();
    assertThat(kit.messages()).isEmpty();
  }

  @Test
  void librariesAreQuietAndTheirErrorsAreAtTheCaller() {
    String load = engine == SassOptions.Kind.DART ? "@use 'ui' as *;" : "@import 'ui';";
    kit.write(
        "lib/ui/_index.scss", "@import 'old';",
        "lib/ui/_old.scss", "$half: (4px / 2); @mixin no { b: $none }",
        "b.scss", load + "\na { @include no }");
    assertThat(kit.cssOf(load + "a { b: $half }")).isEqualTo("a{b:2px}");
    assertThat(kit.messagesOf("b.scss"))
        .singleElement(STRING)
        .startsWith("b.scss:2 sass: Undefined variable")
        .endsWith("it arose here, in a library");
  }

  @Test
  void eachEngineSaysWhatItDoesNotLike() {
    kit.write("a.scss", "@use 'sass:math';\na { b: (4px / 2) }");
    assertThat(kit.messagesOf("a.scss"))
        .singleElement(STRING)
        .startsWith(
            engine == SassOptions.Kind.DART ? "a.scss:2 sass-deprecation" : "a.scss:1 sass");
  }

  @Test
  void projectsShareWhatReadsTheSameValues() {
    kit.write(
        "same.scss", "a { b: token('space.base') token('space.' + base) }",
        "literal.scss", "a { b: token('color.accent') }",
        "computed.scss", "a { b: token('color.' + accent) }");
    kit.write("projects/c/tokens/own.yaml", "color: {accent: '#c01060'}");

    List<Optional<CompiledStylesheet>> same = kit.variants("same.scss", false, "a", "b");
    assertThat(same.get(1).orElseThrow()).isSameAs(same.get(0).orElseThrow());
    for (String file : List.of("literal.scss", "computed.scss")) {
      List<Optional<CompiledStylesheet>> variants = kit.variants(file, false, "a", "b", "c");
      assertThat(variants)
          .map(each -> Emitter.emit(each.orElseThrow().nodes(), true))
          .containsExactly("a{b:#1060c0}", "a{b:#c01060}", "a{b:#c01060}");
      assertThat(variants.get(2).orElseThrow()).isSameAs(variants.get(1).orElseThrow());
    }
  }

  /** Two compiles would draw different ids. Only Dart Sass tells where a call stands. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "b: token(color + '.accent')                                        | true",
        "b: 1px solid token('color.accent') !important                      | true",
        "@mixin own($name) { b: token($name) } @include own('color.accent') | true",
        "b: mix(token('color.accent'), red)                                 | false",
        "$own: token('color.accent'); b: $own                               | false",
        "b: token('color.accent'); c: token('color.accent') == red          | false"
      })
  void projectsShareACompileIfSassOnlyPrintsWhatDiffers(String rules, boolean shared) {
    kit.write("a.scss", "a { " + rules + " } z { id: unique-id() }");

    List<List<String>> css =
        kit.variants("a.scss", false, "a", "b").stream()
            .map(each -> List.of(Emitter.emit(each.orElseThrow().nodes(), true).split("z\\{", -1)))
            .toList();

    assertThat(css.get(0).get(0)).isNotEqualTo(css.get(1).get(0)).doesNotContain("kitsmith");
    assertThat(css.get(0).get(1).equals(css.get(1).get(1)))
        .isEqualTo(shared && engine == SassOptions.Kind.DART);
  }

  @Test
  void aPrintedTokenThatALoopAlsoReadsIsRightInEachProject() {
    kit.write(
        "projects/b/tokens/own.yaml", "space: {base: 5px}",
        "a.scss",
            """
        @warn 'once';
        a { b: token('space.base') }
        $sum: 0px;
        @for $i from 1 through 1000 { $sum: $sum + token('space.base'); }
        c { d: $sum }
        """);

    assertThat(kit.variants("a.scss", false, "a", "b"))
        .map(each -> Emitter.emit(each.orElseThrow().nodes(), true))
        .containsExactly("a{b:4px}c{d:4000px}", "a{b:5px}c{d:5000px}");
    assertThat(kit.messages()).containsExactly("a.scss:1 sass-warning: once");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@use 'own' as *; a { @include icon(x); b: cells(1); c: token('space.base') }",
        "@use 'forwards' as *; @import 'uses';",
        "@use 'library';",
        "@use 'indented';"
      })
  void aMixinOrFunctionFromAModuleWinsOverAMember(String scss) {
    assumeTrue(engine == SassOptions.Kind.DART);
    kit.write(
        "lib/_own.scss", "@mixin icon($n) { own: $n } @function cells($n) { @return own }",
        "lib/_forwards.scss", "@forward 'own';",
        "lib/_uses.scss", "a { @include icon(x); b: cells(1); c: token('space.base') }",
        "lib/_library.scss", "@use 'own' as *; @import 'uses';",
        "lib/_indented.sass",
            "@use 'own' as *\na\n  +icon(x)\n  b: cells(1)\n  c: token('space.base')",
        "a.scss", scss);
    assertThat(Emitter.emit(kit.compile(false, "a.scss").get(0).nodes(), true))
        .isEqualTo("a{own:x;b:own;c:4px}");
  }

  @Test
  void aMixinOfThePreludeWinsOverAMember() {
    kit.prelude = List.of(root.resolve("own.scss"));
    kit.write("own.scss", "@mixin screen { own { @content } }");
    assertThat(kit.cssOf("@include screen { b: c }")).isEqualTo("own{b:c}");
  }

  @Test
  void originsLeadToTheUsersLines() {
    kit.write(
        "a.scss",
        "@import 'p';\n.a {\n  b: c;\n  @include m;\n}",
        "_p.scss",
        "\n@mixin m {\n  d: e;\n}");
    CompiledStylesheet compiled = kit.compile(true, "a.scss").get(0);
    Rule rule = (Rule) compiled.nodes().get(0);
    assertThat(Stream.concat(Stream.of(rule), rule.children().stream()))
        .extracting(
            node ->
                root.relativize(node.origin().file())
                    + ":"
                    + node.origin().line()
                    + " "
                    + node.origin().text())
        .containsExactly("a.scss:2 .a", "a.scss:3 b: c", "_p.scss:3 d: e");
    assertThat(compiled.sources())
        .extracting(source -> FileNames.of(source.file()))
        .containsExactly("a.scss", "_p.scss");
  }

  @Test
  void aUrlHasItsOriginEvenWithoutASourceMap() {
    kit.write("a.scss", "@import 'p';", "_p.scss", "a {\n  b: url(c.png);\n}");
    Rule rule = (Rule) kit.compile(false, "a.scss").get(0).nodes().get(0);
    assertThat(rule.children().get(0).origin()).hasToString(root.resolve("_p.scss") + ":2:3");
  }

  @Test
  void anEndlessLoopIsStoppedAndLeavesNoProcess() throws IOException {
    List<ProcessHandle> before = ProcessHandle.current().children().toList();
    try (SassEngines own = new SassEngines(ResourceLimits.USUAL, Duration.ofSeconds(3))) {
      SassKit hurried = new SassKit(root, own, engine);
      hurried.write("loop.scss", "@while true { $x: 1; }");
      assertThat(hurried.messagesOf("loop.scss"))
          .singleElement(STRING)
          .startsWith("loop.scss limit: ");
      assertThat(ProcessHandle.current().children()).allMatch(before::contains);
      assertThat(new SassKit(root, own, engine).cssOf("a { b: c }")).isEqualTo("a{b:c}");
    }
    assertThat(ProcessHandle.current().children()).allMatch(before::contains);
  }
}
