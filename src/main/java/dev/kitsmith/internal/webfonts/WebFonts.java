package dev.kitsmith.internal.webfonts;

import dev.kitsmith.internal.concurrent.Parallel;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The fonts that a project can deliver.
 *
 * @param families by their names in lower case, since browsers ignore the case
 */
public record WebFonts(SortedMap<String, WebFamily> families) {
  private static final Set<String> EXTENSIONS = Set.of("woff2", "woff", "ttf", "otf", "ttc", "otc");

  private record Listed(Path file, FontSource source, int layer) {}

  /**
   * Reads the files that each layer lists, lowest first. A damaged one is reported and left out.
   */
  public static WebFonts read(
      List<List<FontSource>> layers, Inputs inputs, Diagnostics diagnostics) {
    List<Listed> listed = new ArrayList<>();
    for (int layer = 0; layer < layers.size(); layer++) {
      for (FontSource source : layers.get(layer)) {
        for (Path file :
            diagnostics.attempt(() -> files(source, inputs, diagnostics)).orElse(List.of())) {
          listed.add(new Listed(file, source, layer));
        }
      }
    }
    SortedMap<String, WebFamily> families = new TreeMap<>();
    if (!listed.isEmpty()) {
      dropSuperseded(listed);
      Iterator<Listed> entries = listed.iterator();
      for (Optional<FontFile> read :
          Parallel.map(
              listed,
              each ->
                  diagnostics.attempt(() -> inputs.get(new FontFile.ReadFontFile(each.file))))) {
        Listed entry = entries.next();
        read.ifPresent(file -> diagnostics.guard(() -> add(file, entry, families)));
      }
    }
    return new WebFonts(families);
  }

  public boolean isEmpty() {
    return families.isEmpty();
  }

  private static void add(FontFile file, Listed entry, Map<String, WebFamily> families) {
    String name = Objects.requireNonNullElse(entry.source.family(), file.family());
    if (name.isEmpty()) {
      throw new Fault(
          Code.BAD_FONT
              .error("this font does not name its family")
              .in(file.path())
              .withNote("list it as {path: ..., family: ...}", entry.source.span()));
    }
    families
        .computeIfAbsent(
            name.toLowerCase(Locale.ROOT),
            key -> new WebFamily(name, entry.source.span(), new ArrayList<>()))
        .members()
        .add(new WebFamily.Member(file, entry.layer));
  }

  /**
   * Licences and stylesheets lie beside fonts, so only a file that is named outright must be one.
   */
  private static List<Path> files(FontSource source, Inputs inputs, Diagnostics diagnostics) {
    Path path = source.place().path();
    if (!inputs.isFolder(path)) {
      return List.of(path);
    }
    List<Path> files = new ArrayList<>(inputs.filesUnder(source.place()));
    files.removeIf(file -> !isFontName(file));
    if (files.isEmpty()) {
      diagnostics.add(
          Code.NO_MATCH
              .warning("the folder " + FileNames.of(path) + " has no WOFF2, WOFF, TTF or OTF file")
              .at(source.span()));
    }
    return files;
  }

  /** Collections count too, so that they are refused with a message. */
  public static boolean isFontName(Path file) {
    return EXTENSIONS.contains(FileNames.extension(file));
  }

  /**
   * Leaves out, unread, a file that has a WOFF2 of the same name beside it. A file that one entry
   * renames is not also offered under its own name.
   */
  private static void dropSuperseded(List<Listed> listed) {
    Set<List<?>> present = new HashSet<>();
    Set<Path> renamed = new HashSet<>();
    for (Listed each : listed) {
      present.add(Arrays.asList(each.file, each.source.family()));
      if (each.source.family() != null) {
        renamed.add(each.file);
      }
    }
    listed.removeIf(
        each -> {
          Path woff2 = each.file.resolveSibling(FileNames.stem(each.file) + ".woff2");
          return (each.source.family() == null && renamed.contains(each.file))
              || (!woff2.equals(each.file)
                  && present.contains(Arrays.asList(woff2, each.source.family())));
        });
  }
}
