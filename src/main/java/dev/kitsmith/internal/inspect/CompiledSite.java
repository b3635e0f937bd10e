package dev.kitsmith.internal.inspect;

import dev.kitsmith.internal.blocks.bundle.SearchPaths;
import dev.kitsmith.internal.blocks.bundle.StyleBundle;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.inspect.visual.SiteVersion;
import dev.kitsmith.internal.kit.BlockTokens;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.pipeline.CompiledProject;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.sass.CompiledStylesheet;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;

/** A project after the stages {@code compile} and {@code link}. */
record CompiledSite(Site site, CompiledProject project, SiteVersion version, Inputs inputs) {
  /**
   * What some style files give.
   *
   * @param loaded the texts of the partials and imports that they load, and their assets' names,
   *     which hold a hash
   */
  record Styles(String css, Set<String> loaded) {}

  Styles styles(List<Path> files) {
    Settings settings = site.design().settings();
    List<CompiledStylesheet> stylesheets =
        files.stream().map(project.stylesheets()::get).filter(Objects::nonNull).toList();
    // Linking has reported any fault.
    StyleBundle bundle =
        StyleBundle.of(
            stylesheets,
            new SearchPaths(settings.sass().loadPaths(), settings.assets()),
            inputs,
            new Diagnostics());
    List<CssNode> rules = new ArrayList<>(bundle.head());
    bundle.parts().forEach(rules::addAll);
    Set<String> loaded = new HashSet<>();
    bundle.assets().forEach(asset -> loaded.add(asset.name()));
    for (Path source : bundle.sources()) {
      if (inputs.isFile(source)) {
        loaded.add(inputs.text(source).text().replace("\r\n", "\n"));
      }
    }
    return new Styles(Emitter.emit(rules, true), loaded);
  }

  /**
   * For each token, the blocks that read it, or read a token that refers to it in one of scopes.
   */
  Map<String, Set<String>> blocksByToken(List<Tokens> scopes) {
    Map<String, Set<String>> blocks = new HashMap<>();
    Map<String, SortedSet<String>> read = BlockTokens.of(site.design(), project.stylesheets());
    read.keySet().retainAll(version.blocks());
    read.forEach(
        (block, tokens) -> {
          Deque<String> pending = new ArrayDeque<>(tokens);
          while (!pending.isEmpty()) {
            String name = pending.pop();
            if (blocks.computeIfAbsent(name, unused -> new HashSet<>()).add(block)) {
              for (Tokens scope : scopes) {
                Token token = scope.find(name);
                if (token != null) {
                  DefinitionText.references(token, scope).forEach(it -> pending.add(it.name()));
                }
              }
            }
          }
        });
    return blocks;
  }
}
