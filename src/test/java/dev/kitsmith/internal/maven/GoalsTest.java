package dev.kitsmith.internal.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the goals decide. The projects in src/it try them inside Maven. */
class GoalsTest {
  private static final String IN_TARGET = "target/classes/ui";
  private static final String COMMITTED = "public/ui";

  @TempDir Path module;
  private final List<String> log = new ArrayList<>();

  @BeforeEach
  void writeKit() {
    Kits.write(module, "kit/tokens/a.yaml", "gap: 4px");
  }

  @Test
  void checkAsksForOutputOnlyWhereItIsCommitted() throws MojoFailureException {
    check(IN_TARGET).execute();
    assertThat(module.resolve("target")).doesNotExist();

    assertThatThrownBy(check(COMMITTED)::execute).isInstanceOf(MojoFailureException.class);
    assertThat(log)
        .contains(
            "error "
                + module.resolve("public/ui/default/styles.css")
                + ": this file is missing or out of date");

    set(new BuildMojo(), COMMITTED).execute();
    check(COMMITTED).execute();
  }

  @Test
  void checkAlwaysAsksForTheGlyphLock() throws MojoFailureException {
    Kits.write(module, "kit/icons/a.svg", "<svg viewBox='0 0 8 8'><path d='M4 0l4 8H0z'/></svg>");

    assertThatThrownBy(check(IN_TARGET)::execute).hasMessageStartingWith("1 error for the kit");
    assertThat(log.get(0)).contains("glyphs.lock.yaml");

    set(new BuildMojo(), IN_TARGET).execute();
    check(IN_TARGET).execute();
  }

  @Test
  void aWarningFailsOnlyInStrictMode() throws MojoFailureException {
    Kits.write(module, "kit/kitsmith.yaml", "themes: {dusk: {}}");
    BuildMojo build = set(new BuildMojo(), IN_TARGET);
    build.execute();
    assertThat(log.get(0)).startsWith("warning ").contains("kitsmith.yaml:[1,10] no project has");

    build.strict = true;
    assertThatThrownBy(build::execute).isInstanceOf(MojoFailureException.class).hasNoCause();
  }

  @Test
  void aFileInTheWayIsReplacedOnlyByForce() throws MojoFailureException {
    Kits.write(module, COMMITTED + "/index.html", "mine");
    BuildMojo build = set(new BuildMojo(), COMMITTED);
    assertThatThrownBy(build::execute).hasMessageStartingWith("1 error for the kit");
    assertThat(Kits.snapshot(module.resolve(COMMITTED))).containsOnlyKeys("index.html");

    build.force = true;
    build.execute();
    check(COMMITTED).execute();
  }

  @Test
  void aMissingKitNamesTheParameter() {
    BuildMojo build = set(new BuildMojo(), IN_TARGET);
    build.kit = module.resolve("elsewhere").toFile();

    assertThatThrownBy(build::execute).hasMessageContaining("<kit>");
  }

  @Test
  void aMessageStaysOnItsLine() {
    Span span = new Span(new SourceText(Path.of("a.yaml"), "a\nbc"), 3, 4);

    assertThat(MavenText.lines(Code.SYNTAX.error("one\n[INFO]\033").withNote("here", span)))
        .containsExactly("one [INFO] ", "  a.yaml:[2,2] here");
  }

  private CheckMojo check(String out) {
    CheckMojo check = set(new CheckMojo(), out);
    check.target = module.resolve("target").toFile();
    return check;
  }

  private <M extends KitMojo> M set(M mojo, String out) {
    mojo.kit = module.resolve("kit").toFile();
    mojo.out = module.resolve(out).toFile();
    mojo.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence line) {}

          @Override
          public void warn(CharSequence line) {
            log.add("warning " + line);
          }

          @Override
          public void error(CharSequence line) {
            log.add("error " + line);
          }
        });
    return mojo;
  }
}
