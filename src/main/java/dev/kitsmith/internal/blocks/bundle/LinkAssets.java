package dev.kitsmith.internal.blocks.bundle;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssNode.Rule;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.sass.CompiledStylesheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the files that a stylesheet points to, and points it to their copies in the output. */
record LinkAssets(CompiledStylesheet stylesheet, SearchPaths paths)
    implements Query<LinkAssets.Linked> {
  /** {@code concernsHead} is whether any rule is an import, a layer or the like. */
  record Linked(
      List<CompiledStylesheet.Section> sections, List<Asset> assets, boolean concernsHead) {}

  @Override
  public List<?> key() {
    return List.of(new Identity(stylesheet), paths.loadPaths(), paths.assets());
  }

  @Override
  public Linked compute(Inputs inputs, Diagnostics diagnostics) {
    boolean concernsHead = false;
    for (CompiledStylesheet.Section section : stylesheet.sections()) {
      concernsHead |= BundleHead.isConcernedBy(section.nodes());
    }
    if (!stylesheet.hasAddresses()) {
      return new Linked(stylesheet.sections(), List.of(), concernsHead);
    }
    AssetCopier copier =
        new AssetCopier(
            stylesheet, new AddressResolver(paths, inputs), diagnostics, new ArrayList<>());
    List<CompiledStylesheet.Section> sections = new ArrayList<>();
    for (CompiledStylesheet.Section section : stylesheet.sections()) {
      sections.add(
          new CompiledStylesheet.Section(
              section.module(), copier.link(section.nodes(), null, section.module())));
    }
    return new Linked(sections, copier.assets(), concernsHead);
  }

  private record AssetCopier(
      CompiledStylesheet stylesheet,
      AddressResolver resolver,
      Diagnostics diagnostics,
      List<Asset> assets) {
    /** {@code owner} is where the selector of the innermost rule around these nodes was written. */
    List<CssNode> link(List<? extends CssNode> nodes, @Nullable Span owner, Path module) {
      List<CssNode> linked = new ArrayList<>(nodes.size());
      for (CssNode node : nodes) {
        if (node instanceof Rule rule) {
          linked.add(
              new Rule(
                  rule.selectors(), link(rule.children(), rule.origin(), module), rule.origin()));
        } else if (node instanceof AtRule rule && rule.children() != null) {
          linked.add(
              new AtRule(
                  rule.name(), rule.prelude(), link(rule.body(), owner, module), rule.origin()));
        } else if (node instanceof Declaration old) {
          String value =
              Urls.replace(
                  old.value(),
                  url ->
                      AddressResolver.isLocal(url)
                          ? diagnostics
                              .attempt(() -> copy(origin(url, old, owner, module)))
                              .orElse(url)
                          : url);
          linked.add(new Declaration(old.property(), value, old.origin()));
        } else {
          linked.add(node);
        }
      }
      return linked;
    }

    private AddressOrigin origin(
        String url, Declaration declaration, @Nullable Span owner, Path module) {
      Span statement = requireNonNull(declaration.origin());
      List<SourceText> hints = new ArrayList<>();
      for (Span place : Arrays.asList(stylesheet.valueOrigins().get(statement), owner)) {
        if (place != null) {
          hints.add(place.source());
        }
      }
      for (SourceText source : stylesheet.sources()) {
        if (source.file().equals(module)) {
          hints.add(source);
        }
      }
      return new AddressOrigin(url, statement, hints, stylesheet.sources());
    }

    private String copy(AddressOrigin address) {
      Asset asset = resolver.inputs().get(new ReadAsset(resolver.asset(address)));
      assets.add(asset);
      return Css.encodePath(asset.name()) + address.url().substring(Urls.endOfPath(address.url()));
    }
  }

  private record ReadAsset(Path file) implements Query<Asset> {
    @Override
    public List<?> key() {
      return List.of(file);
    }

    @Override
    public Asset compute(Inputs inputs, Diagnostics diagnostics) {
      return Asset.read(file, inputs);
    }
  }
}
