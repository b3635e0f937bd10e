package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.webfonts.FontSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One site.
 *
 * @param layers lowest first
 * @param styles the stylesheets that come before the blocks, in order
 */
public record Project(String name, Settings settings, List<Layer> layers, List<Path> styles) {
  /** The levels of all the layers, lowest first. */
  public List<ListedPath> levels() {
    List<ListedPath> levels = new ArrayList<>();
    layers.forEach(layer -> levels.addAll(layer.levels()));
    return List.copyOf(levels);
  }

  /** What each layer lists in its {@code fonts} setting, lowest first. */
  List<List<FontSource>> fonts() {
    List<List<FontSource>> fonts = new ArrayList<>();
    layers.forEach(layer -> fonts.add(layer.fonts()));
    return fonts;
  }

  /** The folder of its top layer. */
  public Path folder() {
    return layers.get(layers.size() - 1).folder();
  }

  /** The page folders of all the layers, lowest first. */
  public List<ListedPath> pages() {
    List<ListedPath> folders = new ArrayList<>();
    layers.forEach(layer -> folders.addAll(layer.pages()));
    return List.copyOf(folders);
  }
}
