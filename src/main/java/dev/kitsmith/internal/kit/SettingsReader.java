package dev.kitsmith.internal.kit;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.internal.blocks.Naming;
import dev.kitsmith.internal.blocks.StyleFiles;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.css.ClassNames;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.export.Export;
import dev.kitsmith.internal.icons.SpriteOptions;
import dev.kitsmith.internal.icons.glyphs.GlyphOptions;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.sass.SassOptions;
import dev.kitsmith.internal.tokens.ContrastCheck;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.sets.SetOptions;
import dev.kitsmith.internal.tokens.shape.Shape;
import dev.kitsmith.internal.tokens.value.FluidRange;
import dev.kitsmith.internal.widgets.Widget;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Reads merged settings. A faulty one is reported and keeps its default. */
final class SettingsReader {
  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final PathLists paths;

  SettingsReader(Inputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.diagnostics = diagnostics;
    this.paths = new PathLists(inputs, diagnostics);
  }

  Settings read(Node.Mapping all) {

    Convention naming =
        all.read("naming", node -> Naming.read(node, diagnostics), Convention.ORIGIN);
    Shape shape = Shape.PLAIN.with(all.section("shape", diagnostics), diagnostics);
    return new Settings(
        new ClassNames(
            naming, Naming.renames(all.section("names", diagnostics), naming, diagnostics)),
        all.read("prefix", node -> node.isNull() ? "" : node.asText(), "", diagnostics),
        items(all, "content").isEmpty() ? null : paths.read(all, "content"),
        Usage.include(items(all, "include"), naming, diagnostics),
        css(all.section("css", diagnostics)),
        sass(all.section("sass", diagnostics)),
        paths.read(all, "assets"),
        SpriteOptions.DEFAULTS.with(all.section("sprite", diagnostics), diagnostics),
        GlyphOptions.DEFAULTS.with(all.section("glyphs", diagnostics), diagnostics),
        themes(all.section("themes", diagnostics)),
        defaultThemes(all.section("themes", diagnostics)),
        choice(all, "sets", SetOptions.Written.values()),
        all.readAll("contrast", node -> ContrastCheck.read(node, diagnostics), diagnostics),
        all.read(
            "fluid", node -> FluidRange.read(node, diagnostics), FluidRange.DEFAULT, diagnostics),
        shape,
        exports(all, shape),
        Widget.readAll(all.section("widgets", diagnostics), naming, diagnostics),
        all.read(
            "guide",
            node -> GuideOptions.read(node, inputs, diagnostics),
            GuideOptions.DEFAULTS,
            diagnostics),
        LintLevels.read(all.section("lint", diagnostics), diagnostics));
  }

  private static List<Node> items(Node.Mapping settings, String key) {
    return settings.read(key, Node::asList, List.of());
  }

  private Settings.Stylesheets css(Node.Mapping css) {
    css.allowOnly(
        List.of("properties", "themes", "references", "minify", "sourceMap", "hash"), diagnostics);
    return new Settings.Stylesheets(
        choice(css, "properties", Settings.Properties.values()),
        choice(css, "themes", Settings.Themes.values()),
        flag(css, "references"),
        flag(css, "minify"),
        flag(css, "sourceMap"),
        flag(css, "hash"));
  }

  private SassOptions sass(Node.Mapping sass) {
    sass.allowOnly(List.of("engine", "prelude", "loadPaths"), diagnostics);
    List<Path> prelude = new ArrayList<>();
    for (ListedPath place : paths.read(sass, "prelude")) {
      prelude.addAll(inputs.isFolder(place.path()) ? sassFilesUnder(place) : List.of(place.path()));
    }
    return new SassOptions(
        choice(sass, "engine", SassOptions.Kind.values()),
        List.copyOf(prelude),
        paths.read(sass, "loadPaths"));
  }

  private List<Path> sassFilesUnder(ListedPath folder) {
    List<Path> files = new ArrayList<>(inputs.filesUnder(folder));
    files.removeIf(file -> !StyleFiles.isSass(file));
    return files;
  }

  private Map<String, Theme.Trigger> themes(Node.Mapping setting) {
    Map<String, Theme.Trigger> themes = new HashMap<>();
    for (Node.Entry theme : setting.entries()) {
      diagnostics.guard(
          () -> themes.put(theme.key(), Theme.Trigger.read(theme.value(), diagnostics)));
    }
    return Map.copyOf(themes);
  }

  private Set<String> defaultThemes(Node.Mapping setting) {
    Set<String> names = new TreeSet<>();
    for (Node.Entry theme : setting.entries()) {
      if (theme.value() instanceof Node.Mapping own && flag(own, "default")) {
        names.add(theme.key());
      }
    }
    return names;
  }

  private List<Settings.ShapedExport> exports(Node.Mapping settings, Shape shape) {
    Set<Object> seen = new HashSet<>();
    return settings.readAll(
        "exports",
        node -> {
          Export export = Export.read(node, diagnostics);
          if (!seen.add(export.target())) {
            throw new Fault(
                Code.DUPLICATE_EXPORT, "this format is already in the list", node.span());
          }
          return new Settings.ShapedExport(
              export,
              node instanceof Node.Mapping options
                  ? shape.with(options.section("shape", diagnostics), diagnostics)
                  : shape);
        },
        diagnostics);
  }

  private boolean flag(Node.Mapping section, String key) {
    return section.read(key, Node::asBoolean, false, diagnostics);
  }

  /** The first choice is the default. */
  private <E extends Enum<E>> E choice(Node.Mapping section, String key, E[] choices) {
    return section.read(key, node -> node.asChoice(choices), choices[0], diagnostics);
  }
}
