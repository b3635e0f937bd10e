package dev.kitsmith.internal.export;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.export.dtcg.DtcgFile;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.List;

/**
 * A format with its options.
 *
 * @param javaPackage empty for the unnamed package
 */
public record Export(Format format, String javaPackage) {
  /** Reads one item of the {@code exports} setting: a format's name, or a map with options. */
  public static Export read(Node node, Diagnostics diagnostics) {
    if (!(node instanceof Node.Mapping setting)) {
      return new Export(node.asChoice(Format.values()), "");
    }
    Format format = setting.require("format").asChoice(Format.values());
    setting.allowOnly(
        format == Format.JAVA ? List.of("format", "package") : List.of("format"), diagnostics);
    return new Export(format, setting.read("package", JavaNames::readPackage, ""));
  }

  /** The files, the main one first. A format's class is loaded only when it is asked for. */
  public List<ExportFile> write(ExportInput input, Diagnostics diagnostics) {
    return switch (format) {
      case CSS -> CssFormat.write(input, diagnostics);
      case DTCG ->
          List.of(new ExportFile("tokens.dtcg.json", DtcgFile.write(input.tokens(), diagnostics)));
      case SCSS -> ScssFormat.write(input, diagnostics);
      case LESS -> LessFormat.write(input, diagnostics);
      case JSON -> JsonFormat.write(input);
      case JS -> JsFormat.write(input, diagnostics);
      case JAVA -> JavaFormat.write(input, javaPackage, diagnostics);
      case TAILWIND -> TailwindFormat.write(input, diagnostics);
      case ANDROID -> AndroidFormat.write(input, diagnostics);
    };
  }
}
