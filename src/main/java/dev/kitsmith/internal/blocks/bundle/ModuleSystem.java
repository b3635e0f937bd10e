package dev.kitsmith.internal.blocks.bundle;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The package {@code ym}, which gives the global {@code modules} to the BEM libraries' scripts. */
public final class ModuleSystem {
  private static final Pattern USE =
      Pattern.compile("(?<![\\w$.])(?:window\\.)?modules\\s*\\.\\s*(?:define|require)\\s*\\(");
  private static final Pattern ASSIGNMENT = Pattern.compile("(?<![\\w$])modules\\s*=(?!=)");

  private ModuleSystem() {}

  /**
   * The script that must come before these, if one of them needs it.
   *
   * @param layer the folder from which to look for the package, after that of the script
   */
  public static Optional<SourceText> neededBy(
      List<SourceText> scripts, Path layer, Inputs inputs, Diagnostics diagnostics) {
    for (SourceText script : scripts) {
      if (has(USE, script, inputs) && !has(ASSIGNMENT, script, inputs)) {
        Path ym = PackageScript.find("ym", List.of(FileNames.folder(script.file()), layer), inputs);
        if (ym != null) {
          return Optional.of(unlessLoaded(inputs.text(ym)));
        }
        if (scripts.stream().noneMatch(other -> has(ASSIGNMENT, other, inputs))) {
          diagnostics.add(missing(script));
        }
        break;
      }
    }
    return Optional.empty();
  }

  /** The second search passes over comments. */
  private static boolean has(Pattern pattern, SourceText script, Inputs inputs) {
    return script.text().contains("modules")
        && pattern.matcher(script.text()).find()
        && pattern.matcher(ScriptBundle.minified(script, inputs)).find();
  }

  /** A second copy would forget the modules that the page's earlier scripts have defined. */
  private static SourceText unlessLoaded(SourceText ym) {
    return new SourceText(
        ym.file(), "if (!window.modules || !window.modules.define) {\n" + ym.text() + "\n}");
  }

  private static Diagnostic missing(SourceText script) {
    return Code.MISSING_PACKAGE
        .warning("this script uses `modules`, and the package ym is not installed")
        .in(script.file())
        .withNote("run `npm install --save-dev ym`");
  }
}
