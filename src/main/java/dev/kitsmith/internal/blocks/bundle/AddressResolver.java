package dev.kitsmith.internal.blocks.bundle;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.npm.Packages;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Spelling;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the file that a relative address in a stylesheet names. */
record AddressResolver(SearchPaths paths, Inputs inputs) {
  private static final int MOST_PLACES_SHOWN = 8;

  /** Whether an address names a file that Kitsmith has to find. */
  static boolean isLocal(String url) {
    return Urls.isRelative(url) || Packages.isMarked(url);
  }

  /**
   * The file behind a {@code url()}. It is sought beside the declaration, beside the place where
   * its text was written, beside the entry file, in the {@code assets} folders, and in packages.
   */
  Path asset(AddressOrigin address) {
    Search search = new Search(address, List.of());
    Path file = search.besideSources();
    for (ListedPath folder : paths.assets()) {
      file = file != null ? file : search.in(folder, search.path);
      // The address may lead out of the folder in which the site's CSS used to be written.
      file = file != null ? file : search.in(folder, search.path.replaceFirst("^(\\.\\.?/)+", ""));
    }
    return search.orInPackages(
        file, "list the folder that it starts from under the setting assets");
  }

  /** The CSS file behind an {@code @import}. It is sought likewise, but in the load paths. */
  Path stylesheet(AddressOrigin address) {
    Search search = new Search(address, List.of(".css"));
    Path file = search.besideSources();
    for (ListedPath folder : paths.loadPaths()) {
      file = file != null ? file : search.in(folder, search.path);
    }
    return search.orInPackages(
        file, "install its package, or list its folder under sass.loadPaths");
  }

  /** The search for one address, which remembers the places that it has tried. */
  private final class Search {
    private final AddressOrigin address;
    private final String path;
    private final List<String> extensions;
    private final Set<Path> tried = new LinkedHashSet<>();

    Search(AddressOrigin address, List<String> extensions) {
      this.address = address;
      this.path = Urls.path(address.url());
      this.extensions = extensions;
    }

    @Nullable Path besideSources() {
      Path file = beside(address.statement().file());
      for (Path author : file == null ? address.authors() : Set.<Path>of()) {
        file = file != null ? file : beside(author);
      }
      return file != null ? file : beside(address.sources().get(0).file());
    }

    private @Nullable Path beside(Path source) {
      return in(ListedPath.of(FileNames.folder(source)), path);
    }

    @Nullable Path in(ListedPath folder, String relative) {
      try {
        Path place = folder.path().resolve(relative).normalize();
        return !folder.excludes(place) && tried.add(place) ? find(folder.path(), relative) : null;
      } catch (InvalidPathException noSuchName) {
        return null;
      }
    }

    private @Nullable Path find(Path folder, String relative) {
      Path exact = inputs.onDisk(folder.resolve(relative).normalize());
      if (inputs.isFile(exact)) {
        return exact;
      }
      for (String extension : extensions) {
        Path file = inputs.onDisk(folder.resolve(relative + extension).normalize());
        if (inputs.isFile(file)) {
          return file;
        }
      }
      return null;
    }

    /** A package's main file may be a script, which is no stylesheet. */
    private @Nullable Path findInPackage(Path folder, String relative) {
      Path file = find(folder, relative);
      return file == null
              || extensions.isEmpty()
              || extensions.contains("." + FileNames.extension(file))
          ? file
          : null;
    }

    Path orInPackages(@Nullable Path found, String advice) {
      Path folder = FileNames.folder(address.statement().file());
      Path file =
          found != null
              ? found
              : new Packages(
                      inputs, paths.loadPaths(), List.of("style"), extensions, this::findInPackage)
                  .find(path, folder);
      if (file == null) {
        throw new Fault(missing(advice));
      }
      return file;
    }

    private Diagnostic missing(String advice) {
      Span place = address.place();
      Diagnostic error = Code.MISSING_ASSET.error("there is no file " + path).at(place);
      List<String> neighbours = new ArrayList<>();
      for (Path file : tried.stream().limit(MOST_PLACES_SHOWN).toList()) {
        error = error.withNote("tried " + FileNames.relative(FileNames.folder(place.file()), file));
        if (inputs.isFolder(FileNames.folder(file))) {
          inputs
              .children(FileNames.folder(file))
              .forEach(child -> neighbours.add(FileNames.of(child)));
        }
      }
      if (tried.size() > MOST_PLACES_SHOWN) {
        error = error.withNote("tried " + (tried.size() - MOST_PLACES_SHOWN) + " more places");
      }
      return error.withNote(
          Spelling.nearest(path.substring(path.lastIndexOf('/') + 1), neighbours)
              .map(near -> "did you mean " + near + "?")
              .orElse(advice));
    }
  }
}
