package dev.kitsmith.internal.tokens.sets;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.tokens.Definition;
import dev.kitsmith.internal.tokens.TokenLayer;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The token files of one layer, read once, from which any choice of contexts can be drawn. */
public final class TokenSets {
  private final List<SetIndex> indexes;
  private final Set<Path> owned;
  private final LooseFiles loose;

  /** The choice among the modes in tokens' extensions; null if there are none. */
  private final @Nullable Modifier modes;

  private final Set<String> defaults;
  private final TokenFiles files;
  private final Diagnostics diagnostics;
  private final List<Modifier> modifiers = new ArrayList<>();
  private final Map<String, TokenLayer> looseByMode = new HashMap<>();
  private final Map<List<String>, TokenLayer> layers = new HashMap<>();

  TokenSets(
      List<SetIndex> indexes,
      Set<Path> owned,
      LooseFiles loose,
      @Nullable Modifier modes,
      Set<String> defaults,
      TokenFiles files,
      Diagnostics diagnostics) {
    this.indexes = indexes;
    this.owned = owned;
    this.loose = loose;
    this.defaults = defaults;
    this.files = files;
    this.diagnostics = diagnostics;
    indexes.forEach(index -> modifiers.addAll(index.modifiers()));
    this.modes = modes;
    if (modes != null) {
      modifiers.add(modes);
    }
  }

  public static TokenSets read(
      List<Path> paths, TokenFiles files, Inputs inputs, Diagnostics diagnostics) {
    return read(paths, SetOptions.DEFAULT, files, inputs, diagnostics);
  }

  public static TokenSets read(
      List<Path> paths,
      SetOptions options,
      TokenFiles files,
      Inputs inputs,
      Diagnostics diagnostics) {
    return new TokenSetsReader(options, files, inputs, diagnostics).read(paths, Set.of());
  }

  /** Whether a file's name marks it as a resolver, or as Tokens Studio's index of sets. */
  public static boolean isNamedAsIndex(Path file) {
    String stem = FileNames.stem(file);
    return stem.equals("resolver") || stem.endsWith(".resolver") || StudioReader.isIndex(file);
  }

  /** Reports each input that names no modifier of any layer, or none of its contexts. */
  public static void checkInputs(
      Map<String, String> inputs, List<TokenSets> layerSets, Diagnostics diagnostics) {
    List<Modifier> all = new ArrayList<>();
    layerSets.forEach(sets -> all.addAll(sets.modifiers));
    inputs.forEach(
        (name, context) -> {
          List<Modifier> named = all.stream().filter(it -> it.answersTo(name)).toList();
          if (named.isEmpty()) {
            List<String> known = all.stream().map(Modifier::name).distinct().toList();
            Diagnostic error = Spelling.unknown(Code.UNKNOWN_INPUT, "input", name, known);
            diagnostics.add(
                known.isEmpty()
                    ? error.withNote("these files have no modifiers or $themes")
                    : error);
          } else if (named.stream().allMatch(it -> it.context(context) == null)) {
            Set<String> known = new LinkedHashSet<>();
            named.forEach(modifier -> known.addAll(modifier.themes().keySet()));
            known.remove("");
            diagnostics.add(
                Spelling.unknown(Code.UNKNOWN_CONTEXT, name + " context", context, known));
          }
        });
  }

  /** Whether a file loads through a resolver or a set order here, and so in no other way. */
  public boolean owns(Path file) {
    return owned.contains(file.normalize());
  }

  /** Reads a theme's own files, which are Tokens Studio's if they lie among its sets here. */
  public TokenLayer readTheme(String name, List<Path> paths, Inputs inputs) {
    TokenSets own =
        new TokenSetsReader(SetOptions.DEFAULT, files, inputs, diagnostics)
            .read(paths, loose.studioFolders());
    return own.themes().contains(name) ? own.themed(List.of(name)) : own.layer(Map.of());
  }

