package dev.kitsmith.internal.blocks.content;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContentTest {
  @TempDir Path site;
  private final Diagnostics diagnostics = new Diagnostics();

  private Usage scan(String name, String text) throws IOException {
    return scan(Files.writeString(site.resolve(name), text));
  }

  private Usage scan(Path place) {
    return new ContentScanner(new Inputs(), diagnostics)
        .scan(List.of(ListedPath.of(place)), Convention.ORIGIN);
  }

  private static List<String> names(Usage usage) {
    return usage.entities().keySet().stream().map(Entity::id).toList();
  }

  private static boolean keeps(Usage usage, String name) {
    return names(usage).contains(name)
        || usage.patterns().stream().anyMatch(pattern -> pattern.matches(name));
  }

  @Test
  void plainHtmlGivesOnlyItsClasses() throws IOException {
    Usage usage =
        scan(
            "a.html",
            """
        <!doctype html><title>card</title><style>.pager {}</style><!-- <p class="old"> -->
        <tr CLASS="row\trow_size_s md:flex"><td class=cell title="link">button<br><input class='a&#95;_e'>
        <template><p class="later"></template><noscript><p class="plain"></noscript>
        """);
    assertThat(names(usage))
        .containsExactly("row", "row_size", "row_size_s", "cell", "a__e", "later", "plain");
    assertThat(usage.patterns()).isEmpty();
    Span cell = usage.entities().get(Entity.ofBlock("cell"));
    assertThat(cell.text()).isEqualTo("cell");
    assertThat(cell.line()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      html   | <script>if (a<b) e.classList.add('menu_open')</script>    | menu_open
      html   | <script type="text/x-template"><p class="menu"></script>  | menu
      html   | <SCRIPT>if (a<b) e.classList.add('menu_open')</SCRIPT>    | menu_open
      html   | <script src="a.js"/><p title=a<b class=menu>              | menu
      html   | <?xml version="1.0"?><p>1 < 2 <![if !IE]><a class=menu>   | menu
      html   | <html xmlns="urn:x"><script>a<b; add('menu')</script>     | menu
      html   | <textarea><p class="menu"></textarea>                     | menu
      html   | <!--[if IE]><p class="menu"><![endif]-->                  | menu
      html   | <p onclick="toggle('menu_open')">                         | menu_open
      html   | <p [class.menu_isOpen]="x">                               | menu_isOpen
      html   | <p class="icon_name_почта">                               | icon_name_почта
      html   | <p th:classappend="${on} ? 'menu_open'">                  | menu_open
      html   | <p th:class="'icon_name_' + ${x}">                        | icon_name_mail
      html   | <p th:class="icon_name___${x}__">                         | icon_name_mail
      html   | <p class="a {% if x == "y" %}menu_open{% endif %}">       | menu_open
      hbs    | <p class="grid__col_small_{{n}}">                         | grid__col_small_10
      hbs    | <p class="grid__col_small_{{n}}">                         | grid__col
      hbs    | <p class="menu{{#if a}}_open{{else}}_shut{{/if}}">        | menu_shut
      jsp    | <p class="menu_size_<%= size %>">                         | menu_size_s
      jsp    | <p class="<c:out value="${b}"/>__item">                   | menu__item
      ftl    | <p class="grid__col_${screen}_${n}">                      | grid__col_small_10
      php    | <p class="col<?= $n ?>">                                  | col3
      jsx    | <p className={`menu menu_size_${size}`}>                  | menu_size_s
      jsx    | const menu = cn('menu');                                  | menu__item_current
      vue    | <p :class="{menu_open: open}">                            | menu_open
      svelte | <p class:menu_open={open}>                                | menu_open
      js     | name = 'icon_name_arrow-' + side                          | icon_name_arrow-up
      js     | name = 'menu' + suffix                                    | menu_open
      js     | name = block + '__item'                                   | menu__item
      js     | names = 'a\\nmenu'                                        | menu
      java   | format("%s__item_size_%s", block, size)                   | menu__item_size_s
      """)
  void templatesKeepWhatTheyCouldUse(String extension, String template, String name)
      throws IOException {
    Usage usage = scan("a." + extension, template);
    assertThat(keeps(usage, name)).as(usage.toString()).isTrue();
    assertThat(keeps(usage, "card_theme_dark")).as(usage.toString()).isFalse();
  }

  @Test
  void tagsAndTheTailsOfNamesKeepNothingMore() throws IOException {
    Usage usage =
        scan(
            "a.jsx",
            "<button className={`grid__col_${screen}_10`} id={'a_' + b + '_10'}></button>");
    assertThat(keeps(usage, "button")).isFalse();
    assertThat(keeps(usage, "font_light_10")).isFalse();
  }

  @Test
  void bemjsonIsWalkedInEveryFieldButJsAndAttrs() throws IOException {
    Usage usage =
        scan(
            "a.bemjson.js",
            """
        module.exports = {
          block: 'a', mods: {on: true, n: 0, no: false, nil: null, empty: ''},
          js: {block: 'x'}, attrs: {block: 'y'}, cls: 'c',
          mix: [{elem: 'mixed'}, {block: 'b', elem: 'e'}, {mods: {too: true}}],
          icon: {tag: 'i', content: [['text', {elem: 'e', elemMods: {m: 'v'}}]]},
          content: {elem: 'old', mods: {m: true}},
        };
        """);
    assertThat(names(usage))
        .containsExactly(
            "a",
            "a_on",
            "a_n",
            "a_n_0",
            "c",
            "a__mixed",
            "b",
            "b__e",
            "a_too",
            "a__e",
            "a__e_m",
            "a__e_m_v",
            "a__old",
            "a__old_m");
    assertThat(diagnostics.sorted()).isEmpty();
  }

  @Test
  void eachFaultOfAPageIsReportedAtItsLine() throws IOException {
    scan("a.bemjson.yaml", "- elem: e\n- {block: a, mods: big}\n- block: [a]\n");
    assertThat(diagnostics.sorted())
        .extracting(fault -> fault.span().line())
        .containsExactly(1, 2, 3);
  }

  @Test
  void bothShapesOfBemdeclAreRead() throws IOException {
    assertThat(
            names(
                scan(
                    "a.bemdecl.js",
                    "exports.blocks = [{name: 'a', mods: [{name: 'm', vals: [{name: 'v'}, 'w']}], elems: [{name: 'e', mods: [{name: 'on'}]}]}]")))
        .containsExactly("a", "a_m", "a_m_v", "a_m_w", "a__e", "a__e_on");
    assertThat(
            names(
                scan(
                    "b.bemdecl.js",
                    "exports.deps = [{block: 'a', elem: 'e', mod: 'm', val: 'v'}, 'b']")))
        .containsExactly("a__e", "a__e_m", "a__e_m_v", "b");
    assertThat(diagnostics.sorted()).isEmpty();
  }

  @Test
  void foldersSkipWhatIsNoTemplateAndReadCodePages() throws IOException {
    Files.writeString(
        Files.createDirectory(site.resolve("node_modules")).resolve("a.js"), "library");
    Files.write(site.resolve("data.bin"), new byte[] {'b', 'i', 'n', 0, -1});
    Files.writeString(site.resolve("site.css"), ".styled {}");
    Files.writeString(site.resolve("old.html"), "<p class=menu>café", StandardCharsets.ISO_8859_1);
    assertThat(names(scan(site))).containsExactly("menu");
    assertThat(diagnostics.sorted()).isEmpty();
  }

  @Test
  void includeTakesNamesAndWildcards() {
    Node items =
        DataFiles.parse(
            new SourceText(Path.of("a.yaml"), "[menu, 'icon_name_*', a__b__c]"), diagnostics);
    Usage usage = Usage.include(items.asList(), Convention.ORIGIN, diagnostics);
    assertThat(names(usage)).containsExactly("menu", "icon", "icon_name");
    assertThat(usage.entities().keySet())
        .filteredOn(entity -> !usage.isImplied(entity, Convention.ORIGIN))
        .containsExactly(Entity.ofBlock("menu"));
    assertThat(keeps(usage, "icon_name_mail")).isTrue();
    assertThat(diagnostics.sorted()).extracting(Diagnostic::code).containsExactly("bad-name");
  }

  @ParameterizedTest
  @CsvSource({
    "a*, a, true",
    "*a, ba, true",
    "a*b*c, a-c-b-c, true",
    "ab*ba, aba, false",
    "a*b*b, ab, false",
    "a, ab, false"
  })
  void aStarStandsForAnyText(String pattern, String name, boolean matches) {
    assertThat(new EntityPattern(pattern, Node.Mapping.empty(site).span()).matches(name))
        .isEqualTo(matches);
  }

  @Test
  void damagedMarkupIsNeverAnError() throws IOException {
    List<String> pieces =
        List.of(
            "<p ",
            "class",
            "=",
            "\"",
            "'",
            ">",
            "</p>",
            "<script>",
            "</script>",
            "<!--[if ",
            "-->",
            "<![CDATA[",
            "<?x",
            "&amp;",
            "a_",
            "__",
            "${",
            "}",
            "%s_",
            "\\n",
            "[class.a]",
            " ",
            "\r\n",
            "+",
            "😀");
    Random random = new Random(4);
    for (int i = 0; i < 1_000; i++) {
      StringBuilder markup = new StringBuilder();
      random.ints(random.nextInt(16), 0, pieces.size()).forEach(n -> markup.append(pieces.get(n)));
      scan("a.html", markup.toString());
      scan("a.jsp", markup.toString());
    }
    assertThat(diagnostics.sorted()).isEmpty();
  }
}
