package dev.kitsmith;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.kitsmith.internal.query.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A package may use only those on lower rows. A subpackage counts as its parent. */
  private static final List<List<String>> ROWS =
      List.of(
          List.of("internal.cli"),
          List.of("internal.maven"),
          List.of("internal.serve"),
          List.of(""),
          List.of("internal.inspect", "internal.lint", "internal.migrate", "internal.starter"),
          List.of("internal.pipeline"),
          List.of("internal.guide"),
          List.of("internal.kit", "internal.pages"),
          List.of("internal.widgets"),
          List.of("internal.blocks", "internal.export"),
          List.of("internal.sass", "internal.webfonts"),
          List.of("internal.fonts"),
          List.of("internal.grid", "internal.icons"),
          List.of("internal.tokens"),
          List.of("internal.script"),
          List.of("internal.css", "internal.html", "internal.npm", "internal.opentype"),
          List.of("internal.data", "internal.query"),
          List.of("internal.io"),
          List.of("internal.report"),
          List.of("internal.bytecode", "internal.concurrent"),
          List.of("bem", "diagnostic"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test"))
          .importPackages("dev.kitsmith");

  @Test
  void packagesUseOnlyLowerRows() {
    List<String> breaches = new ArrayList<>();
    for (JavaClass user : CLASSES) {
      for (Dependency use : user.getDirectDependenciesFromSelf()) {
        JavaClass used = use.getTargetClass().getBaseComponentType();
        if (used.getPackageName().startsWith("dev.kitsmith")
            && !part(used).equals(part(user))
            && row(used) <= row(user)) {
          breaches.add(use.getDescription());
        }
      }
    }
    assertThat(CLASSES).isNotEmpty().allMatch(type -> row(type) >= 0, "has a row");
    assertThat(breaches).isEmpty();
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..internal.cli..")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CLASSES);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(CLASSES).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
  }

  @Test
  void thePublicApiShowsNoInternalType() {
    List<JavaClass> shown = new ArrayList<>();
    for (JavaClass type : CLASSES) {
      if (!part(type).startsWith("internal") && isVisible(type)) {
        type.getSuperclass().ifPresent(parent -> shown.addAll(parent.getAllInvolvedRawTypes()));
        type.getInterfaces().forEach(parent -> shown.addAll(parent.getAllInvolvedRawTypes()));
        type.getMembers().stream()
            .filter(ArchitectureTest::isVisible)
            .forEach(member -> shown.addAll(member.getAllInvolvedRawTypes()));
      }
    }
    assertThat(shown)
        .extracting(JavaClass::getName)
        .contains(KitResult.class.getName())
        .allMatch(name -> name.matches("java\\..*|dev\\.kitsmith\\.(?!internal).*|[a-z]+"));
  }

  private static boolean isVisible(HasModifiers declared) {
    return declared.getModifiers().contains(JavaModifier.PUBLIC)
        || declared.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static String part(JavaClass type) {
    return type.getPackageName().replaceAll("^dev\\.kitsmith\\.?((?:internal\\.)?\\w*).*", "$1");
  }

  private static int row(JavaClass type) {
    return IntStream.range(0, ROWS.size())
        .filter(row -> ROWS.get(row).contains(part(type)))
        .findFirst()
        .orElse(-1);
  }

  /** A component that is missing from a key would let the engine mix up two queries. */
  @Test
  void theKeyOfEachQueryReadsAllItsComponents() {
    List<JavaClass> queries =
        CLASSES.stream()
            .filter(type -> type.isAssignableTo(Query.class) && !type.isInterface())
            .toList();
    assertThat(queries).isNotEmpty();
    for (JavaClass query : queries) {
      assertThat(query.isRecord()).as(query.getName()).isTrue();
      assertThat(query.getMethod("key").getFieldAccesses())
          .as(query.getName())
          .map(access -> access.getName())
          .containsAll(
              query.getFields().stream()
                  .filter(field -> !field.getModifiers().contains(JavaModifier.STATIC))
                  .map(field -> field.getName())
                  .toList());
    }
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .filter(type -> !type.getModifiers().contains(JavaModifier.SYNTHETIC))
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }
}
