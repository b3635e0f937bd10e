package dev.kitsmith.compatibility;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.kitsmith.Kitsmith;
import dev.kitsmith.internal.report.Code;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** The public signatures, Maven goals and diagnostic codes, as the compiled classes show them. */
final class JavaFacts {
  private JavaFacts() {}

  static Facts codes() {
    Facts facts = new Facts();
    Stream.of(Code.values()).map(Code::id).sorted().forEach(facts::add);
    return facts;
  }

  static Facts signatures() {
    Facts facts = new Facts();
    for (JavaClass found : classes("dev/kitsmith/(?!internal/)")) {
      Class<?> type = found.reflect();
      if (Modifier.isPublic(type.getModifiers())) {
        facts.add(shortened(type.toGenericString()));
        signatures(type).forEach(line -> facts.add(shortened(type.toGenericString()), line));
      }
    }
    return facts;
  }

  private static List<String> signatures(Class<?> type) {
    List<String> lines = new ArrayList<>();
    for (Type parent : type.getGenericInterfaces()) {
      lines.add("implements " + parent.getTypeName());
    }
    for (Field field : type.getFields()) {
      lines.add(field.toGenericString());
    }
    Stream.<Executable>concat(Stream.of(type.getConstructors()), Stream.of(type.getMethods()))
        .filter(member -> member.getDeclaringClass() == type && !member.isSynthetic())
        .forEach(member -> lines.add(member.toGenericString().replace("final ", "")));
    return lines.stream()
        .map(line -> shortened(line.replace(" " + type.getName() + ".", " ")))
        .sorted()
        .toList();
  }

  private static String shortened(String signature) {
    return signature.replaceAll("^public |java\\.lang\\.", "");
  }

  /** Maven's annotations are not kept for reflection, so they are read from the class files. */
  static Facts maven() {
    Facts facts = new Facts();
    for (JavaClass type : classes("dev/kitsmith/internal/maven/")) {
      if (type.isAnnotatedWith(Mojo.class.getName())) {
        var mojo = type.getAnnotationOfType(Mojo.class.getName()).getProperties();
        String goal = "kitsmith:" + mojo.get("name");
        facts.add(goal, "in " + mojo.get("defaultPhase"), "threadSafe " + mojo.get("threadSafe"));
        type.getAllFields().stream()
            .filter(field -> field.isAnnotatedWith(Parameter.class.getName()))
            .sorted(Comparator.comparing(JavaField::getName))
            .forEach(field -> parameter(goal, field, facts));
      }
    }
    return facts;
  }

  private static void parameter(String goal, JavaField field, Facts facts) {
    var parameter = field.getAnnotationOfType(Parameter.class.getName()).getProperties();
    if (!Boolean.TRUE.equals(parameter.get("readonly"))) {
      Object name = "".equals(parameter.get("name")) ? field.getName() : parameter.get("name");
      facts.add(
          goal,
          ("<" + name + "> " + field.getRawType().getSimpleName())
              + (" -D" + parameter.get("property") + "=" + parameter.get("defaultValue")));
    }
  }

  private static List<JavaClass> classes(String pathPattern) {
    return new ClassFileImporter()
            .withImportOption(
                location ->
                    location.asURI().toString().matches(".*" + pathPattern + "[\\w/$]+\\.class"))
            .importUrl(Kitsmith.class.getProtectionDomain().getCodeSource().getLocation())
            .stream()
            .sorted(Comparator.comparing(JavaClass::getName))
            .toList();
  }
}
