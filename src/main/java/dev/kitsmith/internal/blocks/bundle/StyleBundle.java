package dev.kitsmith.internal.blocks.bundle;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.sass.CompiledStylesheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Joins style files in order. The CSS of a Sass module is written once, at its first place. So is a
 * file that CSS imports, once for each set of conditions under which it is imported.
 */
public final class StyleBundle {
  private final SearchPaths paths;
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final BundleHead head = new BundleHead();
  private final List<List<? extends CssNode>> parts = new ArrayList<>();
  private final SortedMap<String, Asset> assets = new TreeMap<>();
  private final Set<Path> sources = new HashSet<>();

  /** The place of each module in {@link #parts}. */
  private final Map<Path, Integer> modules = new HashMap<>();

  /** Each CSS file that has been written, with the text of the conditions around it. */
  private final Set<List<Object>> written = new HashSet<>();

  /** The imports that are being inlined, the outermost first: their files, and their conditions. */
  private final List<Path> importing = new ArrayList<>();

  private final List<ImportConditions> context = new ArrayList<>();
  private long inlinedNodes;

  private StyleBundle(SearchPaths paths, Inputs inputs, Diagnostics diagnostics) {
    this.paths = paths;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
  }

  public static StyleBundle of(
      List<CompiledStylesheet> stylesheets,
      SearchPaths paths,
      Inputs inputs,
      Diagnostics diagnostics) {
    StyleBundle bundle = new StyleBundle(paths, inputs, diagnostics);
    stylesheets.forEach(stylesheet -> diagnostics.guard(() -> bundle.add(stylesheet)));
    return bundle;
  }

  /** The rules that must come before all others. */
  public List<CssNode> head() {
    return head.rules();
  }

  /** The rules of each module. One with nothing to inline gives its own list, not a copy. */
  public List<List<? extends CssNode>> parts() {
    return Collections.unmodifiableList(parts);
  }

  public Collection<Asset> assets() {
    return Collections.unmodifiableCollection(assets.values());
  }

  /** Every style file that had a part in the bundle. */
  public Set<Path> sources() {
    return Collections.unmodifiableSet(sources);
  }

  private void add(CompiledStylesheet stylesheet) {
    LinkAssets.Linked linked = link(stylesheet);
    for (CompiledStylesheet.Section section : linked.sections()) {
      Integer place = modules.get(section.module());
      if (place != null) {
        addAgain(section, place, stylesheet);
      } else if (written.add(List.of(section.module()))) {
        modules.put(section.module(), parts.size());
        parts.add(linked.concernsHead() ? inlined(section, stylesheet) : section.nodes());
      }
    }
  }

  /**
   * Sass moves the imports of a whole compile before its first module, so those are not the
   * module's.
   */
  private void addAgain(CompiledStylesheet.Section section, int place, CompiledStylesheet holder) {
    Map<Boolean, List<CssNode>> byKind =
        section.nodes().stream()
            .collect(
                Collectors.partitioningBy(
                    node -> node instanceof AtRule rule && isFileLevel(rule)));
    List<CssNode> own = requireNonNull(byKind.get(false));
    parts.add(
        inlined(
            new CompiledStylesheet.Section(section.module(), requireNonNull(byKind.get(true))),
            holder));
    own.forEach(node -> head.noteLayers(node, context));
    parts.set(place, ModuleCopies.merge(parts.get(place), own));
  }

  private LinkAssets.Linked link(CompiledStylesheet stylesheet) {
    LinkAssets.Linked linked = inputs.get(new LinkAssets(stylesheet, paths), diagnostics);
    linked.assets().forEach(asset -> assets.put(asset.name(), asset));
    stylesheet.sources().forEach(source -> sources.add(source.file()));
    return linked;
  }

  /**
   * The section's rules with each local import in its place, and without what moves to the head.
   */
  private List<? extends CssNode> inlined(
      CompiledStylesheet.Section section, CompiledStylesheet holder) {
    List<CssNode> rules = new ArrayList<>();
    boolean changed = false;
    importing.add(section.module());
    try {
      for (CssNode node : section.nodes()) {
        if (node instanceof AtRule rule && isFileLevel(rule)) {
          rules.addAll(replacement(rule, holder));
          changed = true;
        } else {
          head.noteLayers(node, context);
          rules.add(node);
        }
      }
    } finally {
      importing.remove(importing.size() - 1);
    }
    return changed ? rules : section.nodes();
  }

  private static boolean isFileLevel(AtRule rule) {
    return rule.children() == null
        && (rule.is("import") || rule.is("charset") || rule.is("namespace"));
  }

  private List<? extends CssNode> replacement(AtRule rule, CompiledStylesheet holder) {
    Import load = Import.of(rule);
    if (load != null && AddressResolver.isLocal(load.url())) {
      AddressOrigin address =
          new AddressOrigin(load.url(), requireNonNull(rule.origin()), List.of(), holder.sources());
      Optional<CompiledStylesheet> target =
          diagnostics.attempt(
              () ->
                  inputs.get(new ParseCss(new AddressResolver(paths, inputs).stylesheet(address))));
      return target.isEmpty()
          ? List.of()
          : imported(target.get(), load.conditions(), address.statement());
    }
    if (rule.is("import")) {
      head.addImport(rule, context);
    } else if (rule.is("namespace")) {
      head.addNamespace(rule);
    }
    return List.of();
  }

  /** As in a browser, an import that leads back to a file which is being imported gives nothing. */
  private List<? extends CssNode> imported(
      CompiledStylesheet target, ImportConditions conditions, Span rule) {
    Limits.checkNesting(importing.size(), rule);
    boolean conditional = !conditions.text().isEmpty();
    if (conditional) {
      context.add(conditions);
    }
    try {
      List<Object> key = new ArrayList<>(List.of(target.file()));
      // Each anonymous layer is another, so an import into one is never the same as an earlier one.
      context.forEach(each -> key.add("".equals(each.layer()) ? new Identity(each) : each.text()));
      if (importing.contains(target.file()) || !written.add(key)) {
        return List.of();
      }
      CompiledStylesheet.Section section = link(target).sections().get(0);
      inlinedNodes += 1 + section.nodes().size();
      Limits.checkNodes(inlinedNodes, rule);
      return conditions.wrap(inlined(section, target));
    } finally {
      if (conditional) {
        context.remove(context.size() - 1);
      }
    }
  }
}
