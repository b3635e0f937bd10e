package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.pages.Page;
import dev.kitsmith.internal.widgets.Placeholder;
import dev.kitsmith.internal.widgets.Widget;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A project after the stage {@code select}.
 *
 * @param main what goes into {@code styles.css} and {@code scripts.js}
 * @param pageFiles the files beside its pages, by their paths in the {@code pages} folders
 * @param unknownPageFiles those in the same folders that are neither pages nor published
 */
public record SelectedProject(
    Design design,
    GeneratedRules generated,
    BundleSelection main,
    List<SelectedPage> pages,
    Map<String, Path> pageFiles,
    List<Path> unknownPageFiles,
    List<SelectedWidget> widgets) {
  /** A page, and what its bundle holds. */
  public record SelectedPage(Page page, BundleSelection bundle) {}

  /** A widget, and what its bundle holds. */
  public record SelectedWidget(Widget widget, Placeholder placeholder, BundleSelection bundle) {
    List<Path> placeholderStyles() {
      return placeholder.styles().stream().map(BlockFile::path).toList();
    }
  }

  /** The HTML that may link the project's own stylesheet: its content, and its pages. */
  List<String> templates() {
    List<String> texts = new ArrayList<>(main.templates());
    pages.forEach(each -> texts.addAll(each.bundle().templates()));
    return texts;
  }

  List<BundleSelection> bundles() {
    List<BundleSelection> all = new ArrayList<>(List.of(main));
    pages.forEach(page -> all.add(page.bundle()));
    widgets.forEach(widget -> all.add(widget.bundle()));
    return all;
  }

  /** The style files of all its bundles. One that is in several comes several times. */
  List<Path> styleFiles() {
    List<Path> files = main.styleFiles();
    pages.forEach(page -> files.addAll(page.bundle().styleFiles()));
    for (SelectedWidget widget : widgets) {
      files.addAll(widget.bundle().styleFiles());
      files.addAll(widget.placeholderStyles());
    }
    return files;
  }
}
