package dev.kitsmith.internal.build;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.css.ClassNames;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.icons.IconSet;
import dev.kitsmith.internal.icons.Sprite;
import dev.kitsmith.internal.icons.SpriteOptions;
import dev.kitsmith.internal.icons.SpriteRules;
import dev.kitsmith.internal.icons.Sprites;
import dev.kitsmith.internal.source.Diagnostics;
import dev.kitsmith.internal.source.Fault;
import dev.kitsmith.internal.source.Inputs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** An icon folder alone, to {@code icons.css} and its images. */
public final class SpriteCompiler {
  private static final String LEDGER = ".kitsmith-sprite";

  private SpriteCompiler() {}

  public static Compilation compile(Path folder, Path out, SpriteOptions options, boolean minify) {
    Inputs inputs = new Inputs();
    Diagnostics diagnostics = new Diagnostics();
    List<OutputFile> files = new ArrayList<>();
    try {
      IconSet icons = scan(folder, out, options.engine(), inputs, diagnostics);
      Sprite sprite = new Sprites(inputs, diagnostics).compile(icons, options);
      sprite.sheets().forEach(sheet -> files.add(new OutputFile(sheet.name(), sheet.bytes())));
      List<CssNode> rules = SpriteRules.of(sprite, ClassNames.ORIGIN, name -> name);
      files.add(OutputFile.text("icons.css", Emitter.emit(rules, minify)));
    } catch (Fault fault) {
      diagnostics.add(fault.diagnostic());
    }
    return Compilation.of(
        new Compilation.Target(out, LEDGER, List.of()), files, inputs, diagnostics);
  }

  private static IconSet scan(
      Path folder, Path out, SpriteOptions.Engine engine, Inputs inputs, Diagnostics diagnostics) {
    if (!inputs.isFolder(folder)) {
      throw new Fault(Diagnostic.error("missing-path", "there is no such folder").in(folder));
    }
    OutputGuard.keepOutside(out, folder, "the icon folder");
    IconSet icons = IconSet.scan(List.of(folder), engine, inputs, diagnostics);
    if (icons.isEmpty() && !diagnostics.hasErrors()) {
      throw new Fault(Diagnostic.error("no-icons", "there are no icons in this folder").in(folder));
    }
    return icons;
  }
}
