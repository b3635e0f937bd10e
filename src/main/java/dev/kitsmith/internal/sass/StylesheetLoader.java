package dev.kitsmith.internal.sass;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.npm.Packages;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.sass.engine.Job;
import dev.kitsmith.internal.sass.engine.Result;
import dev.kitsmith.internal.sass.engine.Stylesheet;
import dev.kitsmith.internal.sass.engine.Stylesheet.Syntax;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Supplies the stylesheets of one compile. A user's file gets a few lines in front, which bring in
 * the members and the prelude; this also knows the way back from an engine's positions to the
 * user's.
 *
 * <p>In libsass everything is global, so only the entry gets those lines. In Dart Sass each module
 * sees only what it loads, so every module gets them.
 */
final class StylesheetLoader implements Job.Loader {
  private static final String SCHEME = "kitsmith:";
  private static final String MEMBERS = SCHEME + "members";
  private static final String HIDING = MEMBERS + "-hide-";
  private static final String ENTRY = SCHEME + "block";
  private static final String PRELUDE = SCHEME + "prelude-";

  /** How Dart Sass says that two modules which were loaded {@code as *} define one name. */
  private static final String AMBIGUOUS = "available from multiple global modules";

  /**
   * A user's file as an engine has it.
   *
   * @param addedLines how many lines stand before the user's first
   * @param library whether it was reached through a load path or a package
   * @param preludes how many of the prelude's files it sees
   * @param scopes the files whose added lines it sees: itself, or else those that import it
   */
  private record Loaded(
      Stylesheet sheet,
      SassFile file,
      int addedLines,
      boolean library,
      int preludes,
      Set<Path> scopes) {}

  private final SassFile entry;
  private final SassOptions options;
  private final String members;
  private final Inputs inputs;
  private final boolean dart;
  private final Map<String, Loaded> byId = new LinkedHashMap<>();
  private final Map<String, Loaded> byPath = new HashMap<>();

  /** For each file, the members that give way to a definition of the user's own. */
  private final Map<Path, SortedSet<String>> hidden = new HashMap<>();

  StylesheetLoader(SassFile entry, SassOptions options, String members, Inputs inputs) {
    this.entry = entry;
    this.options = options;
    this.members = members;
    this.inputs = inputs;
    this.dart = options.engine() == SassOptions.Kind.DART;
  }

  /** The stylesheet with which a run of the engine starts. */
  Stylesheet start() {
    byId.clear();
    byPath.clear();
    int preludes = options.prelude().size();
    if (dart) {
      return loaded(entry.source().file(), false, false, preludes).sheet();
    }
    StringBuilder sass = new StringBuilder(members);
    for (int i = 0; i < preludes; i++) {
      sass.append("\n@import '").append(PRELUDE).append(i).append("';");
    }
    return new Stylesheet(SCHEME + "/entry", sass + "\n@import '" + ENTRY + "';", Syntax.SCSS);
  }

  @Override
  public @Nullable Stylesheet load(String url, String from, boolean isImport) {
    if (url.startsWith(SCHEME)) {
      return ownStylesheet(url, isImport);
    }
    Loaded parent = byId.get(from);
    Loaded found = parent == null ? null : search(url, parent, isImport);
    if (parent == null || found == null) {
      return null;
    }
    if (found.addedLines() == 0) {
      found.scopes().addAll(parent.scopes());
    }
    return found.sheet();
  }

  private @Nullable Stylesheet ownStylesheet(String url, boolean isImport) {
    if (url.equals(MEMBERS)) {
      return new Stylesheet(SCHEME + "/members", members, Syntax.SCSS);
    }
    if (url.startsWith(HIDING)) {
      String names = url.substring(HIDING.length());
      return new Stylesheet(
          SCHEME + "/hide-" + names, "@forward '" + MEMBERS + "' hide " + names + ";", Syntax.SCSS);
    }
    if (url.equals(ENTRY)) {
      return loaded(entry.source().file(), isImport, false, 0).sheet();
    }
    for (int i = 0; i < options.prelude().size(); i++) {
      if (url.equals(PRELUDE + i)) {
        return loaded(options.prelude().get(i), isImport, false, i).sheet();
      }
    }
    return null;
  }

  private @Nullable Loaded search(String url, Loaded parent, boolean isImport) {
    SassImports imports = new SassImports(inputs);
    Path beside = imports.find(FileNames.folder(parent.file().source().file()), url, isImport);
    if (beside != null) {
      return loaded(beside, isImport, parent.library(), parent.preludes());
    }

    for (ListedPath folder : options.loadPaths()) {
      Path file = imports.find(folder.path(), url, isImport);
      if (file != null && !folder.excludes(file)) {
        return loaded(file, isImport, true, 0);
      }
    }
    Packages packages =
        new Packages(
            inputs,
            options.loadPaths(),
            List.of("sass", "style"),
            List.of(".scss", ".sass", ".css"),
            (folder, path) -> imports.find(folder, path, isImport));
    Path file = packages.find(url, FileNames.folder(parent.file().source().file()));
    return file == null ? null : loaded(file, isImport, true, 0);
  }

