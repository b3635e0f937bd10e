package dev.kitsmith.internal.inspect.visual;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.blocks.Tech;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssTrees;
import dev.kitsmith.internal.css.Selector;
import dev.kitsmith.internal.guide.Example;
import dev.kitsmith.internal.guide.ReadExamples;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.pipeline.BundleSelection;
import dev.kitsmith.internal.pipeline.CompiledProject;
import dev.kitsmith.internal.pipeline.StandaloneBundle;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.sass.CompiledStylesheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** One project in one version of a kit, which tells how its blocks look. It is for one thread. */
public final class SiteVersion {
  private final CompiledProject project;
  private final Design design;
  private final List<StandaloneBundle> bundles;
  private final Inputs inputs;

  /** For each block that the project ships, the index of the first bundle that has it. */
  private final SortedMap<String, Integer> blocks = new TreeMap<>();

  private final Map<String, List<BlockFile>> files = new HashMap<>();
  private final Map<List<Object>, Stage> stages = new HashMap<>();
  private final Map<Integer, BlockScripts> scripts = new HashMap<>();
  private final Map<Integer, Map<String, Set<String>>> classesByBlock = new HashMap<>();
  private final Map<String, ExampleMarkup> markups = new HashMap<>();

  public SiteVersion(CompiledProject project, List<StandaloneBundle> bundles, Inputs inputs) {
    this.project = project;
    this.design = project.selected().design();
    this.bundles = bundles;
    this.inputs = inputs;
    for (Entity entity : design.library().entities()) {
      List<BlockFile> own = design.library().files(entity);
      files.computeIfAbsent(entity.block(), block -> new ArrayList<>()).addAll(own);
      for (int i = 0; i < bundles.size() && own.stream().anyMatch(SiteVersion::isDrawn); i++) {
        BundleSelection selection = bundles.get(i).selection();
        if (selection.usage() == null || selection.contains(entity)) {
          blocks.merge(entity.block(), i, Math::min);
        }
      }
    }
  }

  private static boolean isDrawn(BlockFile file) {
    return file.tech().isStyle() || file.tech() == Tech.JS || file.tech() == Tech.EXAMPLES;
  }

  /** The blocks that are in the project's bundle, or in one of a page or a widget. */
  public Set<String> blocks() {
    return blocks.keySet();
  }

  /** The classes that the selectors of {@code styles.css} ask for. */
  public Set<String> classes() {
    return stage(0, View.USUAL).rules().classes();
  }

  Design design() {
    return design;
  }

  Map<String, List<Example>> examples(Diagnostics diagnostics) {
    return inputs.get(
        new ReadExamples(
            design.library(), project.selected().generated().entities(), design.project().folder()),
        diagnostics);
  }

  Stage stage(String block, View view) {
    return stage(bundleOf(block), view);
  }

  private Stage stage(int bundle, View view) {
    return stages.computeIfAbsent(
        List.of(bundle, view), key -> new Stage(design, bundles.get(bundle), view, inputs));
  }

  private int bundleOf(String block) {
    return blocks.getOrDefault(block, 0);
  }

  /** The look of an example of a block. */
  Look look(String block, Example example, View view) {
    ExampleMarkup markup = markups.computeIfAbsent(example.html(), ExampleMarkup::parse);
    Stage stage = stage(block, view);
    DocumentNames names = stage.vocabulary();
    markup.elements().forEach(names::addElement);
    BlockScripts.Reach reach = scriptsFor(block).reach(names.classes(), markup.scripts());
    if (!reach.words().isEmpty()) {
      names.allowAnyElement();
      names.addClasses(reach.words());
      reach.blocks().forEach(other -> names.addClasses(classesNamedFor(other, bundleOf(block))));
    }
    String text = markup.html() + "\n" + String.join("\n", reach.words());
    return stage.look(markup, names, text, reach.texts());
  }

  /**
   * The look of all the block's own rules, of which its examples may show only some.
   *
   * @param anyMarkup whether rules for any tag count too, since no example says which it has
   */
  Look look(String block, View view, boolean anyMarkup) {
    Map<String, String> own = scriptsFor(block).textsOf(block);
    Set<String> classes = ownClasses(block);
    if (classes.isEmpty() && stylesheets(block).isEmpty()) {
      return new Look("", List.of(), Map.of(), own);
    }
    Stage stage = stage(block, view);
    DocumentNames names = stage.vocabulary();
    names.watch(classes);
    if (anyMarkup) {
      names.allowAnyElement();
    }
    return stage.look(ExampleMarkup.NONE, names, "", own);
  }

  /** The classes with its name, and those in its files that belong to no other block. */
  private Set<String> ownClasses(String block) {
    Set<String> classes = new HashSet<>(classesNamedFor(block, bundleOf(block)));
    for (CompiledStylesheet stylesheet : stylesheets(block)) {
      CssTrees.forEach(
          stylesheet.nodes(),
          node -> {
            if (node instanceof CssNode.Rule rule) {
              for (String text : rule.selectors()) {
                Selector subject = new Selector(List.of(Selector.parse(text).subject()));
                DocumentNames.classesIn(subject).stream()
                    .filter(name -> !files.containsKey(blockOf(name)))
                    .forEach(classes::add);
              }
            }
          });
    }
    return classes;
  }

  private List<CompiledStylesheet> stylesheets(String block) {
    return files.getOrDefault(block, List.of()).stream()
        .map(file -> project.stylesheets().get(file.path()))
        .filter(Objects::nonNull)
        .toList();
  }

  private Set<String> classesNamedFor(String block, int bundle) {
    return classesByBlock
        .computeIfAbsent(
            bundle,
            index ->
                stage(index, View.USUAL).rules().classes().stream()
                    .collect(Collectors.groupingBy(this::blockOf, Collectors.toSet())))
        .getOrDefault(block, Set.of());
  }

  private String blockOf(String className) {
    return design.settings().naming().parse(className).map(Entity::block).orElse("");
  }

  private BlockScripts scriptsFor(String block) {
    return scripts.computeIfAbsent(
        bundleOf(block),
        index -> new BlockScripts(bundles.get(index).selection(), design.library(), inputs));
  }
}
