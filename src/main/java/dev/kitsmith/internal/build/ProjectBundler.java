package dev.kitsmith.internal.build;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.blocks.Output;
import dev.kitsmith.internal.blocks.Selection;
import dev.kitsmith.internal.blocks.bundle.Bundler;
import dev.kitsmith.internal.blocks.bundle.KitConstant;
import dev.kitsmith.internal.blocks.bundle.ScriptBundle;
import dev.kitsmith.internal.blocks.bundle.StyleBundle;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssTrees;
import dev.kitsmith.internal.fonts.FontStyle;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.sass.Markers;
import dev.kitsmith.internal.sass.SassContext;
import dev.kitsmith.internal.source.Inputs;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.PropertyMentions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Selects a project's entities, and gathers their rules and scripts. */
final class ProjectBundler {
  private final Design design;
  private final Bundler bundler;
  private final Inputs inputs;
  private final UnaryOperator<String> publishedName;
  private final boolean origins;
  private final SassContext context;
  private final GeneratedRules generated;
  private final Set<Entity> generatedEntities;

  ProjectBundler(Design design, Build build, UnaryOperator<String> publishedName, boolean origins) {
    this.design = design;
    this.bundler = build.bundler();
    this.inputs = build.inputs();
    this.publishedName = publishedName;
    this.origins = origins;
    this.context = design.sassContext();
    this.generated = new GeneratedRules(design, publishedName);
    this.generatedEntities = generated.entities();
    generated.checkDistinct(build.diagnostics());
  }

  /** The bundle for {@code content}; without any, for the whole library. */
  Bundle bundle(@Nullable Usage content) {
    return bundle(content, design.settings().include());
  }

  /** The bundle for {@code usage} alone, without what the {@code include} setting keeps. */
  Bundle bundleOnly(Usage usage) {
    return bundle(usage, Usage.EMPTY);
  }

  private Bundle bundle(@Nullable Usage content, Usage include) {
    Selection selection = select(content, include, Output.STYLES);
    StyleBundle blocks =
        bundler.bundle(selection.files(), design.settings().sass(), context, origins);
    Map<String, List<CssNode>> styles = new LinkedHashMap<>();
    styles.put("", rules(selection, blocks, design.fonts().styles()));
    design
        .fonts()
        .variants()
        .forEach((name, fonts) -> styles.put(name, rules(selection, blocks, fonts)));
    String script = script(select(content, include, Output.SCRIPTS), selection);
    return new Bundle(
        blocks.head(),
        styles,
        blocks.assets(),
        script,
        properties(styles.values(), script, content));
  }

  private Selection select(@Nullable Usage content, Usage include, Output output) {
    return design.library().select(content, include, generatedEntities, output);
  }

  private List<CssNode> rules(Selection selection, StyleBundle blocks, List<FontStyle> fonts) {
    CssNode.Shared all = new CssNode.Shared(generated.all(fonts));
    boolean whole = generatedEntities.stream().allMatch(selection::contains);
    List<CssNode> rules =
        whole ? new ArrayList<>(List.of(all)) : generated.selected(all.nodes(), selection);
    SharedParts parts =
        new SharedParts(all, inputs.memory(), new Markers(context, fonts, publishedName));
    blocks.parts().forEach(part -> rules.add(parts.expand(part)));
    return rules;
  }

  private String script(Selection selection, Selection styled) {
    List<SourceText> scripts = new ArrayList<>();
    selection.files().forEach(file -> scripts.add(inputs.text(file.path())));
    List<Entity> entities = new ArrayList<>(selection.entities());
    entities.addAll(styled.entities());
    return KitConstant.declareIn(
        ScriptBundle.join(scripts),
        entities,
        design.library().templates(),
        design.settings().naming());
  }

  private CustomProperties properties(
      Collection<List<CssNode>> styles, String script, @Nullable Usage content) {
    if (design.settings().css().properties() != Settings.Properties.USED) {
      return context.properties();
    }
    PropertyMentions mentions = new PropertyMentions();
    styles.forEach(rules -> CssTrees.forEachText(rules, mentions::scan));
    mentions.scan(script);
    if (content != null) {
      content.texts().forEach(template -> mentions.scan(template.text()));
    }
    return context.properties().only(mentions);
  }
}
