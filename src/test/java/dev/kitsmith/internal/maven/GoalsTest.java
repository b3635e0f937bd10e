package dev.kitsmith.internal.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.testing.Background;
import dev.kitsmith.testing.Kits;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the goals decide. The projects in src/it try them inside Maven. */
class GoalsTest {
  private static final String IN_TARGET = "target/classes/ui";
  private static final String COMMITTED = "public/ui";

  @TempDir Path module;
  private final List<String> log = new ArrayList<>();
  private final BlockingQueue<String> infos = new LinkedBlockingQueue<>();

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
  void aWarIsWarnedOfOnlyWhereItHidesTheFiles() throws MojoFailureException {
    for (String out : List.of("target/shop-1/kitsmith", "target/classes/META-INF/resources/ui")) {
      assertThat(log).isEmpty();
      BuildMojo build = set(new BuildMojo(), out);
      build.packaging = "war";
      build.classes = module.resolve("target/classes").toFile();
      build.strict = true;
      build.execute();
    }
    assertThat(log.get(0)).startsWith("warning With war packaging");
  }

  @Test
  @SuppressWarnings("try")
  void serveFollowsEditsAndOutlivesAnError() throws Exception {
    ServeMojo serve = set(new ServeMojo(), IN_TARGET);
    serve.port = 0;
    try (Background unused =
        new Background(() -> assertThatCode(serve::execute).doesNotThrowAnyException())) {
      URL styles =
          URI.create(Background.next(infos).split(" ", -1)[1] + "default/styles.css").toURL();
      Background.next(infos);
      assertThat(styles.openStream()).asString(UTF_8).contains("--gap: 4px");

      Kits.write(module, "kit/tokens/a.yaml", "gap: '{gone}'");
      assertThat(Background.next(infos)).startsWith("1 error");
      assertThat(log.get(0)).contains("a.yaml:[1,7] unknown token");

      Kits.write(module, "kit/tokens/a.yaml", "gap: 16px");
      assertThat(Background.next(infos)).contains("changed in");
      assertThat(styles.openStream()).asString(UTF_8).contains("--gap: 16px");
    }
  }

  @Test
  void serveNamesAWrongParameter() {
    ServeMojo serve = set(new ServeMojo(), IN_TARGET);
    serve.variant = "mac";
    assertThatThrownBy(serve::execute).hasMessageStartingWith("<variant>");
    serve.port = 70_000;
    assertThatThrownBy(serve::execute).hasMessageStartingWith("<port>");
  }

  @Test
  void helpNamesEveryParameterOfEveryGoal() throws MojoFailureException {
    List<JavaClass> goals =
        new ClassFileImporter()
            .importPackagesOf(HelpMojo.class).stream()
                .filter(type -> type.isAnnotatedWith(Mojo.class.getName()))
                .toList();
    assertThat(goals).isNotEmpty();
    for (JavaClass type : goals) {
      HelpMojo help = logged(new HelpMojo());
      help.goal =
          (String) type.getAnnotationOfType(Mojo.class.getName()).getProperties().get("name");
      infos.clear();
      help.execute();

      assertThat(
              infos.stream()
                  .map(String::strip)
                  .filter(line -> line.startsWith("<"))
                  .map(line -> line.substring(1, line.indexOf('>'))))
          .containsExactlyInAnyOrderElementsOf(
              type.getAllFields().stream()
                  .filter(GoalsTest::isSettable)
                  .map(JavaField::getName)
                  .toList());
    }
  }

  private static boolean isSettable(JavaField field) {
    return field
        .tryGetAnnotationOfType(Parameter.class.getName())
        .filter(parameter -> !Boolean.TRUE.equals(parameter.getProperties().get("readonly")))
        .isPresent();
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
    return logged(mojo);
  }

  private <M extends AbstractMojo> M logged(M mojo) {
    mojo.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence line) {
            infos.add(line.toString());
          }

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
