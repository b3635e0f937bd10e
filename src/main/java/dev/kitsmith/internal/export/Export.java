package dev.kitsmith.internal.export;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.shape.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A format with its options.
 *
 * @param javaPackage empty for the unnamed package
 * @param values what the constants of the {@code js} format hold
 * @param script null unless the format is a team's own
 */
public record Export(
    Format format, String javaPackage, Values values, @Nullable ScriptFormat script) {
  /** A token's own value, or the {@code var()} of its custom property. */
  public enum Values {
    LITERAL,
    VAR
  }

  public Export(Format format, String javaPackage) {
    this(format, javaPackage, Values.LITERAL, null);
  }

  /** Reads one item of the {@code exports} setting: a format's name, or a map with options. */
  public static Export read(Node node, Diagnostics diagnostics) {
    Node.Mapping setting =
        node instanceof Node.Mapping options
            ? options
            : new Node.Mapping(List.of(), node.span()).with("format", node);
    Format format = setting.require("format").asChoice(Format.values());
    setting.allowOnly(
        switch (format) {
          case JAVA, COMPOSE -> List.of("format", "shape", "package");
          case JS -> List.of("format", "shape", "values");
          case SCRIPT -> List.of("format", "shape", "path", "file");
          default -> List.of("format", "shape");
        },
        diagnostics);
    return new Export(
        format,
        setting.read("package", JavaNames::readPackage, ""),
        setting.read("values", it -> it.asChoice(Values.values()), Values.LITERAL),
        format == Format.SCRIPT ? ScriptFormat.read(setting) : null);
  }

  /** The part of a shape that holds for this format. DTCG has composites of its own. */
  public Shape fit(Shape shape) {
    return format == Format.DTCG ? shape.withUsualComposites() : shape;
  }

  /** What two exports of one project may not share. */
  public Object target() {
    return script == null ? format : script.file();
  }

  /** The files, the main one first. A format's class is loaded only when it is asked for. */
  public List<ExportFile> write(ExportInput input, Inputs inputs, Diagnostics diagnostics) {
    return switch (format) {
      case CSS -> CssFormat.write(input, diagnostics);
      case DTCG -> DtcgFormat.write(input, diagnostics);
      case SCSS -> ScssFormat.write(input, diagnostics);
      case LESS -> LessFormat.write(input, diagnostics);
      case JSON -> JsonFormat.write(input);
      case JS -> JsFormat.write(input, values, diagnostics);
      case JAVA -> JavaFormat.write(input, javaPackage, diagnostics);
      case TAILWIND -> TailwindFormat.write(input, diagnostics);
      case ANDROID -> AndroidFormat.write(input, diagnostics);
      case SWIFT -> SwiftFormat.write(AppTokens.of(input, SwiftFormat.LANGUAGE, diagnostics));
      case COMPOSE ->
          ComposeFormat.write(
              AppTokens.of(input, ComposeFormat.LANGUAGE, diagnostics), javaPackage);
      case FLUTTER -> FlutterFormat.write(AppTokens.of(input, FlutterFormat.LANGUAGE, diagnostics));
      case SCRIPT -> requireNonNull(script).write(input, inputs, diagnostics);
    };
  }
}
