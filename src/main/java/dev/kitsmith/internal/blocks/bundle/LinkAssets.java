package dev.kitsmith.internal.blocks.bundle;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.Declaration;
import dev.kitsmith.internal.css.CssTrees;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.sass.CompiledStylesheet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Collects the files that a stylesheet points to, and points it to their copies in the output. */
record LinkAssets(CompiledStylesheet stylesheet) implements Query<StyleFile> {
  @Override
  public List<?> key() {
    return List.of(new Identity(stylesheet));
  }

  @Override
  public StyleFile compute(Inputs inputs, Diagnostics diagnostics) {
    List<Asset> assets = new ArrayList<>();
    List<? extends CssNode> nodes =
        stylesheet.hasAddresses()
            ? CssTrees.mapDeclarations(
                stylesheet.nodes(), old -> link(old, assets, inputs, diagnostics))
            : stylesheet.nodes();
    return new StyleFile(nodes, assets, stylesheet.sources());
  }

  private Declaration link(
      Declaration old, List<Asset> assets, Inputs inputs, Diagnostics diagnostics) {
    String value =
        Urls.replace(
            old.value(),
            url ->
                Urls.isRelative(url)
                    ? diagnostics.attempt(() -> copy(url, old, assets, inputs)).orElse(url)
                    : url);
    return value.equals(old.value()) ? old : new Declaration(old.property(), value, old.origin());
  }

  private String copy(String url, Declaration holder, List<Asset> assets, Inputs inputs) {
    Path file = new AddressResolver(inputs).find(url, holder.origin(), stylesheet.sources()).file();
    Asset asset = inputs.get(new ReadAsset(file));
    assets.add(asset);
    return Css.encodePath(asset.name()) + url.substring(Urls.endOfPath(url));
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
