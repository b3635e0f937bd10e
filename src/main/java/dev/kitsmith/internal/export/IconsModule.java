package dev.kitsmith.internal.export;

import dev.kitsmith.internal.icons.glyphs.Glyphs;
import dev.kitsmith.internal.icons.svg.ViewBox;
import java.util.List;
import java.util.function.UnaryOperator;

/** The part of the {@code js} export that names the SVG icons, and its types. */
public final class IconsModule {
  public static final String MODULE = "icons.js";
  public static final String TYPES = "icons.d.ts";

  private IconsModule() {}

  /**
   * The module and its types.
   *
   * @param publishedName gives the name under which the sprite is written, from its logical name
   */
  public static List<ExportFile> write(Glyphs glyphs, UnaryOperator<String> publishedName) {
    StringBuilder module = new StringBuilder("// " + TokenComments.GENERATED + "\n\n");
    StringBuilder types = new StringBuilder(module);
    module.append("export const names = [\n");
    types.append("export type IconName =");
    for (String name : glyphs.names()) {
      module.append("  " + JsFormat.string(name) + ",\n");
      types.append("\n  | " + JsFormat.string(name));
    }
    module.append("];\n");
    types.append(";\n\nexport declare const names: readonly IconName[];\n");
    if (glyphs.hasSymbols()) {
      module.append(
          "\nexport const sprite = "
              + JsFormat.string(publishedName.apply(Glyphs.SYMBOLS))
              + ";\n");
      module.append("\nexport const symbols = {\n");
      glyphs.viewBoxes().forEach((name, box) -> module.append(entry(name, box)));
      module.append("};\n");
      types.append(
          """

          /** The file of the symbol sprite, which lies beside this module. */
          export declare const sprite: string;

          export declare const symbols: {
            readonly [Name in IconName]: { readonly id: Name; readonly viewBox: string };
          };
          """);
    }
    return List.of(
        new ExportFile(MODULE, module.toString()), new ExportFile(TYPES, types.toString()));
  }

  private static String entry(String name, ViewBox box) {
    String id = JsFormat.string(name);
    return "  " + id + ": { id: " + id + ", viewBox: " + JsFormat.string(box.text()) + " },\n";
  }
}
