package dev.kitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BemFilesCommandTest {
  @TempDir Path root;

  @BeforeEach
  void writeLevels() {
    Kits.write(
        root,
        "page.html",
        "<p class='a a_m other'>",
        "base/a/a.scss",
        "",
        "base/a/a.post.css",
        "",
        "base/a/a.deps.js",
        "[{mustDeps: 'b'}, {tech: 'post.css', mustDeps: 'c'}]",
        "base/a/_m/a_m.css",
        "",
        "base/b.css",
        "",
        "base/b.js",
        "",
        "base/c.css",
        "",
        "base/c.post.css",
        "",
        "site/a.css",
        "");
  }

  private Cli.Result run(String args) {
    return Cli.run(root, ("bem files " + args).split(" "));
  }

  @Test
  void printsTheFilesInOrder() {
    Cli.Result result = run("--level base --level site page.html").ok();

    assertThat(result.out())
        .isEqualTo("base/b.css\nbase/a/a.scss\nsite/a.css\nbase/a/_m/a_m.css\n");
    assertThat(result.err()).isEmpty();
  }

  @Test
  void listsAnyTechnology() {
    assertThat(run("--level base --tech post.css page.html").ok().out())
        .isEqualTo("base/c.post.css\nbase/a/a.post.css\n");
    assertThat(run("--level base --tech js --json page.html").ok().out())
        .isEqualToIgnoringWhitespace(
            "{\"ok\": true, \"files\": [\"base/b.js\"], \"diagnostics\": []}");
  }

  @Test
  void aFaultPrintsNoFiles() {
    Kits.write(root, "site/a.deps.js", "({\n  mustDeps: require('b')\n})");
    Cli.Result result = run("--level base --level site --level nowhere page.html");

    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("site/a.deps.js:2:3", "nowhere");
  }

  @Test
  void wrongCalls() {
    assertThat(run("page.html").exit()).isEqualTo(2);
    assertThat(run("--level base").exit()).isEqualTo(2);
    assertThat(run("--level base --tech .css page.html").exit()).isEqualTo(2);
  }
}
