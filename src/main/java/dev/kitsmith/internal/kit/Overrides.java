package dev.kitsmith.internal.kit;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Definition;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the overrides of one project that a fault may follow from. */
final class Overrides {
  /** A line to edit. A file that has no lines is named in the text. */
  record Cause(String text, @Nullable Span span) {
    /** Equal for the same override, in whichever project it was found. */
    String key() {
      return text + " " + span;
    }
  }

  private final Project project;
  private final Path root;
  private final Inputs inputs;
  private final List<Layer> ownLayers = new ArrayList<>();
  private final Map<String, TokenStack> stacks = new LinkedHashMap<>();
  private final Map<String, FaultTracer> tracers = new HashMap<>();
  private final Map<List<?>, List<String>> themesByFault = new HashMap<>();

  Overrides(FindProject id, Inputs inputs) {
    this.project = inputs.get(id);
    this.root = inputs.get(id.kit()).root();
    this.inputs = inputs;
    for (Layer layer : project.layers()) {
      ownLayers.add(layer);
      if (layer.folder().equals(root)) {
        ownLayers.clear();
      }
    }
    // A fault that ends this has been reported, and leaves no tokens to blame.
    new Diagnostics().guard(() -> inputs.get(new ResolveTokens(id)).stacks().forEach(this::add));
  }

  /** The stack under no theme comes first, so what it reports is never a theme's doing. */
  private void add(TokenStack stack) {
    stacks.put(stack.theme(), stack);
    for (Diagnostic fault : stack.faults()) {
      List<String> themes =
          themesByFault.computeIfAbsent(ProjectFaults.key(fault), unused -> new ArrayList<>());
      if (!themes.contains("") && !themes.contains(stack.theme())) {
        themes.add(stack.theme());
      }
    }
  }

  /** The themes in which alone a fault holds; none if it holds without a theme. */
  List<String> themesOf(Diagnostic fault) {
    List<String> themes = themesByFault.getOrDefault(ProjectFaults.key(fault), List.of());
    return themes.contains("") ? List.of() : themes;
  }

  /** Whether a file lies in the project's own folder, so that its path names the project. */
  boolean isInFolder(@Nullable Path file) {
    return file != null && file.startsWith(root.resolve("projects").resolve(project.name()));
  }

  /**
   * The overrides that bear on a fault: of tokens if there are any, else of icons or settings.
   *
   * @param withKit whether to count those that the kit itself makes, which all projects share
   */
  List<Cause> causesOf(Diagnostic fault, boolean withKit) {
    List<Cause> causes = new ArrayList<>();
    List<String> themes = themesOf(fault);
    for (String theme : themes.isEmpty() ? List.of("") : themes) {
      TokenStack stack = stacks.get(theme);
      if (stack != null) {
        FaultTracer tracer =
            tracers.computeIfAbsent(theme, unused -> new FaultTracer(stack.layer()));
        for (Definition found :
            tracer.trace(
                fault,
                each ->
                    isOwn(each.span().file())
                        || isThemed(each)
                        || (withKit && each.replaced() != null))) {
          String verb = found.replaced() == null ? " is set here" : " is overridden here";
          causes.add(new Cause(found.name() + verb, found.span()));
        }
      }
    }
    if (causes.isEmpty() && Code.UNKNOWN_ICON.matches(fault)) {
      addIcons(fault, causes);
    }
    if (causes.isEmpty()) {
      addSettings(fault, causes);
    }
    return causes;
  }

  private boolean isOwn(Path file) {
    for (Layer layer : ownLayers) {
      if (file.startsWith(layer.folder()) || layer.tokens().files().contains(file)) {
        return true;
      }
    }
    return false;
  }

  private boolean isThemed(Definition definition) {
    Definition usual = requireNonNull(stacks.get("")).layer().definitions().get(definition.name());
    return usual == null || !FaultTracer.isSame(usual.span(), definition.span());
  }

  private void addIcons(Diagnostic fault, List<Cause> causes) {
    String[] quoted = fault.message().split("'", -1);
    ProjectIcons.bitmaps(project, inputs, new Diagnostics())
        .anyFile(quoted.length > 1 ? quoted[1] : "")
        .filter(this::isOwn)
        .map(file -> FileNames.relative(root, file) + " replaces all the files of this icon")
        .ifPresent(text -> causes.add(new Cause(text, null)));
  }

  private void addSettings(Diagnostic fault, List<Cause> causes) {
    for (String key : settingsBehind(fault)) {
      for (Layer layer : ownLayers) {
        Node.Entry setting = layer.settings().entry(key);
        if (setting != null) {
          causes.add(new Cause("the setting '" + key + "' is changed here", setting.keySpan()));
        }
      }
    }
  }

  private static List<String> settingsBehind(Diagnostic fault) {
    return switch (Code.of(fault)) {
      case UNKNOWN_GLYPH, GLYPH_UNSUPPORTED, GLYPH_EMPTY, SVG_DROPPED -> List.of("glyphs");
      case UNPAIRED_ICON, ICON_FORMAT, SPRITE_FORMAT, UNUSED_DENSITY, GM_MISSING ->
          List.of("sprite");
      case SASS, SASS_ENGINE, SASS_DEPRECATION -> List.of("sass");
      case MISNAMED_FILE, UNKNOWN_BLOCK, UNKNOWN_ENTITY, BAD_NAME -> List.of("naming");
      case NAME_CLASH -> List.of("naming", "names", "exports");
      case INEXACT_EXPORT, NOT_EXPORTED -> List.of("exports");
      case MISSING_ASSET -> List.of("assets");
      default -> List.of();
    };
  }
}
