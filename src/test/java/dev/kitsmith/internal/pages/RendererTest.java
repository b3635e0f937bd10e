package dev.kitsmith.internal.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.blocks.Templates;
import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RendererTest {
  private final Diagnostics diagnostics = new Diagnostics();

  /** The block runtime is held to the same cases. */
  static Stream<Named<Node.Mapping>> cases() {
    SourceText file = new Inputs().text(Path.of("src/test/resources/bemjson/cases.json"));
    return DataFiles.parse(file, new Diagnostics()).asList().stream()
        .map(Node::asMapping)
        .map(each -> Named.of(each.require("name").asText(), each));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void rendersTheSharedCases(Node.Mapping given) {
    Convention convention = given.read("naming", RendererTest::convention, Convention.ORIGIN);
    Templates templates = Templates.NONE;
    for (Node.Entry each : given.section("templates", diagnostics).entries()) {
      Entity entity = convention.parse(each.key()).orElseThrow();
      templates = templates.overriddenBy(Templates.read(entity, each.value(), diagnostics));
    }

    Html html = new Renderer(templates, convention, diagnostics).render(given.require("bemjson"));

    if (given.has("error")) {
      assertThat(messages()).singleElement().asString().contains(given.require("error").asText());
    } else {
      assertThat(messages()).isEmpty();
      assertThat(html.markup()).isEqualTo(given.require("html").asText());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"script", "style", "textarea", "title", "iframe", "xmp", "noscript", "p"})
  void textNeverLeavesItsTag(String tag) {
    String text = "['<!--<script></NOSCRIPT></%s', '><b>', '</', '%s ><b>']".formatted(tag, tag);
    for (String around : List.of("div", "svg", "math", "noscript")) {
      String html =
          render(
              "[{tag: '%s', content: {tag: '%s', content: %s}}, {tag: 'i'}]"
                  .formatted(around, tag, text));

      Element body = Jsoup.parseBodyFragment(html).body();
      assertThat(body.select("b")).as(html).isEmpty();
      assertThat(body.select("body > i")).as(html).hasSize(1);
    }
  }

  @Test
  void scriptsAndStylesGetTheirOwnEscapes() {
    assertThat(render("{tag: 'script', content: 'if (a < b && c) say(\"</script>\")'}"))
        .isEqualTo("<script>if (a < b && c) say(\"\\u003c/script>\")</script>");
    assertThat(render("{tag: 'style', content: 'a { content: \"</style>\" }'}"))
        .isEqualTo("<style>a { content: \"\\3c /style>\" }</style>");
  }

  @Test
  void keepsAFirstLineBreakThatTheParserWouldDrop() {
    assertThat(render("{tag: 'pre', content: '\\nx'}")).isEqualTo("<pre>\n\nx</pre>");
  }

  @Test
  void aClassAmongTheAttributesJoinsTheOthers() {
    assertThat(render("{block: 'a', attrs: {class: 'b'}}")).isEqualTo("<div class=\"a b\"></div>");
  }

  @Test
  void booleansAndEmptyItemsInAListGiveNoClass() {
    assertThat(render("{mix: [true, false, null, ''], cls: ' a '}"))
        .isEqualTo("<div class=\"a\"></div>");
  }

  @Test
  void aPageBlockGivesTheDocument() {
    String page =
        """
        {block: 'page', title: 'A <b>', lang: 'de', mods: {wide: true}, content: {elem: 'main'},
         head: [{tag: 'meta', attrs: {name: 'a'}}, null, {elem: 'css', url: 'a.css'}, {elem: 'js', url: 'a.js'}]}
        """;

    assertThat(render(page))
        .isEqualTo(
            """
            <!doctype html>
            <html lang="de">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>A &lt;b&gt;</title>
            <meta name="a">
            <link rel="stylesheet" href="a.css">
            <script src="a.js"></script>
            </head>
            <body class="page page_wide"><div class="page__main"></div></body>
            </html>
            """);
    assertThat(render("{block: 'page'}")).isEqualTo("<div class=\"page\"></div>");
  }

  private String render(String bemjson) {
    Node tree = DataFiles.parse(new SourceText(Path.of("a.bemjson.js"), bemjson), diagnostics);
    Html html =
        PageBlock.render(tree, new Renderer(Templates.NONE, Convention.ORIGIN, diagnostics));
    assertThat(messages()).isEmpty();
    return html.markup();
  }

  private List<String> messages() {
    return diagnostics.sorted().stream().map(Diagnostic::message).toList();
  }

  private static Convention convention(Node naming) {
    Node.Mapping parts = naming.asMapping();
    return Convention.of(
        parts.require("elem").asText(),
        parts.require("mod").asText(),
        parts.require("value").asText(),
        Convention.ORIGIN.wordPattern());
  }
}
