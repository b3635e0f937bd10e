package dev.kitsmith.fuzz;

import static dev.kitsmith.fuzz.Fuzzer.sound;
import static dev.kitsmith.fuzz.Fuzzer.source;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.KitManifest;
import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.blocks.content.ContentScanner;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssParser;
import dev.kitsmith.internal.css.CssProblem;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.css.GlobalNames;
import dev.kitsmith.internal.css.MediaQueryCheck;
import dev.kitsmith.internal.css.Selector;
import dev.kitsmith.internal.css.SelectorCheck;
import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.icons.glyphs.GlyphLock;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.tokens.value.Evaluator;
import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.StudioFormulas;
import dev.kitsmith.internal.tokens.value.Value;
import dev.kitsmith.internal.tokens.value.ValueParser;
import dev.kitsmith.internal.tokens.value.ValueTypos;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Spoiled text for each parser of text. */
class TextFuzzTest {
  private static final Map<String, String> TOKENS =
      Map.of(
          "c",
          "#168de2",
          "w",
          "oklch(70% 0.4 150 / 0.5)",
          "d",
          "4px",
          "n",
          "2",
          "s",
          "'a b'",
          "l",
          "1px -2em");

  @TempDir Path folder;

  @Test
  void aValueCannotCloseItsRule() throws Exception {
    fuzzValues("values", ValueParser::parse);
  }

  @Test
  void aStudioFormulaCannotCloseItsRule() throws Exception {
    fuzzValues("Tokens Studio formulas", StudioFormulas::parse);
  }

