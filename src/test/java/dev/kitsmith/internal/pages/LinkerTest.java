package dev.kitsmith.internal.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkerTest {
  private static final Map<String, String> PUBLISHED =
      Map.of(
          "p.css", "p.1.css",
          "p.js", "p.2.js",
          "styles.css", "styles.3.css",
          "scripts.js", "scripts.4.js",
          "glyphs.svg", "glyphs.5.svg");

  private static final List<Linker.RequiredFile> NEEDS =
      List.of(
          new Linker.RequiredFile("p.css", List.of("styles.css")),
          new Linker.RequiredFile("p.js", List.of("scripts.js")));

  private final Diagnostics diagnostics = new Diagnostics();

  /** CSS and JS mark where the two tags must be added, and nothing else may change. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "<html><head><title>a</title>CSS</head><body><p>aJS</body></html>",
        "<!DOCTYPE html>CSS<P CLASS=a>a &copy bJS",
        "<html lang=en>CSS<body><p>aJS</html>",
        "<html><head>CSS</head><body>JS</body></html>",
        "<html><head><meta charset=utf-8>CSS<p>aJS",
        "<html><head>CSS<style></style><title>a</title></head><p>JS<script>a()</script><script>b()</script>",
        "<html><head><script src=//a/b.js></script>CSS</head><p>JS<script type=module>a()</script>",
        "<html><head>JS<script>a('</head></body>')</script>CSS</head><body></body>",
        "<html><!-- <head><link rel=stylesheet href=p.css> --><head>CSS</head><textarea></body><script></textarea>JS</body>",
        "<html>CSS<p><script type=application/json>1</script><template><script></script></template><svg><script/></svg>JS",
        "<html><head>CSSJS<base href=/a/></head><body></body>",
        "<html>\n<head>\n\t<title>a</title>\n\tCSS\n</head>\n<body>\n\tJS\n\t<script></script>\n"
      })
  void addsTheBundleAndKeepsTheRest(String marked) {
    String page = marked.replaceAll("(\n\t)?(CSS|JS)", "");

    assertThat(link("p", page))
        .isEqualTo(
            marked
                .replace("CSS", "<link rel=\"stylesheet\" href=\"p.1.css\">")
                .replace("JS", "<script src=\"p.2.js\"></script>"));
  }

  @Test
  void thePagesOwnLinksFollowTheHashes() {
    assertThat(
            link(
                "p",
                "<html><link rel=stylesheet href='./p.css?a&amp;b'><script defer src=p.js></script><svg><use href=\"glyphs.svg#a\"/></svg>"))
        .isEqualTo(
            "<html><link rel=stylesheet href='p.1.css?a&amp;b'><script defer src=p.2.js></script><svg><use href=\"glyphs.5.svg#a\"/></svg>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<img srcset=@>",
        "<img srcset='@ 1x,@?a&amp;b 2x'>",
        "<source srcset=' @, //a/b,glyphs.svg 2x ,\n@ 300w'>",
        "<link imagesrcset='data:,glyphs.svg 1x, @#a'>",
        "<img srcset><img srcset=','>"
      })
  void eachImageOfASetFollowsTheHashes(String tag) {
    assertThat(link("p", "<html>" + tag.replace("@", "glyphs.svg")))
        .contains(tag.replace("@", "glyphs.5.svg"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<meta charset=UTF-16>",
        "<meta http-equiv=Content-Type content='text/html; charset=iso-8859-1'>"
      })
  void anotherEncodingIsCorrected(String tag) {
    assertThat(link("p", "<html>" + tag + "é")).startsWith("<html><meta charset=\"utf-8\"><link");
  }

  @Test
  void aPageThatLinksTheProjectBundleGetsNoBundleOfItsOwn() {
    assertThat(
            link(
                "a/b",
                "<html><link rel=stylesheet href=../styles.css><script src=../scripts.js></script>"))
        .isEqualTo(
            "<html><link rel=stylesheet href=../styles.3.css><script src=../scripts.4.js></script>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<a href=p.css>a</a>",
        "<link rel=preload href=p.css>",
        "<link rel=stylesheet media=print href=//a/p.css>"
      })
  void aMentionOfTheStylesheetDoesNotLoadIt(String tag) {
    assertThat(link("p", "<html>" + tag)).contains("<link rel=\"stylesheet\" href=\"p.1.css\">");
  }

  @Test
  void aFragmentBecomesADocument() {
    assertThat(link("p", "<p>a\n"))
        .isEqualTo(
            """
            <!doctype html>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>p</title>
            <link rel="stylesheet" href="p.1.css">
            <p>a
            <script src="p.2.js"></script>
            """);
    assertThat(link("p", "<title>Own</title><p>a")).containsOnlyOnce("<title>");
  }

  @Test
  void declaresTheEncodingWhereItMatters() {
    assertThat(link("p", "<html><head></head>é"))
        .startsWith("<html><head><meta charset=\"utf-8\">");
    assertThat(link("p", "<html><meta charset=UTF-8>é")).containsOnlyOnce("charset");
  }

  private String link(String name, String html) {
    SourceText source = new SourceText(Path.of(name + ".html"), html);
    Page page = new Page(name, source, HtmlPage.parse(source), Usage.EMPTY);
    String linked = new Linker(page, PUBLISHED).link(NEEDS, diagnostics);
    assertThat(diagnostics.sorted()).isEmpty();
    return linked;
  }
}
