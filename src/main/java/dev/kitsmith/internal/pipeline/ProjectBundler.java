package dev.kitsmith.internal.pipeline;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.blocks.Output;
import dev.kitsmith.internal.blocks.Selection;
import dev.kitsmith.internal.blocks.bundle.Bundler;
import dev.kitsmith.internal.blocks.bundle.KitConstant;
import dev.kitsmith.internal.blocks.bundle.ScriptBundle;
import dev.kitsmith.internal.blocks.bundle.StyleBundle;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssTrees;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Memory;
import dev.kitsmith.internal.sass.Markers;
import dev.kitsmith.internal.sass.SassContext;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.PropertyMentions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Selects a project's entities, and gathers their rules and scripts. */
final class ProjectBundler {
  private final Design design;
  private final Bundler bundler;
  private final Inputs inputs;
  private final UnaryOperator<String> publishedName;
  private final boolean origins;
  private final boolean minify;
  private final SassContext context;
  private final GeneratedRules generated;

  ProjectBundler(Design design, Build build, UnaryOperator<String> publishedName, boolean origins) {
    this.design = design;
    this.bundler = build.bundler();
    this.inputs = build.inputs();
    this.publishedName = publishedName;
    this.origins = origins;
    this.minify = build.minifies(design.settings());
    Memory memory = inputs.memory();
    this.context = memory.get(SassContext.class, design.key(), design::sassContext);
    this.generated =
        memory.get(
            GeneratedRules.class,
            design.key(),
            build.diagnostics(),
            own -> new GeneratedRules(design, publishedName, own));
  }

  /** The bundle for {@code content}; without any, for the whole library. */
  Bundle bundle(@Nullable Usage content) {
    return bundle(content, design.settings().include(), null);
  }

  /** The bundle for {@code usage} alone, without what the {@code include} setting keeps. */
  Bundle bundleOnly(Usage usage) {
    return bundle(usage, Usage.EMPTY, null);
  }

  /** The same for a widget, whatever the settings say: minified, and no unused property. */
  Bundle widget(Entity block, Usage usage) {
    Bundle bundle = bundle(usage, Usage.EMPTY, block);
    return bundle.with(used(bundle.styles().values(), bundle.script(), usage));
  }

  /** These style files alone, with the properties that they use. */
  Bundle stylesOf(List<BlockFile> files) {
    StyleBundle blocks = bundler.bundle(files, design.settings().sass(), context, false);
    Map<String, List<CssNode>> styles =
        inEachVariant(
            (variant, markers) -> {
              List<CssNode> rules = new ArrayList<>();
              blocks.parts().forEach(part -> rules.addAll(markers.expand(part)));
              return rules;
            });
    return new Bundle(blocks.head(), styles, blocks.assets(), "", used(styles.values(), "", null));
  }

  private Bundle bundle(@Nullable Usage content, Usage include, @Nullable Entity widget) {
    Selection selection = select(content, include, Output.STYLES);
    StyleBundle blocks =
        bundler.bundle(selection.files(), design.settings().sass(), context, origins);
    Map<String, List<CssNode>> styles =
        inEachVariant(
            (variant, markers) -> rules(selection, blocks, generated.all(variant), markers));
    String script = script(select(content, include, Output.SCRIPTS), selection, widget);
    boolean onlyUsed = design.settings().css().properties() == Settings.Properties.USED;
    return new Bundle(
        blocks.head(),
        styles,
        blocks.assets(),
        script,
        onlyUsed ? used(styles.values(), script, content) : context.properties());
  }

  private Map<String, List<CssNode>> inEachVariant(
      BiFunction<String, Markers, List<CssNode>> rules) {
    Map<String, List<CssNode>> styles = new LinkedHashMap<>();
    design
        .fontVariants()
        .forEach(
            (name, fonts) ->
                styles.put(name, rules.apply(name, new Markers(context, fonts, publishedName))));
    return styles;
  }

  private Selection select(@Nullable Usage content, Usage include, Output output) {
    return design.library().select(content, include, generated.entities(), output);
  }

  private List<CssNode> rules(
      Selection selection, StyleBundle blocks, CssNode.Shared all, Markers markers) {
    boolean whole = generated.entities().stream().allMatch(selection::contains);
    List<CssNode> rules =
        whole ? new ArrayList<>(List.of(all)) : generated.selected(all.nodes(), selection);
    SharedParts parts = new SharedParts(all, inputs.memory(), markers);
    blocks.parts().forEach(part -> rules.add(parts.expand(part)));
    return rules;
  }

  private String script(Selection selection, Selection styled, @Nullable Entity widget) {
    boolean minified = minify || widget != null;
    List<SourceText> scripts = new ArrayList<>();
    selection.files().forEach(file -> scripts.add(inputs.text(file.path())));
    List<Entity> entities = new ArrayList<>(selection.entities());
    entities.addAll(styled.entities());
    return KitConstant.declareIn(
        minified ? ScriptBundle.joinMinified(scripts, inputs.memory()) : ScriptBundle.join(scripts),
        entities,
        design.library().templates(),
        design.settings().naming(),
        widget);
  }

  private CustomProperties used(
      Collection<List<CssNode>> styles, String script, @Nullable Usage content) {
    PropertyMentions mentions = new PropertyMentions();
    styles.forEach(rules -> CssTrees.forEachText(rules, mentions::scan));
    mentions.scan(script);
    if (content != null) {
      content.texts().forEach(template -> mentions.scan(template.text()));
    }
    return context.properties().only(mentions);
  }
}
