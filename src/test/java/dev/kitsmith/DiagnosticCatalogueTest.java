package dev.kitsmith;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.report.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** {@link Code}, the source that raises diagnostics and {@code docs/diagnostics.md} agree. */
class DiagnosticCatalogueTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test"))
          .importPackages("dev.kitsmith");

  @Test
  void thePageHasOneLineForEachCodeAndNoOther() throws IOException {
    List<String> documented = rows().stream().map(row -> row.split("`", -1)[1]).toList();
    List<String> codes = Stream.of(Code.values()).map(Code::id).toList();
    assertThat(codes.stream().filter(code -> !documented.contains(code)))
        .as("codes that need a line in docs/diagnostics.md")
        .isEmpty();
    assertThat(documented.stream().filter(code -> !codes.contains(code)))
        .as("lines of docs/diagnostics.md that name no code")
        .isEmpty();
    assertThat(documented).doesNotHaveDuplicates();
  }

  @Test
  void eachLineGivesASeverityACauseAndACure() throws IOException {
    String form = "\\| `[a-z-]+` \\| (error|warning|either) \\|( [^|]+ \\|){2}";
    assertThat(rows().stream().filter(row -> !row.matches(form))).isEmpty();
  }

  @Test
  void theSourceUsesEveryCode() {
    JavaClass catalogue = CLASSES.get(Code.class);
    assertThat(
            Stream.of(Code.values())
                .filter(
                    code ->
                        catalogue.getField(code.name()).getAccessesToSelf().stream()
                            .allMatch(access -> access.getOriginOwner().equals(catalogue))))
        .as("codes that nothing uses")
        .isEmpty();
  }

  @Test
  void onlyTheCatalogueMakesADiagnosticFromAString() {
    noClasses()
        .that()
        .resideInAPackage("dev.kitsmith.internal..")
        .and()
        .doNotBelongToAnyOf(Code.class)
        .should()
        .accessTargetWhere(
            describe("it is Diagnostic.error or .warning", DiagnosticCatalogueTest::takesACode))
        .because("every code is a constant of Code")
        .check(CLASSES);
  }

  private static boolean takesACode(JavaAccess<?> access) {
    return access.getTargetOwner().isEquivalentTo(Diagnostic.class)
        && Set.of("error", "warning").contains(access.getName());
  }

  private static List<String> rows() throws IOException {
    return Files.readAllLines(Path.of("docs/diagnostics.md")).stream()
        .filter(line -> line.startsWith("| `"))
        .toList();
  }
}
