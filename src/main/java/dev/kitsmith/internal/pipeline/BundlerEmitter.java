package dev.kitsmith.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.export.TokenIndex;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.CustomProperties;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Adds to a project's files what the Vite plugin makes its modules from. The plugin and the
 * compiler are released together, so nothing here is promised to others.
 */
final class BundlerEmitter {
  /**
   * One import brings the themes too. The hashes make a browser fetch an edited sprite or font when
   * its stylesheet is swapped.
   */
  static final String SETTINGS = "css: {themes: inline, hash: true, sourceMap: false}";

  private static final String INDEX = "bundler/index.json";
  private static final String PROPERTIES = "bundler/properties.css";

  private BundlerEmitter() {}

  static List<Artifact> emit(Design design, Artifacts artifacts, Diagnostics diagnostics) {
    Settings settings = design.settings();
    Map<String, Object> index =
        Json.object(
            "tokens",
            TokenIndex.of(design.tokens(), design.properties(), settings.prefix()),
            "icons",
            design.glyphs().hasSymbols() ? design.glyphs().names() : List.of());
    List<Artifact> files = new ArrayList<>();
    files.add(artifacts.asNamed(INDEX, Json.compact(index).getBytes(UTF_8)));
    if (settings.css().properties() != Settings.Properties.ALL) {
      files.add(artifacts.asNamed(PROPERTIES, allProperties(design, diagnostics)));
    }
    return files;
  }

  /**
   * A script may name any token, also one whose property the main stylesheet leaves out. In a
   * cascade layer, these rules lose to that stylesheet wherever both set a property.
   */
  private static byte[] allProperties(Design design, Diagnostics diagnostics) {
    CustomProperties all =
        new CustomProperties(
            design.tokens(), design.themes(), design.settings().properties(), true);
    List<CssNode> rules = new ArrayList<>(List.of(all.root(diagnostics)));
    rules.addAll(all.switchedThemes(diagnostics));
    return Emitter.encode(List.of(new CssNode.AtRule("layer", "kitsmith-tokens", rules)), false);
  }
}
