package dev.kitsmith.internal.pipeline;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.blocks.bundle.Asset;
import dev.kitsmith.internal.blocks.bundle.SearchPaths;
import dev.kitsmith.internal.blocks.bundle.StyleBundle;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssTrees;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.css.GlobalNames;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.sass.CompiledStylesheet;
import dev.kitsmith.internal.webfonts.FontLinker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * The {@code @font-face} rules that a project's own style files hold. No class can ask for a block
 * that only declares a font, so a bundle gets these rules by naming their family.
 */
final class SharedFaces {
  /**
   * One rule, inside any conditions and layers that it stood in.
   *
   * @param faults what is wrong with the addresses in its file, unless a bundle holds that file and
   *     so reports them
   */
  private record SharedFace(
      String family, CssNode rule, Collection<Asset> assets, List<Diagnostic> faults) {}

  private final Design design;

  /** By their text, since every file that uses a Sass module has that module's rules. */
  private final Map<String, SharedFace> faces = new LinkedHashMap<>();

  SharedFaces(CompiledProject project, SearchPaths paths, Inputs inputs) {
    this.design = project.selected().design();
    List<Path> selected = project.selected().styleFiles();
    for (CompiledStylesheet stylesheet : project.stylesheetsOf(selected)) {
      if (inputs.get(new MayHoldFaces(stylesheet))) {
        collect(StyleBundle.of(List.of(stylesheet), paths, inputs, new Diagnostics()), List.of());
      }
    }
    for (CompiledStylesheet stylesheet :
        project.stylesheetsOf(inputs.get(new FindFaceFiles(project.selected())))) {
      Diagnostics faults = new Diagnostics();
      StyleBundle file = StyleBundle.of(List.of(stylesheet), paths, inputs, faults);
      collect(file, faults.sorted());
    }
  }

  private void collect(StyleBundle file, List<Diagnostic> faults) {
    for (List<? extends CssNode> part : file.parts()) {
      forEachFace(
          part,
          (family, rule) ->
              faces.putIfAbsent(text(rule), new SharedFace(family, rule, file.assets(), faults)));
    }
  }

  /** The bundle with the faces that it lacks of the families that it names. */
  Bundle addTo(Bundle bundle, Diagnostics diagnostics) {
    Map<String, SharedFace> missing = new LinkedHashMap<>(faces);
    if (!missing.isEmpty()) {
      forEachFace(
          bundle.styles().getOrDefault("", List.of()),
          (family, rule) -> missing.remove(text(rule)));
    }
    if (missing.isEmpty()) {
      return bundle;
    }
    Set<String> families = new HashSet<>();
    missing.values().forEach(face -> families.add(face.family));
    Set<String> named = FontLinker.named(families, bundle.allRules(design.themes()));
    List<CssNode> rules = new ArrayList<>();
    List<Asset> assets = new ArrayList<>();
    missing.forEach(
        (css, face) -> {
          if (named.contains(face.family)) {
            rules.add(face.rule);
            Set<String> paths = new HashSet<>();
            Urls.replace(
                css,
                url -> {
                  paths.add(Urls.path(url));
                  return url;
                });
            face.assets.stream().filter(asset -> paths.contains(asset.name())).forEach(assets::add);
            face.faults.forEach(fault -> diagnostics.add(asWarning(fault)));
          }
        });
    return rules.isEmpty() ? bundle : bundle.withFaces(rules, assets);
  }

  /** A file that no bundle selects must not fail the build. */
  private static Diagnostic asWarning(Diagnostic fault) {
    return new Diagnostic(
        Diagnostic.Severity.WARNING,
        fault.code(),
        fault.message(),
        fault.file(),
        fault.span(),
        fault.notes());
  }

  private static void forEachFace(
      List<? extends CssNode> nodes, BiConsumer<String, CssNode> visitor) {
    for (CssNode node : nodes) {
      if (node instanceof CssNode.Shared shared) {
        forEachFace(shared.nodes(), visitor);
      } else if (node instanceof AtRule rule && rule.is("font-face")) {
        visitor.accept(GlobalNames.family(rule), rule);
      } else if (node instanceof AtRule group) {
        forEachFace(
            group.body(),
            (family, rule) ->
                visitor.accept(
                    family,
                    new AtRule(group.name(), group.prelude(), List.of(rule), group.origin())));
      }
    }
  }

  private static String text(CssNode rule) {
    return Emitter.emit(List.of(rule), true);
  }

  /**
   * Lists the style files that no bundle holds, but that may declare a font: those that say {@code
   * font-face}, or load something with "font" in its path. Compiling all the others only to look
   * would undo what the {@code content} setting saves.
   */
  record FindFaceFiles(SelectedProject project) implements Query<List<Path>> {
    @Override
    public List<?> key() {
      return List.of(new Identity(project));
    }

    @Override
    public List<Path> compute(Inputs inputs, Diagnostics diagnostics) {
      List<Path> found = new ArrayList<>();
      if (project.main().usage() != null) {
        Set<Path> selected = new HashSet<>(project.styleFiles());
        Library library = project.design().library();
        for (Entity entity : library.entities()) {
          for (BlockFile file : library.files(entity)) {
            if (file.tech().isStyle()
                && !selected.contains(file.path())
                && inputs.get(new MentionsFaces(file.path()))) {
              found.add(file.path());
            }
          }
        }
      }
      return found;
    }
  }

  private record MentionsFaces(Path file) implements Query<Boolean> {
    @Override
    public List<?> key() {
      return List.of(file);
    }

    @Override
    public Boolean compute(Inputs inputs, Diagnostics diagnostics) {
      // A file that cannot be read is reported once a bundle needs it.
      String text = new Diagnostics().attempt(() -> inputs.text(file).text()).orElse("");
      for (String line : text.toLowerCase(Locale.ROOT).split("\n", -1)) {
        boolean loads =
            line.contains("@import") || line.contains("@use") || line.contains("@forward");
        if (line.contains("font-face") || (loads && line.contains("font"))) {
          return true;
        }
      }
      return false;
    }
  }

  private record MayHoldFaces(CompiledStylesheet stylesheet) implements Query<Boolean> {
    @Override
    public List<?> key() {
      return List.of(new Identity(stylesheet));
    }

    @Override
    public Boolean compute(Inputs inputs, Diagnostics diagnostics) {
      List<CssNode> found = new ArrayList<>();
      for (CompiledStylesheet.Section section : stylesheet.sections()) {
        CssTrees.forEach(
            section.nodes(),
            node -> {
              if (node instanceof AtRule rule && (rule.is("font-face") || rule.is("import"))) {
                found.add(rule);
              }
            });
      }
      return !found.isEmpty();
    }
  }
}
