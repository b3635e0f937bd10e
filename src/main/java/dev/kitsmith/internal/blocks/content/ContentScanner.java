package dev.kitsmith.internal.blocks.content;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.script.DataScripts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads what pages use. Safe for any thread. */
public final class ContentScanner {
  private static final Set<String> HTML = Set.of("html", "htm", "xhtml");

  /** Their selectors use no class, but their declarations may use custom properties. */
  private static final Set<String> STYLES = Set.of("css", "scss", "sass", "less", "styl");

  private static final Set<String> DATA = Set.of("js", "json", "json5", "yaml", "yml");

  private final Inputs inputs;
  private final ContentFiles files;
  private final Diagnostics diagnostics;

  public ContentScanner(Inputs inputs, Diagnostics diagnostics) {
    this(List.of(), inputs, diagnostics);
  }

  /** The {@code excluded} files, and all that is under such a folder, are not read. */
  public ContentScanner(List<Path> excluded, Inputs inputs, Diagnostics diagnostics) {
    this.inputs = inputs;
    this.files = new ContentFiles(excluded, inputs);
    this.diagnostics = diagnostics;
  }

  /** What these files, and those under these folders, use. Faults are reported. */
  public Usage scan(List<ListedPath> filesOrFolders, Convention convention) {
    List<Path> found = new ArrayList<>();
    for (ListedPath place : filesOrFolders) {
      diagnostics.guard(() -> found.addAll(files.at(place)));
    }

    UsageBuilder all = new UsageBuilder();
    Parallel.map(found, file -> inputs.get(new ScanTemplate(file, convention), diagnostics))
        .forEach(all::add);
    return all.build();
  }

  /** What one file uses, whatever its kind. */
  public static Usage of(
      SourceText source, Convention convention, Inputs inputs, Diagnostics diagnostics) {
    UsageBuilder usage = new UsageBuilder();
    diagnostics.guard(() -> read(source, convention, inputs, usage, diagnostics));
    return usage.build();
  }

  /** What BEMJSON that is already parsed uses. */
  public static Usage ofBemjson(Node tree, Convention convention, Diagnostics diagnostics) {
    UsageBuilder usage = new UsageBuilder();
    usage.add(tree.span().source());
    new BemjsonReader(usage, new ClassReader(convention, usage), diagnostics).read(tree);
    return usage.build();
  }

  /** The entities in HTML that was rendered from {@code origin}, which stands for their place. */
  public static Usage ofRendered(String html, Span origin, Convention convention) {
    UsageBuilder found = new UsageBuilder();
    new HtmlReader(new SourceText(origin.file(), html), new ClassReader(convention, found)).read();
    UsageBuilder usage = new UsageBuilder();
    Usage all = found.build();
    all.entities().keySet().forEach(entity -> usage.use(entity, origin));
    all.patterns().forEach(pattern -> usage.add(new EntityPattern(pattern.text(), origin)));
    return usage.build();
  }

  private record ScanTemplate(Path file, Convention convention) implements Query<Usage> {
    @Override
    public List<?> key() {
      return List.of(file, convention);
    }

    @Override
    public Usage compute(Inputs inputs, Diagnostics diagnostics) {
      return diagnostics
          .attempt(() -> ContentFiles.text(file, inputs))
          .flatMap(text -> text)
          .map(source -> of(source, convention, inputs, diagnostics))
          .orElse(Usage.EMPTY);
    }
  }

  private static void read(
      SourceText source,
      Convention convention,
      Inputs inputs,
      UsageBuilder usage,
      Diagnostics diagnostics) {
    usage.add(source);
    ClassReader classes = new ClassReader(convention, usage);
    String extension = FileNames.extension(source.file());
    if (isData(source.file(), "bemjson")) {
      new BemjsonReader(usage, classes, diagnostics)
          .read(DataScripts.read(source, inputs, diagnostics));
    } else if (isData(source.file(), "bemdecl")) {
      new BemdeclReader(usage, classes, diagnostics)
          .read(DataScripts.read(source, inputs, diagnostics));
    } else if (HTML.contains(extension) && !TemplateReader.hasDirectives(source.text())) {
      new HtmlReader(source, classes).read();
    } else if (!STYLES.contains(extension)) {
      new TemplateReader(classes).read(Excerpt.of(source));
    }
  }

  private static boolean isData(Path file, String kind) {
    String stem = "." + FileNames.stem(file).toLowerCase(Locale.ROOT);
    return stem.endsWith("." + kind) && DATA.contains(FileNames.extension(file));
  }
}
