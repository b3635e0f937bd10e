package dev.kitsmith.internal.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are what Node 20 gives for the same files. */
class ScriptsTest {
  @TempDir Path folder;
  private final Diagnostics diagnostics = new Diagnostics();

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private Node read(String name, String text) throws IOException {
    Inputs inputs = new Inputs();
    return DataScripts.read(inputs.text(write(name, text)), inputs, diagnostics);
  }

  private String json(String text) throws IOException {
    return Json.compact(read("main.js", text)).replace('"', '\'');
  }

  private static String summary(Diagnostic fault) {
    return fault.span().file().getFileName()
        + ":"
        + fault.span().line()
        + " "
        + fault.code()
        + ": "
        + fault.message();
  }

  private String failure(String text) throws IOException {
    Path file = write("main.js", text);
    try (Sandbox sandbox =
        new Sandbox(
            new Inputs(), diagnostics, Duration.ofSeconds(text.contains("forever") ? 2 : 60), 16)) {
      Sandbox.Driver driver = new Sandbox.Driver(DataScripts.class, "data.js");
      return "no failure: " + Json.compact(sandbox.call(driver, "exported", file, file));
    } catch (Fault fault) {
      return summary(fault.diagnostic());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          module.exports = [1, 2].map(n => n * 4) | [4,8]
          exports.a = 1 + 1; return; exports.b = 3 | {'a':2}
          var n = 2; ({block: 'b' + n}) | {'block':'b2'}
          const a = 1; export default {a, b: `${a + `${a}`}px`} | {'a':1,'b':'11px'}
          export const a = 1, {b, c: [d = 4, , ...e], ...f} = {b: 2, c: [, 0, 5], g: 6} | {'a':1,'b':2,'d':4,'e':[5],'f':{'g':6}}
          let a = 1; export {a as default}; a++ | 2
          let a, b = 2; export default {c: {a: a} = {a: b}, d: b > 1 ? a : b, e: b < 1 ? 0 : b} | {'c':{'a':2},'d':2,'e':2}
          export default await Promise.resolve([1 + 1]) | [2]
          export default [/'[/]export /.source, 4 / 2 / 1] | [''[/]export ',2]
          const o = {import: 1, export: 2, while(a) {return a}, throw(e) {return e}}; export default [o.import, o.while(3), o.throw(4)] | [1,3,4]
          Object.defineProperty(exports, '__esModule', {value: true}); exports.default = {a: 1 + 1} | {'a':2}
          export default String(function () { for (;;) while (1) throw 'a' }) | 'function () { for (;;) while (1) throw 'a' }'
          export default {c: new (class { toString() { return '#fff' } })()} | {'c':'#fff'}
          export default structuredClone({a: [new Date(0)]}) | {'a':['1970-01-01T00:00:00.000Z']}
          """)
  void aScriptGivesItsData(String script, String expected) throws IOException {
    assertThat(json(script)).isEqualTo(expected);
    assertThat(diagnostics.sorted()).isEmpty();
  }

  @Test
  void modulesLoadEachOtherAndPackages() throws IOException {
    write("base.json", "{\"unit\": 4}");
    write("lib/index.cjs", "#!/usr/bin/env node\nexports.twice = n => n * require('dual').factor");
    write(
        "even.mjs",
        "import {odd} from './odd.mjs'\nexport function even(n) { return n == 0 || odd(n - 1) }");
    write(
        "odd.mjs",
        "import {even} from './even.mjs'\nexport const odd = n => n > 0 && even(n - 1)\nexport default function () { return 7 }\n[1]");
    write("all.mjs", "export * from './even.mjs'; export {default as seven} from './odd.mjs'");
    write(
        "node_modules/dual/package.json",
        "{\"exports\": {\"import\": \"./m.mjs\", \"require\": \"./c.js\"}}");
    write("node_modules/dual/m.mjs", "export let factor = 3; export function raise() { factor++ }");
    write(
        "node_modules/dual/c.js",
        "try { require('absent') } catch (e) { exports.factor = e.code.length / 8 }");

    assertThat(
            json(
                """
                import base from './base.json' with {type: 'json'};
                import {twice} from './lib';
                import {factor, raise} from 'dual';
                import * as all from './all.mjs';
                raise();
                export default [twice(base.unit), factor, all.even(4), all.seven(), (await import('./odd.mjs')).odd(3)];
                """))
        .isEqualTo("[8,4,true,7,true]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          null.a | script-error: TypeError: cannot read property 'a' of null
          throw 'no' | script-error: uncaught: no
          let a = ; | syntax: unexpected token in expression: ';'
          import {a} form 'b' | syntax: expected 'from' here
          import {b} from './other.mjs' | syntax: './other.mjs' has no export named 'b'
          import fs from 'node:fs' | script-import: 'node:fs' is part of Node, and Kitsmith's scripts do not run in Node
          require('child_process') | script-import: 'child_process' is part of Node, and Kitsmith's scripts do not run in Node
          require('./absent') | script-import: cannot find the module './absent'
          require('./notes.txt') | script-import: cannot find the module './notes.txt'
          require('strict')() | script-error: RangeError: too much
          let forever = 1; while (forever > 0) {} | limit: this script is past the limit of 2 seconds
          forever: for (;;) try { for (const a of [1]) {} } catch {} | limit: this script is past the limit of 2 seconds
          for (const a = []; ; ) a.push(new Array(9999).fill(0)) | limit: this script is past the limit of 16 MB of memory
          for (let a = {}; ; ) a = {a} | limit: this script is past the limit of 16 MB of memory
          function f() { return f() + 1 } f() | limit: this script is past the limit of nested calls
          export default await new Promise(() => {}) | script-error: this script waits for a promise that never settles
          """)
  void aFailureIsReportedAtItsLine(String statement, String expected) throws IOException {
    write("other.mjs", "export const a = 1");
    write("notes.txt", "1");
    write(
        "node_modules/strict/index.js",
        "module.exports = () => { throw new RangeError('too much') }");

    assertThat(failure("for (let i = 0; i < 2; i++) {}\r\n/* \n */\r" + statement + "\n;"))
        .isEqualTo("main.js:4 " + expected);
  }

  @Test
  void aFailureInALongLiteralIsReportedAtItsValue() throws IOException {
    assertThat(
            failure("const c = {red: [1]};\nexport default {a: [{\n b: c.red[0],\n d: c.blu[0]}]}"))
        .startsWith("main.js:4 script-error: TypeError");
  }

  @Test
  void aFailureInWhatIsReturnedIsReportedAtThatLine() throws IOException {
    assertThat(failure("function f(a) {\n\n  return a.b.c;\n}\nf({})"))
        .startsWith("main.js:3 script-error: TypeError");
  }

  @Test
  void aFailureInAnImportedFileIsReportedThere() throws IOException {
    write("other.js", "import {\n  a\n} from './a.js';\n\na.b.c;");
    write("a.js", "export const a = {}");

    assertThat(failure("import './other.js'")).startsWith("other.js:5 script-error: TypeError");
  }

  @Test
  void scriptsSeeNothingOfTheMachine() throws IOException {
    String script =
        """
        export default [Date.now(), +new Date(), +new (new Date(1).constructor)(), process.env, typeof fetch,
          typeof java_invoke, typeof Javy, typeof performance, Math.random() != Math.random(), Math.random()]
        """;

    assertThat(json(script))
        .startsWith("[0,0,0,{},'undefined','undefined','undefined','undefined',true,0.")
        .isEqualTo(json(script));
    assertThat(diagnostics.sorted())
        .map(ScriptsTest::summary)
        .containsExactly(
            "main.js:1 script-warning: scripts have no clock, so the time is always the start of 1970");
  }

  @Test
  void whatIsPrintedOrIsNoDataGivesAWarning() throws IOException {
    assertThat(
            json("console.log('n', {a: 1});\nexport default {\n  f: () => 1,\n  n: 0 / 0, ok: 1}"))
        .isEqualTo("{'ok':1}");
    assertThat(diagnostics.sorted())
        .map(ScriptsTest::summary)
        .containsExactly(
            "main.js:1 script-warning: the script printed: n {\"a\":1}",
            "main.js:3 script-warning: 'f' is a function, which is not data, so it is left out",
            "main.js:4 script-warning: 'n' is NaN, which is not data, so it is left out");
  }

  @Test
  void dataIsPlacedWhereTheScriptSpellsItOut() throws IOException {
    Node.Mapping data =
        read("main.mjs", "export default {\n  a: {value: 1 + 1},\n  b: {value:\n 'red'}}")
            .asMapping();

    assertThat(data.require("a").asMapping().require("value").span().line()).isEqualTo(2);
    assertThat(data.require("b").asMapping().require("value").span().line()).isEqualTo(4);
  }
}