  /** The tokens with a context for some modifiers, by their names. The rest take their defaults. */
  public TokenLayer layer(Map<String, String> inputs) {
    TokenLayer layer = layer(modifier -> chosen(modifier, inputs));
    Collection<Definition> all = layer.definitions().values();
    if (!indexes.isEmpty()
        && !all.isEmpty()
        && all.stream().allMatch(token -> token.metadata().hidden())) {
      diagnostics.add(
          Code.NO_TOKENS
              .warning("no token is written, since the active themes have only source sets")
              .in(all.iterator().next().span().file())
              .withNote(
                  "the setting sets: source, or --sets source, writes those; --input picks another theme"));
    }
    return layer;
  }

  /** The tokens under some of the {@link #themes}. Any other name changes nothing. */
  public TokenLayer themed(Collection<String> names) {
    return layer(
        modifier -> Objects.requireNonNullElse(modifier.contextOf(names), usual(modifier)));
  }

  /** The context that goes into {@code styles.css}. */
  private String usual(Modifier modifier) {
    return Objects.requireNonNullElse(modifier.contextOf(defaults), modifier.defaultContext());
  }

  /** For each modifier, its themes, of which only one can be on at a time. */
  public List<Set<String>> groups() {
    return modifiers.stream().map(modifier -> Set.copyOf(modifier.themes().values())).toList();
  }

  /** A name, safe as part of a file's, for each context but the default ones. */
  public Set<String> themes() {
    Set<String> themes = new TreeSet<>();
    Map<String, String> meanings = new HashMap<>();
    for (Modifier modifier : modifiers) {
      for (Map.Entry<String, String> theme : modifier.themes().entrySet()) {
        String input = modifier.name() + "=" + theme.getKey();
        String other = meanings.putIfAbsent(theme.getValue(), input);
        // A mode in extensions is meant to come on with a theme of the same name.
        if (other != null && !other.equals(input) && !modifier.equals(modes)) {
          diagnostics.add(
              Code.NAME_CLASH
                  .error(other + " and " + input + " both give the theme " + theme.getValue())
                  .at(modifier.span()));
        }
        if (!theme.getKey().isEmpty() && !theme.getKey().equals(usual(modifier))) {
          themes.add(theme.getValue());
        }
      }
    }
    return themes;
  }

  private String chosen(Modifier modifier, Map<String, String> inputs) {
    for (Map.Entry<String, String> input : inputs.entrySet()) {
      if (modifier.answersTo(input.getKey()) && modifier.context(input.getValue()) != null) {
        return Objects.requireNonNull(modifier.context(input.getValue()));
      }
    }
    if (modifier.stated() == null
        && modifier.themes().size() > 1
        && modifier.contextOf(defaults) == null) {
      diagnostics.add(modifier.noDefault());
    }
    return usual(modifier);
  }

  private TokenLayer layer(Function<Modifier, String> choice) {
    List<String> contexts = new ArrayList<>();
    modifiers.forEach(modifier -> contexts.add(choice.apply(modifier)));
    return layers.computeIfAbsent(contexts, unused -> combine(choice));
  }

  /** Owners and loose files are one layer, so none of them may override another. */
  private TokenLayer combine(Function<Modifier, String> choice) {
    String mode = modes == null ? "" : choice.apply(modes);
    TokenLayer others =
        looseByMode.computeIfAbsent(mode, unused -> loose.layer(files.inMode(mode)));
    if (indexes.isEmpty()) {
      return others;
    }
    List<Definition> definitions = new ArrayList<>();
    boolean complete = others.complete();
    for (SetIndex index : indexes) {
      TokenLayer layer = index.layer(choice, files.inMode(mode));
      definitions.addAll(layer.definitions().values());
      complete &= layer.complete();
    }
    definitions.addAll(others.definitions().values());
    return TokenLayer.of(definitions, complete, diagnostics);
  }
}
