package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code guide} setting.
 *
 * @param title empty if there is none
 * @param bodyClass the classes of the {@code <body>} around each example
 */
public record GuideOptions(boolean enabled, String title, @Nullable Path logo, String bodyClass) {
  static final GuideOptions DEFAULTS = new GuideOptions(true, "", null, "");

  private static final List<String> IMAGES =
      List.of("svg", "png", "jpg", "jpeg", "gif", "webp", "avif");

  /** Reads {@code true}, {@code false} or a map of options. */
  static GuideOptions read(Node setting, Inputs inputs, Diagnostics diagnostics) {
    if (setting instanceof Node.Scalar && !setting.isNull()) {
      return new GuideOptions(setting.asBoolean(), "", null, "");
    }
    Node.Mapping options =
        setting.asMapping().allowOnly(List.of("title", "logo", "bodyClass"), diagnostics);
    Node logo = options.get("logo");
    return new GuideOptions(
        true,
        text(options, "title", diagnostics),
        logo == null || logo.isNull()
            ? null
            : diagnostics.attempt(() -> image(logo, inputs)).orElse(null),
        text(options, "bodyClass", diagnostics));
  }

  private static String text(Node.Mapping options, String key, Diagnostics diagnostics) {
    return options.read(key, node -> node.isNull() ? "" : node.asText(), "", diagnostics);
  }

  private static Path image(Node setting, Inputs inputs) {
    Path file = inputs.onDisk(setting.asPath());
    if (!IMAGES.contains(FileNames.extension(file))) {
      throw setting.expected("an image: " + String.join(", ", IMAGES));
    }
    if (!inputs.isFile(file)) {
      throw new Fault(Code.MISSING_PATH, "there is no file " + setting.describe(), setting.span());
    }
    return file;
  }
}
