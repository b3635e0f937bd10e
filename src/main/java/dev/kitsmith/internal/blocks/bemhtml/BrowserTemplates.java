package dev.kitsmith.internal.blocks.bemhtml;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.blocks.Selection;
import dev.kitsmith.internal.blocks.bundle.ScriptBundle;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.io.Resources;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The script that gives {@code BEMHTML} to a bundle whose scripts ask for templates. */
public final class BrowserTemplates {
  /** The names that bem-xjst 8 puts in a template's scope. */
  private static final String NAMES =
      "match, block, elem, mod, elemMod, oninit, xjstOptions, wrap, replace, extend, mode, def,"
          + " content, appendContent, prependContent, attrs, addAttrs, js, addJs, mix, addMix, mods,"
          + " addMods, addElemMods, elemMods, tag, cls, bem, local, applyCtx, applyNext, apply";

  private BrowserTemplates() {}

  /** Empty if the selection has no templates, or if bem-xjst is missing, which is reported. */
  public static Optional<SourceText> script(
      Selection selection, Library library, Path layer, Inputs inputs, Diagnostics diagnostics) {
    List<Path> files = BemXjst.templates(selection);
    if (files.isEmpty()) {
      return Optional.empty();
    }
    Path runtime = BemXjst.runtime(layer, files.get(0), inputs);
    if (runtime == null) {
      diagnostics.add(BemXjst.missing(files));
      return Optional.empty();
    }
    String arguments =
        String.join(
            ",\n",
            commonJs(Resources.text(BemXjst.class, "compile.js")),
            commonJs(inputs.text(runtime).text()),
            Html.json(Json.compact(BemXjst.describe(library, selection.entities()))).markup(),
            "function ({"
                + NAMES
                + "}) {\n"
                + ScriptBundle.join(files.stream().map(inputs::text).toList())
                + "}");
    String provide = commonJs(Resources.text(BemXjst.class, "provide.js"));
    return Optional.of(
        new SourceText(layer.resolve("BEMHTML"), provide + "(\n" + arguments + ");"));
  }

  /** An expression for what a CommonJS module exports. */
  private static String commonJs(String code) {
    return "(function (module) { var exports = module.exports;\n"
        + code
        + "\n;return module.exports; })({exports: {}})";
  }
}
