package dev.kitsmith.internal.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.KitOptions;
import dev.kitsmith.KitResult;
import dev.kitsmith.Kitsmith;
import dev.kitsmith.internal.pipeline.OutputFile;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaSourcesTest {
  @TempDir Path module;
  private final List<String> warnings = new ArrayList<>();

  @BeforeEach
  void writeKit() {
    Kits.write(
        module,
        "kit/kitsmith.yaml",
        "exports: [{format: java, package: a.b}]",
        "kit/tokens/a.yaml",
        "gap: 4px",
        "kit/projects/blog/kitsmith.yaml",
        "{}",
        "kit/projects/shop/kitsmith.yaml",
        "{}");
  }

  @Test
  void projectsShareAClassThatIsTheSame() {
    assertThat(select("src")).extracting(OutputFile::path).containsExactly("a/b/Tokens.java");
    assertThat(warnings).isEmpty();
  }

  @Test
  void classesThatDifferNeedPackagesOfTheirOwn() {
    Kits.write(module, "kit/projects/shop/tokens/a.yaml", "gap: 8px");
    assertThat(select("src")).isEmpty();
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("blog/Tokens.java and shop/Tokens.java differ");

    Kits.write(
        module, "kit/projects/shop/kitsmith.yaml", "exports: [{format: java, package: a.shop}]");
    assertThat(select("src"))
        .extracting(OutputFile::path)
        .containsExactly("a/b/Tokens.java", "a/shop/Tokens.java");
  }

  @Test
  void aClassThatTheModuleHasIsNotAddedAgain() {
    assertThat(select("out")).isEmpty();
    Kits.write(module, "src/a/b/Tokens.java", select("src").get(0).text());
    assertThat(select("src")).isEmpty();
    assertThat(warnings).isEmpty();

    Kits.write(module, "src/a/b/Tokens.java", "package a.b; class Tokens {}");
    assertThat(select("src")).isEmpty();
    assertThat(warnings).singleElement().asString().contains("has a class of that name");
  }

  @Test
  void aNamedModuleNeedsAPackage() {
    Kits.write(module, "kit/kitsmith.yaml", "exports: [java]");
    assertThat(select("src")).extracting(OutputFile::path).containsExactly("Tokens.java");

    Kits.write(module, "src/module-info.java", "module a {}");
    assertThat(select("src")).isEmpty();
    assertThat(warnings).singleElement().asString().contains("give the java export a package");
  }

  @Test
  void theClassOfARemovedThemeGoes() {
    Path folder = module.resolve("generated");
    List<OutputFile> withoutTheme = select("src");
    Kits.write(module, "kit/tokens/themes/dark.yaml", "gap: 2px");
    JavaSources.write(select("src"), folder);
    assertThat(folder.resolve("a/b/TokensDark.java")).exists();

    assertThat(JavaSources.write(withoutTheme, folder)).isEmpty();
    assertThat(Kits.snapshot(folder)).containsOnlyKeys(".kitsmith", "a/b/Tokens.java");
  }

  private List<OutputFile> select(String sourceRoot) {
    KitResult result = Kitsmith.compile(KitOptions.of(module.resolve("kit")));
    assertThat(result.report()).isEmpty();
    return new JavaSources(
            module.resolve("out"), List.of(module.resolve(sourceRoot)), warnings::add)
        .select(result);
  }
}
