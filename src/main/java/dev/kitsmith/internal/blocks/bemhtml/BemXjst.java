package dev.kitsmith.internal.blocks.bemhtml;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.blocks.Selection;
import dev.kitsmith.internal.blocks.bundle.PackageScript;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.PassedOver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The package {@code bem-xjst}, and what it needs to know of a kit. */
public final class BemXjst {
  /** The whole BEMHTML runtime in one file. The package's main file needs Node's own modules. */
  private static final String RUNTIME = "bem-xjst/lib/bemhtml/bundle.js";

  /** Older libraries keep base templates in these entities, which the runtime has built in. */
  private static final Set<String> BUILT_IN = Set.of("i-bem", "i-bem__html");

  private BemXjst() {}

  /** The template files of a selection, in the order in which they are compiled. */
  public static List<Path> templates(Selection selection) {
    List<Path> files = new ArrayList<>();
    for (BlockFile file : selection.files()) {
      String name = FileNames.of(file.path());
      if (!BUILT_IN.contains(name.substring(0, name.indexOf('.')))) {
        files.add(file.path());
      }
    }
    return files;
  }

  /** The runtime as seen from a layer, or else from a template; null if it is not installed. */
  public static @Nullable Path runtime(Path layer, Path template, Inputs inputs) {
    return PackageScript.find(RUNTIME, List.of(layer, FileNames.folder(template)), inputs);
  }

  /** The warning that these templates are not used for want of the package. */
  public static Diagnostic missing(List<Path> templates) {
    return PassedOver.warning(Code.MISSING_PACKAGE, "BEMHTML needs the package bem-xjst", templates)
        .withNote("run `npm install --save-dev bem-xjst`");
  }

  /**
   * What {@code compile.js} calls {@code kit}, with the {@code template.yaml} of these entities.
   */
  static Map<String, Object> describe(Library library, Collection<Entity> entities) {
    Convention convention = library.convention();
    Map<String, Object> modifier =
        Json.object("name", convention.modifierDelimiter(), "val", convention.valueDelimiter());
    return Json.object(
        "naming", Json.object("elem", convention.elementDelimiter(), "mod", modifier),
        "defaults", library.templates().byClass(entities, convention));
  }
}
