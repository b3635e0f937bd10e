package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The image files of one or more layers, by the name of their icon. */
public final class IconSet {
  public static final IconSet EMPTY = new IconSet(new TreeMap<>(), false, false);

  /** Each icon's plain variant, then its inverted one; either may be absent. */
  private final SortedMap<String, List<IconFiles>> icons;

  private final boolean retina;
  private final boolean plainRetina;

  IconSet(SortedMap<String, List<IconFiles>> icons, boolean retina, boolean plainRetina) {
    this.icons = icons;
    this.retina = retina;
    this.plainRetina = plainRetina;
  }

  /**
   * The icons of one layer that an engine reads. Files in a folder are named by their path below
   * it.
   */
  public static IconSet scan(
      List<ListedPath> foldersOrFiles,
      SpriteOptions.Engine engine,
      Inputs inputs,
      Diagnostics diagnostics) {
    IconScanner scanner = new IconScanner(engine, inputs, diagnostics);
    for (ListedPath place : foldersOrFiles) {
      diagnostics.guard(() -> scanner.scan(place));
    }
    return scanner.result();
  }

  /** This set under a later layer, each of whose icons replaces all the files of its namesake. */
  public IconSet overriddenBy(IconSet later) {
    if (isEmpty() || later.isEmpty()) {
      return isEmpty() ? later : this;
    }
    SortedMap<String, List<IconFiles>> merged = new TreeMap<>(icons);
    merged.putAll(later.icons);
    return new IconSet(merged, retina || later.retina, plainRetina || later.plainRetina);
  }

  public boolean isEmpty() {
    return icons.isEmpty();
  }

  /** One of the files of an icon, if there is such an icon. */
  public Optional<Path> anyFile(String name) {
    List<IconFiles> variants = icons.get(name);
    return variants == null ? Optional.empty() : Optional.of(variants.get(0).first().path());
  }

  /** The files that one variant of an icon can be drawn from, the lowest density first. */
  public List<Path> files(Sprite.Icon icon) {
    for (IconFiles variant : icons.getOrDefault(icon.name(), List.of())) {
      if (variant.inverted() == icon.inverted()) {
        return variant.paths();
      }
    }
    return List.of();
  }

  /** Whether any layer has a 2x file, even one that a later layer replaced. */
  boolean hasRetina() {
    return retina;
  }

  /** Whether one of those is marked by {@code @2x} alone, and not by its folder. */
  boolean hasPlainRetina() {
    return plainRetina;
  }

  /** Every variant of every icon, in the order of names. */
  List<IconFiles> variants() {
    List<IconFiles> variants = new ArrayList<>();
    for (List<IconFiles> icon : icons.values()) {
      variants.addAll(icon);
    }
    return variants;
  }

  /** Equal for sets that give the same files the same names. */
  List<Object> key() {
    List<Object> key = new ArrayList<>(List.of(retina, plainRetina));
    for (IconFiles variant : variants()) {
      key.add(variant.icon());
      key.add(variant.inverted());
      key.add(variant.denseOnly());
      for (IconFile file : variant.all()) {
        key.add(file.path());
        key.add(file.spelling());
      }
    }
    return key;
  }
}
