package dev.kitsmith.internal.sass;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.sass.engine.Job;
import dev.kitsmith.internal.sass.engine.Result;
import dev.kitsmith.internal.sass.engine.Stylesheet;
import dev.kitsmith.internal.sass.engine.Stylesheet.Syntax;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The stylesheets of one compile. A user's file gets a few lines in front, which bring in the
 * members and the prelude; this knows the way back from an engine's positions to the user's.
 *
 * <p>In libsass everything is global, so only the entry gets those lines. In Dart Sass each module
 * sees only what it loads, so every module does.
 */
final class Sheets implements Job.Loader {
  private static final String SCHEME = "kitsmith:";
  private static final String MEMBERS = SCHEME + "members";
  private static final String BLOCK = SCHEME + "block";
  private static final String PRELUDE = SCHEME + "prelude-";

  /**
   * A user's file as an engine has it.
   *
   * @param added how many lines stand before the user's first
   * @param library whether it was reached through a load path
   * @param preludes how many of the prelude's files it sees
   */
  private record Loaded(
      Stylesheet sheet, SourceText source, int added, boolean library, int preludes) {}

  private final SassFiles files;
  private final SassOptions options;
  private final SassFile block;
  private final Map<String, Answer> known;
  private final boolean dart;
  private final Map<String, Loaded> byId = new LinkedHashMap<>();
  private final Map<String, Loaded> byPath = new HashMap<>();
  private final List<SassFiles.Search> searches = new ArrayList<>();

  Sheets(SassFiles files, SassOptions options, SassFile block, Map<String, Answer> known) {
    this.files = files;
    this.options = options;
    this.block = block;
    this.known = known;
    this.dart = options.engine() == SassOptions.Kind.DART;
  }

  Stylesheet entry() {
    int preludes = options.prelude().size();
    boolean scss = block.syntax() == Syntax.SCSS;
    if (scss && preludes == 0 && !block.modular() && !block.mentions("@import")) {
      return add(block, members(block.members()) + "\n", false, 0).sheet();
    }
    if (dart) {
      Loaded entry = add(block, uses(block, preludes), false, preludes);
      byPath.put(key(block.source().file(), false), entry);
      return entry.sheet();
    }
    StringBuilder sass = new StringBuilder(members(Member.ALL));
    for (int i = 0; i < preludes; i++) {
      sass.append("\n@import '").append(PRELUDE).append(i).append("';");
    }
    return new Stylesheet(SCHEME + "/entry", sass + "\n@import '" + BLOCK + "';", Syntax.SCSS);
  }

  @Override
  public @Nullable Stylesheet load(String url, String from, boolean isImport) {
    if (url.equals(MEMBERS)) {
      return new Stylesheet(SCHEME + "/members", members(Member.ALL), Syntax.SCSS);
    }
    if (url.equals(BLOCK)) {
      return sheet(block.source().file(), isImport, false, 0);
    }
    for (int i = 0; i < options.prelude().size(); i++) {
      if (url.equals(PRELUDE + i)) {
        return sheet(options.prelude().get(i), isImport, false, i);
      }
    }
    Loaded parent = byId.get(from);
    return parent == null || url.startsWith(SCHEME) ? null : search(url, parent, isImport);
  }

  private @Nullable Stylesheet search(String url, Loaded parent, boolean isImport) {
    Path beside = find(FileNames.folder(parent.source().file()), url, isImport);
    if (beside != null) {
      return sheet(beside, isImport, parent.library(), parent.preludes());
    }
    for (Path folder : options.loadPaths()) {
      Path file = find(folder, url, isImport);
      if (file != null) {
        return sheet(file, isImport, true, 0);
      }
    }
    return null;
  }

  private @Nullable Path find(Path folder, String url, boolean isImport) {
    Path found = files.find(folder, url, isImport);
    searches.add(new SassFiles.Search(folder, url, isImport, found));
    return found;
  }

  List<SassFiles.Search> searches() {
    return List.copyOf(searches);
  }

  private Stylesheet sheet(Path path, boolean isImport, boolean library, int preludes) {
    return byPath
        .computeIfAbsent(
            key(path, isImport),
            unused -> {
              SassFile file = path.equals(block.source().file()) ? block : files.read(path);
              // An imported file sees what its importer does, unless it loads modules itself.
              boolean sees = !dart || (isImport && !file.modular());
              // A library's own icon() or token(), loaded "as *", must not clash with ours.
              boolean bare =
                  sees || file.syntax() == Syntax.CSS || (library && file.mentions("as *"));
              return add(file, bare ? "" : uses(file, preludes), library, preludes);
            })
        .sheet();
  }

  private static String key(Path path, boolean isImport) {
    return (isImport ? "import " : "use ") + path.normalize();
  }

  private String members(List<Member> members) {
    return Preamble.of(options.engine(), members, known);
  }

  private static String uses(SassFile file, int preludes) {
    String end = file.syntax() == Syntax.INDENTED ? "' as *\n" : "' as *;\n";
    StringBuilder lines = new StringBuilder("@use '" + MEMBERS + end);
    for (int i = 0; i < preludes; i++) {
      lines.append("@use '").append(PRELUDE).append(i).append(end);
    }
    return lines.toString();
  }

  private Loaded add(SassFile file, String lines, boolean library, int preludes) {
    Stylesheet sheet =
        new Stylesheet(SCHEME + "/" + byId.size(), lines + file.text(), file.syntax());
    int added = 0;
    for (int at = lines.indexOf('\n'); at >= 0; at = lines.indexOf('\n', at + 1)) {
      added++;
    }
    Loaded loaded = new Loaded(sheet, file.source(), added, library, preludes);
    byId.put(sheet.id(), loaded);
    return loaded;
  }

  /** The block's file, then what it loaded. */
  List<SourceText> sources() {
    Set<SourceText> sources = new LinkedHashSet<>(List.of(block.source()));
    byId.values().forEach(loaded -> sources.add(loaded.source()));
    return List.copyOf(sources);
  }

  boolean isLibrary(String id) {
    Loaded loaded = byId.get(id);
    return loaded != null && loaded.library();
  }

  /**
   * From a position to the end of its statement or line; null if it is in none of the user's text.
   */
  @Nullable Span place(Result.Frame frame) {
    Loaded loaded = byId.get(frame.source());
    if (loaded == null || frame.line() < loaded.added()) {
      return null;
    }
    SourceText source = loaded.source();
    int line = frame.line() - loaded.added() + 1;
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
      named = named.replace(loaded.sheet().id(), FileNames.of(loaded.source().file()));
    }
    return named;
  }
}
