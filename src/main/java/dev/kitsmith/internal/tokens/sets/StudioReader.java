package dev.kitsmith.internal.tokens.sets;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Spelling;
import dev.kitsmith.internal.tokens.sets.StudioSets.Group;
import dev.kitsmith.internal.tokens.sets.StudioSets.Status;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads Tokens Studio's {@code $metadata} and {@code $themes}, as keys or as files. */
final class StudioReader {
  private static final String METADATA = "$metadata";
  private static final String THEMES = "$themes";
  private static final String ORDER = "tokenSetOrder";

  /** The name by which {@code --input} chooses among the themes that have no group. */
  private static final String UNGROUPED = "theme";

  private final Diagnostics diagnostics;

  /** Where each set is first named, in the order of sets. */
  private final Map<String, Span> named = new LinkedHashMap<>();

  private final Map<String, Group> groups = new LinkedHashMap<>();
  private final Map<String, Node.Mapping> sets = new LinkedHashMap<>();
  private boolean complete = true;

  private final Set<String> unthemed = new HashSet<>();
  private final SetOptions options;

  /** What Penpot adds to the metadata: the sets and themes that were switched on. */
  private final Set<String> activeSets = new HashSet<>();

  private final Set<String> activeThemes = new HashSet<>();

  StudioReader(SetOptions options, Diagnostics diagnostics) {
    this.options = options;
    this.diagnostics = diagnostics;
  }

  static boolean isIndex(Path file) {
    String name = FileNames.of(file);
    return name.equals(METADATA + ".json") || name.equals(THEMES + ".json");
  }

  static boolean hasIndex(Path folder, Inputs inputs) {
    return inputs.isFile(folder.resolve(METADATA + ".json"))
        || inputs.isFile(folder.resolve(THEMES + ".json"));
  }

  /** Whether a file says that its top keys are sets. */
  static boolean accepts(Node.Mapping root) {
    return root.get(THEMES) instanceof Node.Sequence
        || (root.get(METADATA) instanceof Node.Mapping metadata && metadata.has(ORDER));
  }

  /**
   * Reads one file whose top-level keys are sets. Those that {@code tokenSetOrder} omits come last.
   */
  StudioSets readFile(Node.Mapping root) {
    attempt(() -> order(root.get(METADATA)));
    List<String> present = new ArrayList<>();
    for (Node.Entry entry : root.entries()) {
      if (!entry.key().startsWith("$")) {
        present.add(entry.key());
        named.putIfAbsent(entry.key(), entry.keySpan());
      }
    }
    attempt(() -> themes(root.get(THEMES)));
    return collect(root::get, present);
  }

  /** A file per set, where the set {@code brand/dark} is {@code brand/dark.json}. */
  StudioSets readFolder(Path folder, ParsedFiles trees, Inputs inputs) {
    Function<String, @Nullable Node> files =
        name -> {
          Path file = file(folder, name, inputs);
          return file != null && inputs.isFile(file) ? trees.claim(file) : null;
        };
    attempt(() -> order(files.apply(METADATA)));
    attempt(() -> themes(files.apply(THEMES)));
    return collect(files, List.of());
  }