  @Test
  void emittedCssReadsBackTheSame() throws Exception {
    Fuzzer.run(
        "CSS",
        3000,
        Texts.ofLines("styles.txt"),
        text -> {
          List<CssNode> rules = rules(text);
          for (boolean minify : new boolean[] {false, true}) {
            String css = Emitter.emit(rules, minify);
            assertThat(Emitter.emit(sound(() -> rules(css)), minify)).isEqualTo(css);
          }
          return true;
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"styles.txt", "values.txt"})
  void aCssProblemPointsIntoItsText(String samples) throws Exception {
    Fuzzer.run(
        "CSS problems",
        3000,
        Texts.ofLines(samples),
        text -> {
          Span span = new Span(source("a.css", text), 0, text.length());
          Value value = new Value.Text(text, Value.Text.Kind.OTHER);
          List<CssProblem> problems =
              new ArrayList<>(ValueTypos.problemsIn(value, span, false, Optional::of));
          problems.add(SelectorCheck.problemIn(text));
          problems.add(MediaQueryCheck.problemIn(text));
          problems.removeIf(Objects::isNull);
          for (CssProblem problem : problems) {
            assertThat(problem.at(span).span().text()).isIn(problem.culprit(), text);
          }
          return true;
        });
  }

  @Test
  void recoveredCssIsBalanced() throws Exception {
    Fuzzer.run(
        "broken CSS",
        3000,
        Texts.ofLines("styles.txt"),
        text -> {
          List<CssNode> rules = CssParser.recover(source("a.css", text), span -> span, error -> {});
          String css = Emitter.emit(rules, true) + "z{y:x}";
          assertThat(Emitter.emit(sound(() -> rules(css)), true)).endsWith("z{y:x}");
          assertThat(Selector.parse(text).subject().end()).isLessThanOrEqualTo(text.length());
          assertThat(new GlobalNames(rules).rename("--a", text, name -> name, name -> name))
              .isEqualTo(text);
          return true;
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.js", "a.json", "a.yaml"})
  void dataReadsBackFromJson(String file) throws Exception {
    Fuzzer.run(
        file,
        2000,
        Texts.ofLines("data.txt").andThen(text -> text.replace('¶', '\n')),
        text -> {
          Diagnostics diagnostics = new Diagnostics();
          String json = Json.compact(DataFiles.parse(source(file, text), diagnostics));
          assertThat(
                  Json.compact(sound(() -> DataFiles.parse(source("a.json", json), diagnostics))))
              .isEqualTo(json);
          return true;
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.html", "a.jsx"})
  void aTemplateUsesOnlyValidNames(String name) throws Exception {
    Fuzzer.run(
        name,
        500,
        Texts.ofLines("templates.txt"),
        text -> {
          Path file = Files.writeString(folder.resolve(name), text);
          Usage usage =
              new ContentScanner(new Inputs(), new Diagnostics())
                  .scan(List.of(ListedPath.of(file)), Convention.ORIGIN);
          usage
              .entities()
              .forEach(
                  (entity, span) -> {
                    assertThat(Convention.ORIGIN.parse(Convention.ORIGIN.stringify(entity)))
                        .contains(entity);
                    assertThat(span.end()).isLessThanOrEqualTo(text.length());
                  });
          return !usage.entities().isEmpty();
        });
  }

  @Test
  void aBemNameIsSpelledAsItWasRead() throws Exception {
    List<Convention> conventions =
        List.of(
            Convention.ORIGIN,
            Convention.TWO_DASHES,
            Convention.REACT,
            Convention.of("-", "--", "-", "[a-z]+"));
    Texts names =
        new Texts(List.of("b", "my-block__el-2_mod_val", "b__e--m_v", "Block-Elem_mod", "b_m"));
    Fuzzer.run(
        "BEM names",
        3000,
        names,
        name -> {
          for (Convention convention : conventions) {
            convention
                .parse(name)
                .ifPresent(
                    entity -> {
                      assertThat(convention.stringify(entity)).isEqualTo(name);
                      assertThat(Entity.fromJson(entity.toJson())).isEqualTo(entity);
                    });
          }
          return Convention.ORIGIN.isValid(name);
        });
  }

  @Test
  void aGlyphLockKeepsItsCodePointsWhenRewritten() throws Exception {
    Texts locks =
        new Texts(
            List.of(
                "version: 1\nglyphs:\n  \"a\": U+E000\n  b-c: u+f8ff\n  gone: U+10FFFD\n",
                "glyphs: {'x': U+E001, \"\\u00e9\": U+F0000}"));
    Fuzzer.run(
        "glyph lock",
        500,
        locks,
        text -> {
          Path file = Files.writeString(folder.resolve(GlyphLock.FILE), text);
          Diagnostics diagnostics = new Diagnostics();
          GlyphLock lock = lock(diagnostics);
          if (diagnostics.hasErrors()) {
            return false;
          }
          Files.write(file, lock.changes().get(file));
          GlyphLock again = lock(diagnostics);
          assertThat(diagnostics.sorted()).allMatch(each -> each.code().equals("empty-lock"));
          assertThat(again.changes()).isEmpty();
          assertThat(again.codePoint("a"))
              .isEqualTo(lock.codePoint("a"))
              .isNotEqualTo(again.codePoint("newcomer"));
          return true;
        });
  }

  @Test
  void aManifestIsReadOrRefused() throws Exception {
    String sample =
        "{\"$v\": 1, \"styles.css\": {\"file\": \"s.css\", \"size\": 18, \"integrity\": \"sha384-x\"}}";
    Texts texts = new Texts(List.of(sample));
    Trees trees = new Trees(Map.of("a.json", sample));
    Fuzzer.run(
        "manifest",
        1000,
        random ->
            random.nextBoolean() ? texts.apply(random) : trees.spoil("a.json", sample, random),
        text -> {
          try {
            KitManifest manifest = KitManifest.read(new ByteArrayInputStream(text.getBytes(UTF_8)));
            assertThat(manifest.names()).allMatch(name -> manifest.asset(name).size() >= 0);
            return true;
          } catch (IOException e) {
            assertThat(e).hasMessageStartingWith("manifest.json:");
            return false;
          }
        });
  }

  private GlyphLock lock(Diagnostics diagnostics) {
    return GlyphLock.covering(
        new TreeSet<>(Set.of("a", "newcomer")), folder, List.of(), new Inputs(), diagnostics);
  }

  private static void fuzzValues(String name, Function<Node.Scalar, Expr> parser) throws Exception {
    Fuzzer.run(
        name,
        5000,
        Texts.ofLines("values.txt"),
        text -> {
          String value = evaluate(text, parser).css();
          String css = "a{--x:" + value + ";y:z}b{c:d}";
          List<CssNode> rules = sound(() -> rules(css));
          assertThat(rules).hasSize(2);
          assertThat(((CssNode.Rule) rules.get(0)).children()).hasSize(2);
          if (!text.contains("NaN") && !text.contains("Infinity")) {
            assertThat(value).doesNotContain("NaN", "Infinity");
          }
          return true;
        });
  }

  /** Without {@code @charset}, which is for the emitter to add. */
  private static List<CssNode> rules(String css) {
    return CssParser.parse(source("a.css", css)).stream()
        .filter(node -> !(node instanceof CssNode.AtRule rule && rule.name().equals("charset")))
        .toList();
  }

  private static Value evaluate(String text, Function<Node.Scalar, Expr> parser) {
    Span span = new Span(source("a.yaml", text), 0, text.length());
    Expr expr = parser.apply(new Node.Scalar(text, Node.Scalar.Kind.STRING, span));
    if (expr.references().stream()
        .anyMatch(to -> !to.optional() && !TOKENS.containsKey(to.name()))) {
      throw new Fault(Code.UNKNOWN_TOKEN, "the resolver would stop here", span);
    }
    return Evaluator.evaluate(
        expr,
        name -> TOKENS.containsKey(name) ? evaluate(TOKENS.get(name), ValueParser::parse) : null,
        span);
  }
}
