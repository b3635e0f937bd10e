package dev.kitsmith.internal.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.internal.css.ClassNames;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.fonts.FontRules;
import dev.kitsmith.internal.fonts.FontStyle;
import dev.kitsmith.internal.grid.GridRules;
import dev.kitsmith.internal.icons.SpriteRules;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.source.Diagnostics;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.Theme;
import java.util.ArrayList;
import java.util.List;

/** Turns one project's design into its files. */
final class ProjectFiles {
  private final Design design;
  private final Diagnostics diagnostics;
  private final boolean minify;
  private final Publisher publisher;
  private final CustomProperties properties;
  private final ClassNames names = ClassNames.ORIGIN;

  private ProjectFiles(Design design, BuildOptions options, Diagnostics diagnostics) {
    Settings settings = design.settings();
    this.design = design;
    this.diagnostics = diagnostics;
    this.minify = options.minify() || settings.css().minify();
    this.publisher = new Publisher(design.project().name(), settings.css().hash());
    this.properties =
        new CustomProperties(
            design.tokens(),
            design.themes(),
            settings.properties(),
            settings.css().properties() != Settings.Properties.NONE);
  }

  static List<OutputFile> of(Design design, BuildOptions options, Diagnostics diagnostics) {
    return new ProjectFiles(design, options, diagnostics).files();
  }

  private List<OutputFile> files() {
    design.sprite().sheets().forEach(sheet -> publisher.add(sheet.name(), sheet.bytes()));
    CssNode root = properties.root(diagnostics);
    stylesheet("styles.css", styles(root, design.fonts().styles()));
    design
        .fonts()
        .variants()
        .forEach((name, fonts) -> stylesheet("styles." + name + ".css", styles(root, fonts)));
    for (Theme theme : design.themes()) {
      stylesheet("theme." + theme.name() + ".css", properties.theme(theme, diagnostics));
    }
    return publisher.finish();
  }

  private List<CssNode> styles(CssNode root, List<FontStyle> fonts) {
    List<CssNode> rules = new ArrayList<>(List.of(root));
    rules.addAll(FontRules.of(fonts, design.grid(), names, properties));
    if (design.grid() != null) {
      rules.addAll(GridRules.of(design.grid(), names));
    }
    rules.addAll(SpriteRules.of(design.sprite(), names, publisher::publishedName));
    return rules;
  }

  private void stylesheet(String name, List<CssNode> rules) {
    publisher.add(name, Emitter.emit(rules, minify).getBytes(UTF_8));
  }
}
