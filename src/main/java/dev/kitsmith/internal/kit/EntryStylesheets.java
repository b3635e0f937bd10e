package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.blocks.StyleFiles;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.PassedOver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The {@code styles} setting: stylesheets that are not blocks. */
final class EntryStylesheets {
  static final String KEY = "styles";

  private EntryStylesheets() {}

  /**
   * The files that one layer lists. A folder or a glob gives no partials, and no other kinds of
   * file.
   */
  static List<Path> read(Node.Mapping settings, Inputs inputs, Diagnostics diagnostics) {
    Map<Path, Node> spelledOut = new HashMap<>();
    for (Node item : settings.read(KEY, Node::asList, List.<Node>of())) {
      // A faulty item is reported when the list is read, and a glob may be no path on Windows.
      new Diagnostics().guard(() -> spelledOut.put(inputs.onDisk(item.asPath()), item));
    }
    Set<Path> files = new LinkedHashSet<>();
    List<Path> others = new ArrayList<>();
    for (ListedPath listed : new PathLists(inputs, diagnostics).read(settings, KEY)) {
      Path path = listed.path();
      Node item = spelledOut.get(path);
      if (inputs.isFolder(path)) {
        inputs
            .filesUnder(listed)
            .forEach(file -> (StyleFiles.isEntry(file) ? files : others).add(file));
      } else if (item == null ? StyleFiles.isEntry(path) : StyleFiles.isStyle(path)) {
        files.add(path);
      } else if (item != null) {
        diagnostics.add(item.expected("a .css, .scss or .sass file").diagnostic());
      } else {
        others.add(path);
      }
    }
    reportForeign(others, files, diagnostics);
    return List.copyOf(files);
  }

  /** A foreign file beside a built one of the same name is taken for its source. */
  private static void reportForeign(List<Path> others, Set<Path> built, Diagnostics diagnostics) {
    List<Path> foreign = new ArrayList<>();
    for (Path file : others) {
      if (StyleFiles.isForeign(file)
          && !PassedOver.isExpected(FileNames.of(file))
          && !built.contains(file.resolveSibling(FileNames.stem(file) + ".css"))) {
        foreign.add(file);
      }
    }
    if (!foreign.isEmpty()) {
      diagnostics.add(
          PassedOver.warning(Code.UNBUILT_STYLES, StyleFiles.NOT_COMPILED, foreign)
              .withNote("convert it, or leave it out with a ! pattern under styles"));
    }
  }

  /**
   * Those of all the layers, lowest first. A layer's file takes the place of a lower layer's with
   * the same relative path, whether or not the layer lists it.
   */
  static List<Path> of(List<Layer> layers, Inputs inputs) {
    Map<String, Path> byRelativePath = new LinkedHashMap<>();
    for (Layer layer : layers) {
      byRelativePath.replaceAll(
          (path, lower) -> {
            Path own = inputs.onDisk(layer.folder().resolve(path).normalize());
            return inputs.isFile(own) ? own : lower;
          });
      layer
          .styles()
          .forEach(file -> byRelativePath.put(FileNames.relative(layer.folder(), file), file));
    }
    return List.copyOf(new LinkedHashSet<>(byRelativePath.values()));
  }
}
