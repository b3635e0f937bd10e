package dev.kitsmith.internal.migrate;

import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.kit.TokenSources;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.TokenLayer;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import dev.kitsmith.internal.tokens.sets.SetOptions;
import dev.kitsmith.internal.tokens.sets.TokenSets;
import dev.kitsmith.internal.tokens.shape.CompositeForm;
import dev.kitsmith.internal.tokens.shape.Shape;
import dev.kitsmith.internal.tokens.value.FluidRange;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A team's token files. Those that share no token with another always count; the others are
 * alternatives, such as {@code light.json} and {@code dark.json}, of which a {@link SourceChoice}
 * takes some.
 */
final class SourceFiles {
  private static final Pattern OF_A_THEME =
      Pattern.compile("(?i)dark|night|contrast|inverse|dimmed|legacy");

  /** Every composite has its members, so that any name that may be shipped is there to be found. */
  private static final Shape WITH_MEMBERS =
      ShapeLearner.shape(
          CompositeForm.TYPES.stream()
              .collect(Collectors.toMap(type -> type, type -> CompositeForm.BOTH)),
          List.of());

  private final List<Path> places;
  private final Path kit;
  private final SetOptions.Written written;
  private final Inputs inputs;

  /** Faults are reported when the kit is built, and only for the files that it takes. */
  private final Diagnostics unheard = new Diagnostics();

  private final List<Path> all = new ArrayList<>();
  private final Set<Path> inThemeFolders = new HashSet<>();
  private final Map<Path, TokenLayer> alone = new LinkedHashMap<>();
  private final Map<Path, Set<String>> names = new HashMap<>();
  private final Set<Path> broken = new HashSet<>();
  private final List<Path> alternatives = new ArrayList<>();
  private final List<Path> common = new ArrayList<>();
  private final Map<List<Path>, TokenSets> read = new HashMap<>();

  SourceFiles(List<Path> places, Path kit, SetOptions.Written written, Inputs inputs) {
    this.places = places;
    this.kit = kit;
    this.written = written;
    this.inputs = inputs;
    TokenSources sources =
        TokenSources.scan(
            places.stream().map(ListedPath::of).toList(), kit.resolve("tokens"), inputs, unheard);
    sources.themes().values().forEach(inThemeFolders::addAll);
    all.addAll(sources.files());
    all.addAll(inThemeFolders);
    TokenSets together = sets(List.copyOf(all));
    all.sort(Comparator.comparing(Path::toString));
    for (Path file : all) {
      if (!together.owns(file) && !TokenSets.isNamedAsIndex(file)) {
        Diagnostics own = new Diagnostics();
        alone.put(
            file,
            TokenSets.read(List.of(file), new TokenFiles(inputs, own), inputs, own)
                .layer(Map.of()));
        if (own.hasErrors()) {
          broken.add(file);
        }
      }
    }
    Map<String, Integer> definitions = new HashMap<>();
    alone
        .keySet()
        .forEach(file -> names(file).forEach(name -> definitions.merge(name, 1, Integer::sum)));
    for (Path file : all) {
      boolean shares = names(file).stream().anyMatch(name -> definitions.getOrDefault(name, 0) > 1);
      boolean optional =
          shares
              || broken.contains(file)
              || (alone.containsKey(file) && inThemeFolders.contains(file));
      (optional ? alternatives : common).add(file);
    }
    alternatives.sort(
        Comparator.comparing(
                (Path file) -> OF_A_THEME.matcher(FileNames.relative(kit, file)).find())
            .thenComparing(broken::contains)
            .thenComparing(file -> -names(file).size()));
  }

  private TokenSets sets(List<Path> files) {
    return read.computeIfAbsent(
        files,
        unused ->
            TokenSets.read(
                files,
                new SetOptions(written, Set.of(), Set.of()),
                new TokenFiles(inputs, unheard),
                inputs,
                unheard));
  }

  SetOptions.Written written() {
    return written;
  }

  /** The same files, of which other sets of Tokens Studio are written. */
  SourceFiles writing(SetOptions.Written other) {
    return new SourceFiles(places, kit, other, inputs);
  }

  /**
   * Read alone, a file may look like one of Tokens Studio's sets, so its keys are taken as they
   * stand.
   */
  Set<String> names(Path file) {
    return names.computeIfAbsent(
        file,
        unused -> {
          TokenFiles reader = new TokenFiles(inputs, unheard);
          return alone.containsKey(file)
              ? unheard.attempt(() -> reader.namesIn(reader.parse(file))).orElse(Set.of())
              : Set.of();
        });
  }

  boolean isEmpty() {
    return all.isEmpty();
  }

  /** The likeliest to belong to no theme come first. */
  List<Path> alternatives() {
    return alternatives;
  }

  boolean isBroken(Path file) {
    return broken.contains(file);
  }

  /** These files, and then each alternative that shares no token with any so far. */
  List<Path> filledUp(List<Path> files) {
    List<Path> filled = new ArrayList<>(files);
    Set<String> taken = new HashSet<>();
    files.forEach(file -> taken.addAll(names(file)));
    for (Path file : alternatives) {
      if (!filled.contains(file) && Collections.disjoint(taken, names(file))) {
        filled.add(file);
        taken.addAll(names(file));
      }
    }
    return filled;
  }

  /** The leading overlays that can simply stand among the base files. */
  List<Path> inBase(List<Path> overlays) {
    List<Path> files = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Path file : overlays) {
      if (!inThemeFolders.contains(file) && Collections.disjoint(taken, names(file))) {
        files.add(file);
      }
      taken.addAll(names(file));
    }
    return files;
  }

  /** The themes that the base files define themselves, by the choice that each belongs to. */
  List<List<String>> contexts(SourceChoice base) {
    return baseSets(base).groups().stream()
        .map(group -> group.stream().filter(name -> !name.isEmpty()).sorted().toList())
        .toList();
  }

  private TokenSets baseSets(SourceChoice base) {
    Set<Path> files = new HashSet<>(common);
    files.addAll(inBase(base.overlays()));
    return sets(all.stream().filter(files::contains).toList());
  }

  /** The tokens of the base, with the contexts and then the overlays of a theme on top. */
  Tokens resolve(SourceChoice base, SourceChoice theme) {
    TokenLayer layer =
        baseSets(base)
            .themed(Stream.concat(base.contexts().stream(), theme.contexts().stream()).toList());
    List<Path> overlays = new ArrayList<>(base.overlays());
    overlays.removeAll(inBase(overlays));
    overlays.addAll(theme.overlays());
    for (Path file : overlays) {
      layer = layer.replacedBy(alone.getOrDefault(file, TokenLayer.EMPTY));
    }
    // An incomplete layer is spared the search for near spellings, which no one would read.
    return WITH_MEMBERS.apply(
        new TokenLayer(layer.definitions(), false).resolve(FluidRange.DEFAULT, new Diagnostics()));
  }
}