  private Loaded loaded(Path path, boolean isImport, boolean library, int preludes) {
    String key = (isImport ? "import " : "use ") + path.normalize();
    Loaded loaded = byPath.get(key);
    if (loaded == null) {
      SassFile file = SassFile.read(path, inputs);
      // An imported file sees what its importer does, unless it loads modules itself.
      boolean hasOwnScope =
          dart && file.syntax() != Syntax.CSS && (!isImport || file.loadsModules());
      String lines = hasOwnScope ? uses(file, preludes) : "";
      String id = SCHEME + "/" + byId.size();
      String end =
          dart && !isImport && !byId.isEmpty() ? ModuleSections.endOf(id, file.syntax()) : "";
      Stylesheet sheet = new Stylesheet(id, lines + file.source().text() + end, file.syntax());
      Set<Path> scopes = new HashSet<>(hasOwnScope ? Set.of(path) : Set.of());
      loaded = new Loaded(sheet, file, hasOwnScope ? 1 + preludes : 0, library, preludes, scopes);
      byId.put(sheet.id(), loaded);
      byPath.put(key, loaded);
    }
    return loaded;
  }

  private String uses(SassFile file, int preludes) {
    String end = file.syntax() == Syntax.INDENTED ? "' as *\n" : "' as *;\n";
    Set<String> names = hidden.get(file.source().file());
    StringBuilder lines =
        new StringBuilder(
            "@use '" + (names == null ? MEMBERS : HIDING + String.join(",", names)) + end);
    for (int i = 0; i < preludes; i++) {
      lines.append("@use '").append(PRELUDE).append(i).append(end);
    }
    return lines.toString();
  }

  /**
   * Sass has no way to let one module's names give way to another's. So where it finds a member
   * ambiguous, the member is hidden from that file, and the compile starts again.
   *
   * @return whether the error was of that kind, so that another run will get further
   */
  boolean hideClashingMember(Result.Message error) {
    if (!error.text().contains(AMBIGUOUS) || error.stack().isEmpty()) {
      return false;
    }
    Loaded loaded = byId.get(error.stack().get(0).source());
    Span place = place(error.stack().get(0));
    Member member = place == null ? null : Member.calledAt(place);
    boolean changed = false;
    if (loaded != null && member != null) {
      for (Path scope : loaded.scopes()) {
        changed |= hidden.computeIfAbsent(scope, unused -> new TreeSet<>()).add(member.sassName());
      }
    }
    return changed;
  }

  /** The entry, then each file that it has loaded. */
  Collection<SassFile> files() {
    Map<Path, SassFile> files = new LinkedHashMap<>(Map.of(entry.source().file(), entry));
    byId.values()
        .forEach(loaded -> files.putIfAbsent(loaded.file().source().file(), loaded.file()));
    return files.values();
  }

  /** The file of a stylesheet; the entry's for an id that no user's file has. */
  Path fileOf(String id) {
    Loaded loaded = byId.get(id);
    return (loaded == null ? entry : loaded.file()).source().file();
  }

  boolean isLibrary(String id) {
    Loaded loaded = byId.get(id);
    return loaded != null
        && (loaded.library()
            || Packages.holds(FileNames.folder(entry.source().file()).relativize(fileOf(id))));
  }

  /**
   * From a position to the end of its statement or line; null if it is in none of the user's text.
   */
  @Nullable Span place(Result.Frame frame) {
    Loaded loaded = byId.get(frame.source());
    if (loaded == null || frame.line() < loaded.addedLines()) {
      return null;
    }
    SourceText source = loaded.file().source();
    int line = frame.line() - loaded.addedLines() + 1;
    int last = source.startOfLine(line) + source.line(line).length();
    int start = Math.min(source.startOfLine(line) + Math.max(0, frame.column()), last);
    int end = start;
    while (end < last && source.text().charAt(end) != ';' && !source.text().startsWith(" {", end)) {
      end++;
    }
    return new Span(source, start, end);
  }

  /** {@code text} with the names of files where an engine has written their ids. */
  String withFileNames(String text) {
    String named = text;
    for (int i = byId.size() - 1; i >= 0 && named.contains(SCHEME); i--) {
      Loaded loaded = requireNonNull(byId.get(SCHEME + "/" + i));
      named = named.replace(loaded.sheet().id(), FileNames.of(loaded.file().source().file()));
    }
    return named;
  }
}
