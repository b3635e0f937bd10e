package dev.kitsmith.internal.pipeline;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.blocks.Selection;
import dev.kitsmith.internal.blocks.bemhtml.BrowserTemplates;
import dev.kitsmith.internal.blocks.bundle.KitConstant;
import dev.kitsmith.internal.blocks.bundle.ModuleSystem;
import dev.kitsmith.internal.blocks.bundle.ScriptBundle;
import dev.kitsmith.internal.blocks.bundle.SearchPaths;
import dev.kitsmith.internal.blocks.bundle.StyleBundle;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssTrees;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.sass.Mixins;
import dev.kitsmith.internal.tokens.PropertyMentions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Joins the generated rules, the blocks' rules and the scripts of a project's bundles. */
final class BundleLinker {
  private final CompiledProject project;
  private final Design design;
  private final GeneratedRules generated;
  private final boolean minify;
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final Map<String, Mixins> mixinsByVariant;
  private final SearchPaths paths;
  private @Nullable SharedFaces sharedFaces;

  BundleLinker(CompiledProject project, boolean minify, Inputs inputs, Diagnostics diagnostics) {
    this.project = project;
    this.design = project.selected().design();
    this.generated = project.selected().generated();
    this.minify = minify;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
    this.paths = new SearchPaths(design.settings().sass().loadPaths(), design.settings().assets());
    this.mixinsByVariant = inputs.get(new FindMixins(design));
  }

  private record FindMixins(Design design) implements Query<Map<String, Mixins>> {
    @Override
    public List<?> key() {
      return List.of(new Identity(design));
    }

    @Override
    public Map<String, Mixins> compute(Inputs inputs, Diagnostics diagnostics) {
      UnaryOperator<String> iconNames = Artifacts.of(design, inputs).iconNames(design);
      Map<String, Mixins> byVariant = new LinkedHashMap<>();
      design
          .fontVariants()
          .forEach(
              (name, fonts) ->
                  byVariant.put(name, Mixins.of(design.sassContext(), fonts, iconNames, inputs)));
      return byVariant;
    }
  }

  Bundle link(BundleSelection selection) {
    Bundle bundle = join(selection, null);
    if (design.settings().css().properties() == Settings.Properties.USED) {
      bundle = withUsedProperties(bundle, selection.usage());
    }
    return selection.usage() == null ? bundle : withSharedFaces(bundle);
  }

  /** Whatever the settings say, a widget's script is minified, and it has no unused property. */
  Bundle linkWidget(Entity block, BundleSelection selection) {
    return withSharedFaces(onRoot(withUsedProperties(join(selection, block), selection.usage())));
  }

  /** These style files alone, with the properties that they use. */
  Bundle linkStyles(List<Path> files) {
    return onRoot(withUsedProperties(join(variant -> List.of(), files, ""), null));
  }

  /** Another site's page does not have the class that the kit's own selector may ask for. */
  private static Bundle onRoot(Bundle bundle) {
    return bundle.with(bundle.properties().onRoot());
  }

  private Bundle withSharedFaces(Bundle bundle) {
    if (sharedFaces == null) {
      sharedFaces = new SharedFaces(project, paths, inputs);
    }
    return sharedFaces.addTo(bundle, diagnostics);
  }

  private Bundle join(BundleSelection selection, @Nullable Entity widget) {
    Selection styles = selection.styles();
    return join(
        variant -> inputs.get(new GeneratedRules.SelectRules(generated, variant, styles)),
        selection.styleFiles(),
        script(selection, widget));
  }

  private Bundle join(
      Function<String, List<CssNode>> generatedRules, List<Path> files, String script) {
    StyleBundle blocks = StyleBundle.of(project.stylesheetsOf(files), paths, inputs, diagnostics);
    Map<String, List<CssNode>> styles = new LinkedHashMap<>();
    mixinsByVariant.forEach(
        (variant, mixins) -> {
          List<CssNode> rules = new ArrayList<>(generatedRules.apply(variant));
          blocks.parts().forEach(part -> rules.add(mixins.expand(part, inputs)));
          styles.put(variant, rules);
        });
    return new Bundle(
        blocks.head(), styles, blocks.assets(), script, design.properties(), blocks.sources());
  }

  private String script(BundleSelection selection, @Nullable Entity widget) {
    List<SourceText> scripts = scripts(selection);
    List<Entity> entities = new ArrayList<>(selection.scripts().entities());
    entities.addAll(selection.styles().entities());
    return KitConstant.declareIn(
        minify || widget != null
            ? ScriptBundle.joinMinified(scripts, inputs)
            : ScriptBundle.join(scripts),
        entities,
        design.library().templates(),
        design.settings().naming(),
        widget);
  }

  /** The blocks' scripts, after the module system and the templates if they need those. */
  private List<SourceText> scripts(BundleSelection selection) {
    List<SourceText> own = new ArrayList<>();
    selection.scripts().files().forEach(file -> own.add(inputs.text(file.path())));
    Path layer = design.project().folder();
    List<SourceText> all = new ArrayList<>();
    ModuleSystem.neededBy(own, layer, inputs, diagnostics).ifPresent(all::add);
    if (selection.bemhtml() != null) {
      BrowserTemplates.script(selection.bemhtml(), design.library(), layer, inputs, diagnostics)
          .ifPresent(all::add);
    }
    all.addAll(own);
    return all;
  }

  private static Bundle withUsedProperties(Bundle bundle, @Nullable Usage usage) {
    PropertyMentions mentions = new PropertyMentions();
    bundle.styles().values().forEach(rules -> CssTrees.forEachText(rules, mentions::scan));
    mentions.scan(bundle.script());
    if (usage != null) {
      usage.texts().forEach(template -> mentions.scan(template.text()));
    }
    return bundle.with(bundle.properties().only(mentions));
  }
}