  private static @Nullable Path file(Path folder, String set, Inputs inputs) {
    try {
      Path file = folder.resolve(set + ".json").normalize();
      return file.startsWith(folder.normalize()) ? inputs.onDisk(file) : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private void order(@Nullable Node metadata) {
    if (metadata != null) {
      for (Node set : metadata.asMapping().read(ORDER, Node::asList, List.<Node>of())) {
        named.putIfAbsent(set.asText(), set.span());
      }
      activeSets.addAll(metadata.asMapping().readAll("activeSets", Node::asText, diagnostics));
      activeThemes.addAll(metadata.asMapping().readAll("activeThemes", Node::asText, diagnostics));
    }
  }

  private void themes(@Nullable Node themes) {
    if (themes != null) {
      themes.asList().forEach(theme -> attempt(() -> theme(theme.asMapping())));
    }
  }

  private void theme(Node.Mapping theme) {
    Node name = theme.require("name");
    String groupName = theme.read("group", node -> node.isNull() ? "" : node.asText(), "");
    Map<String, Status> statuses = new HashMap<>();
    for (Node.Entry set : theme.require("selectedTokenSets").asMapping().entries()) {
      Status status = set.value().asChoice(Status.values());
      if (status != Status.DISABLED) {
        named.putIfAbsent(set.key(), set.keySpan());
        statuses.put(set.key(), status);
      }
    }
    Group group = groups.get(groupName);
    if (group == null) {
      String input = groupName.isEmpty() ? UNGROUPED : groupName;
      Modifier modifier = new Modifier(input, new LinkedHashMap<>(), name.asText(), name.span());
      group = new Group(modifier, new HashMap<>());
      groups.put(groupName, group);
    }
    if (group.themes().putIfAbsent(name.asText(), statuses) != null) {
      throw new Fault(
          Code.DUPLICATE_NAME, "there are two themes called '" + name.asText() + "'", name.span());
    }
    String title = (groupName + " " + name.asText()).toLowerCase(Locale.ROOT);
    group.modifier().themes().put(name.asText(), Modifier.themeName(title));
  }

  private StudioSets collect(Function<String, @Nullable Node> trees, List<String> present) {
    named.forEach((name, span) -> attempt(() -> add(name, span, trees.apply(name), present)));
    groups.replaceAll(this::withActiveDefault);
    return new StudioSets(
        sets,
        List.copyOf(groups.values()),
        unthemed,
        options.written() != SetOptions.Written.ENABLED,
        complete);
  }

  private void add(String name, Span span, @Nullable Node tree, List<String> present) {
    if (tree == null) {
      Diagnostic warning = Code.UNKNOWN_SET.warning("there is no set '" + name + "'").at(span);
      diagnostics.add(Spelling.suggest(warning, name, present));
      return;
    }
    sets.put(name, tree.asMapping());
    boolean used =
        groups.values().stream()
            .flatMap(group -> group.themes().values().stream())
            .anyMatch(theme -> theme.containsKey(name));
    if (used || options.taken().contains(tree.span().file().normalize())) {
      return;
    }
    if (options.written() == SetOptions.Written.ALL
        || activeSets.contains(name)
        || (groups.isEmpty() && activeSets.isEmpty())) {
      unthemed.add(name);
    } else if (complete && !tree.asMapping().entries().isEmpty()) {
      String problem =
          groups.isEmpty()
              ? "'" + name + "' is not among the activeSets"
              : "no theme uses '" + name + "'";
      diagnostics.add(
          Code.UNUSED_SET
              .warning(problem + ", so it never loads")
              .at(span)
              .withNote("the setting sets: all, or --sets all, writes it"));
    }
  }

  /** The group with the theme that was on in Penpot as its default, if the file tells of one. */
  private Group withActiveDefault(String name, Group group) {
    Modifier modifier = group.modifier();
    Set<String> themes = modifier.themes().keySet();
    Predicate<String> isOn =
        theme -> activeThemes.contains(name + "/" + theme) || activeThemes.contains(theme);
    Predicate<String> setsAreOn =
        theme ->
            !activeSets.isEmpty()
                && activeSets.containsAll(
                    Objects.requireNonNull(group.themes().get(theme)).keySet());
    String active =
        Stream.concat(themes.stream().filter(isOn), themes.stream().filter(setsAreOn))
            .findFirst()
            .orElse(modifier.defaultContext());
    return new Group(
        new Modifier(modifier.name(), modifier.themes(), active, modifier.span()), group.themes());
  }

  private void attempt(Runnable work) {
    try {
      work.run();
    } catch (Fault fault) {
      diagnostics.add(fault.diagnostic());
      complete = false;
    }
  }
}
