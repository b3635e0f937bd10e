package dev.kitsmith.internal.lint;

import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.export.Format;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.npm.Packages;
import dev.kitsmith.internal.pipeline.SelectedProject;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.sass.CompiledStylesheet;
import dev.kitsmith.internal.tokens.Theme;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.Tokens;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One project with all its stylesheets, templates and scripts. */
final class LintedProject {
  /** The project's tokens under one theme, or under none, where the name is empty. */
  record Scope(String theme, Theme.Trigger trigger, Tokens tokens, Map<String, Token> byProperty) {}

  private final SelectedProject selected;
  private final Path root;
  private final List<CompiledStylesheet> stylesheets;
  private final List<LintedFile> files;
  private final List<Diagnostic> uncompiled;
  private final Inputs inputs;
  private final List<Scope> scopes = new ArrayList<>();
  private final Set<String> declared = new HashSet<>();

  LintedProject(
      SelectedProject selected,
      Path root,
      List<CompiledStylesheet> stylesheets,
      List<LintedFile> files,
      List<Diagnostic> uncompiled,
      Inputs inputs) {
    this.selected = selected;
    this.root = root;
    this.stylesheets = stylesheets;
    this.files = files;
    this.uncompiled = uncompiled;
    this.inputs = inputs;
    scopes.add(scope("", Theme.Trigger.ALWAYS, design().tokens()));
    design()
        .themes()
        .forEach(theme -> scopes.add(scope(theme.name(), theme.trigger(), theme.tokens())));
    files.forEach(file -> declared.addAll(file.names().defined()));
    for (CompiledStylesheet stylesheet : stylesheets) {
      declared.addAll(inputs.get(new CompiledRules.Flatten(stylesheet)).declaredProperties());
    }
  }

  private Scope scope(String theme, Theme.Trigger trigger, Tokens tokens) {
    Map<String, Token> byProperty = new HashMap<>();
    for (Token token : tokens.all()) {
      if (token.hasProperty()) {
        byProperty.put(design().properties().name(token), token);
      }
    }
    return new Scope(theme, trigger, tokens, byProperty);
  }

  String name() {
    return design().project().name();
  }

  Design design() {
    return selected.design();
  }

  Set<Entity> generated() {
    return selected.generated().entities();
  }

  List<CompiledStylesheet> stylesheets() {
    return stylesheets;
  }

  List<LintedFile> files() {
    return files;
  }

  /** A warning for each stylesheet that no build holds, and that does not compile here. */
  List<Diagnostic> uncompiled() {
    return uncompiled;
  }

  Inputs inputs() {
    return inputs;
  }

  /** The project's own scope, and then each theme's. */
  List<Scope> scopes() {
    return scopes;
  }

  Scope base() {
    return scopes.get(0);
  }

  /** Whether a file is the kit's own, and not that of a package or of a kit that it extends. */
  boolean owns(Path file) {
    boolean inOtherKit =
        !file.startsWith(root)
            && design().project().layers().stream()
                .anyMatch(layer -> file.startsWith(layer.folder()));
    return !inOtherKit && !Packages.holds(Path.of(FileNames.relative(root, file)));
  }

  /** Whether the project's CSS sets its tokens' custom properties. */
  boolean writesProperties() {
    Settings settings = design().settings();
    return settings.css().properties() != Settings.Properties.NONE
        || settings.exports().stream().anyMatch(export -> export.format() == Format.CSS);
  }

  /** Whether a stylesheet, a script or a template may set the property. */
  boolean declares(String property) {
    for (int end = property.indexOf('-', 2) + 1; end > 0; end = property.indexOf('-', end) + 1) {
      if (declared.contains(property.substring(0, end))) {
        return true;
      }
    }
    return declared.contains(property);
  }

  /** The token that gives a custom property its value everywhere in a scope; null if none does. */
  @Nullable Token tokenOf(String property, Scope scope) {
    return declares(property) || !writesProperties() ? null : scope.byProperty().get(property);
  }

  /** The names of all the custom properties that it has. */
  Set<String> propertyNames() {
    Set<String> names = new TreeSet<>(declared);
    names.addAll(base().byProperty().keySet());
    return names;
  }
}
