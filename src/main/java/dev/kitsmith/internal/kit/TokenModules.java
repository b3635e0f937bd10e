package dev.kitsmith.internal.kit;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.npm.Packages;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.PassedOver;
import dev.kitsmith.internal.script.DataScripts;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides which scripts among a layer's token files are token modules. Token folders also hold
 * build scripts, tools' settings and helpers, and none of those may fail a build.
 */
final class TokenModules {
  private static final Pattern OF_TOOLS =
      Pattern.compile(
          "(?i)(.*[.-])?(config|conf|build|gulpfile|gruntfile|test|spec)([.-].*)?\\.[cm]?js");

  /** The keys of the settings of Style Dictionary, Terrazzo and Tailwind. */
  private static final List<String> KEYS_OF_TOOLS = List.of("platforms", "plugins", "outDir");

  private final Inputs inputs;
  private final Diagnostics diagnostics;
  private final Set<String> defined = new HashSet<>();

  /** Without other token files, a script that fails leaves nothing to build, so it is an error. */
  private final boolean alone;

  private TokenModules(List<Path> others, Inputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.diagnostics = diagnostics;
    this.alone = others.isEmpty();
    Diagnostics reportedLater = new Diagnostics();
    TokenFiles files = new TokenFiles(inputs, reportedLater);
    for (Path file : others) {
      reportedLater.guard(() -> defined.addAll(files.namesIn(files.parse(file))));
    }
  }

  /** Whether a file is a script that may hold tokens, going by its path under a listed place. */
  static boolean isCandidate(Path file, Path place) {
    return DataScripts.isScript(file)
        && !PassedOver.isExpected(FileNames.of(file))
        && !Packages.holds(place.relativize(file));
  }

  /** The files without the scripts that are no token modules. Each of those is named. */
  static List<Path> sift(List<Path> files, Inputs inputs, Diagnostics diagnostics) {
    List<Path> others = new ArrayList<>();
    List<Path> scripts = new ArrayList<>();
    for (Path file : files) {
      (DataScripts.isScript(file) ? scripts : others).add(file);
    }
    if (scripts.isEmpty()) {
      return List.copyOf(files);
    }
    scripts.sort(Comparator.comparing(TokenModules::isIndex));
    TokenModules modules = new TokenModules(others, inputs, diagnostics);
    List<Path> kept = new ArrayList<>(files);
    for (Path script : scripts) {
      if (!modules.accepts(script)) {
        kept.remove(script);
      }
    }
    return List.copyOf(kept);
  }

  /** An index usually gathers the modules beside it, so it is read after them. */
  private static boolean isIndex(Path script) {
    return FileNames.stem(script).equals("index");
  }

  private boolean accepts(Path script) {
    Diagnostics trial = new Diagnostics();
    Set<String> names = trial.attempt(() -> namesIn(script, trial)).orElse(Set.of());
    for (Diagnostic error : trial.sorted()) {
      if (error.isError()) {
        return (alone && !isOfTool(script) && !DataScripts.needsNode(error))
            || refuse(script, "it fails as a token module: " + error.message(), error.span());
      }
    }
    if (names.isEmpty()) {
      return refuse(script, "it exports no tokens", null);
    }
    for (String name : names) {
      if (defined.contains(name) && (!alone || isIndex(script))) {
        return refuse(script, "another file defines " + name + " too", null);
      }
    }
    defined.addAll(names);
    return true;
  }

  private Set<String> namesIn(Path script, Diagnostics trial) {
    if (!DataScripts.mayExport(inputs.text(script))) {
      return Set.of();
    }
    TokenFiles files = new TokenFiles(inputs, trial);
    return files.parse(script) instanceof Node.Mapping root && !isSettings(script, root)
        ? files.namesIn(root)
        : Set.of();
  }

  private static boolean isOfTool(Path script) {
    return OF_TOOLS.matcher(FileNames.of(script)).matches();
  }

  private static boolean isSettings(Path script, Node.Mapping root) {
    return root.get("source") instanceof Node.Sequence
        || FileNames.stem(script).endsWith(".config")
        || KEYS_OF_TOOLS.stream().anyMatch(root::has);
  }

  private boolean refuse(Path script, String reason, @Nullable Span cause) {
    Diagnostic warning =
        Code.UNREAD_FILE
            .warning(FileNames.of(script) + " is passed over: " + reason)
            .withNote(
                "if it is not meant to hold tokens, start its name with _ or leave it out with a ! pattern");
    diagnostics.add(cause == null ? warning.in(script) : warning.at(cause));
    return false;
  }
}
