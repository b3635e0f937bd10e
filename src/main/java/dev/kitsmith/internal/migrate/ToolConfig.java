package dev.kitsmith.internal.migrate;

import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.PathPattern;
import dev.kitsmith.internal.kit.Glob;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.script.DataScripts;
import dev.kitsmith.internal.script.LiteralMember;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.NameStyle;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import dev.kitsmith.internal.tokens.sets.SetOptions;
import dev.kitsmith.internal.tokens.shape.Shape;
import dev.kitsmith.internal.tokens.shape.TokenFilter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the settings of Style Dictionary, Terrazzo or Cobalt say in plain strings.
 *
 * @param tokens the files and folders that it reads
 * @param css the stylesheets that it writes, as far as they exist
 */
record ToolConfig(
    Path file,
    List<Path> tokens,
    List<Path> css,
    String prefix,
    boolean references,
    String selector) {
  private static final Pattern NAME =
      Pattern.compile(
          "(terrazzo|cobalt|tokens|sd|style-?dictionary)[.-](config|build)\\.\\w+|(config|style-?dictionary|build|build-tokens)\\.([cm]?js|json[5c]?)");

  private static final Set<String> SOURCE_KEYS = Set.of("source", "include", "tokens");

  /** The first file of a usual name in the folder that lists token sources, or null. */
  static @Nullable ToolConfig find(Path folder, Inputs inputs) {
    List<Path> files =
        new ArrayList<>(inputs.isFolder(folder) ? inputs.filesIn(folder) : List.of());
    files.removeIf(file -> !NAME.matcher(FileNames.of(file)).matches());
    for (Path file : files) {
      ToolConfig config = read(file, folder, inputs);
      if (!config.tokens.isEmpty()) {
        return config;
      }
    }
    return null;
  }

  private static ToolConfig read(Path file, Path folder, Inputs inputs) {
    Set<Path> tokens = new LinkedHashSet<>();
    Set<Path> css = new LinkedHashSet<>();
    Map<String, String> first = new HashMap<>();
    List<LiteralMember> members = LiteralMember.allIn(inputs.text(file));
    boolean terrazzo = members.stream().anyMatch(member -> member.key().equals("plugins"));
    for (LiteralMember member : members) {
      if (SOURCE_KEYS.contains(member.key())) {
        member.values().forEach(pattern -> tokens.addAll(places(folder, pattern, inputs)));
      } else if (member.values().size() == 1) {
        first.putIfAbsent(member.key(), member.values().get(0));
      }
    }
    for (String output : all(members, Set.of("buildPath", "outDir"), terrazzo ? "tokens" : ".")) {
      for (String name :
          all(members, Set.of("destination", "filename"), terrazzo ? "index.css" : "")) {
        if (name.endsWith(".css")) {
          css.addAll(places(folder, output + "/" + name, inputs));
        }
      }
    }
    if (terrazzo && tokens.isEmpty()) {
      tokens.addAll(places(folder, "tokens.json", inputs));
    }
    return new ToolConfig(
        file,
        List.copyOf(tokens),
        List.copyOf(css),
        first.getOrDefault("prefix", ""),
        terrazzo || "true".equals(first.get("outputReferences")),
        first.getOrDefault("selector", CustomProperties.ROOT));
  }

  private static List<String> all(List<LiteralMember> members, Set<String> keys, String usual) {
    return Stream.concat(
            members.stream()
                .filter(member -> keys.contains(member.key()))
                .flatMap(member -> member.values().stream()),
            Stream.of(usual))
        .toList();
  }

  /**
   * A glob that takes every token file under a folder gives that folder, so new files count too.
   */
  private static List<Path> places(Path folder, String glob, Inputs inputs) {
    try {
      PathPattern pattern = new PathPattern(folder, glob);
      List<Path> found = Glob.find(pattern, inputs);
      boolean whole =
          !pattern.parts().isEmpty()
              && !found.isEmpty()
              && !pattern.start().equals(folder)
              && inputs.filesUnder(pattern.start()).stream()
                  .allMatch(
                      file ->
                          found.contains(file)
                              || !(TokenFiles.isTokenFile(file) || DataScripts.isScript(file)));
      return whole ? List.of(pattern.start()) : found;
    } catch (InvalidPathException | PatternSyntaxException noPath) {
      return List.of();
    }
  }

  /** The settings that follow from it alone, for when there is no CSS to learn from. */
  Plan plan(List<Path> places) {
    boolean terrazzo = FileNames.of(file).matches("(terrazzo|cobalt|tokens)\\..*");
    NameStyle names =
        terrazzo ? NameStyle.DEFAULT : new NameStyle(NameStyle.Case.STYLE_DICTIONARY, "-");
    return new Plan(
        places,
        List.of(),
        SetOptions.Written.ENABLED,
        prefix,
        references,
        new Shape(TokenFilter.ALL, names, List.of(), selector, Map.of(), List.of()),
        List.of());
  }
}
