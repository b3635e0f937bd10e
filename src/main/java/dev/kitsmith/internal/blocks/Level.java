package dev.kitsmith.internal.blocks;

import dev.kitsmith.internal.blocks.deps.Link;
import java.util.ArrayList;
import java.util.List;

/** A folder of files named after entities, with what its dependency files and templates say. */
public final class Level {
  private final List<BlockFile> files;
  private final List<Link> links;
  private final Templates templates;

  Level(List<BlockFile> files, List<Link> links, Templates templates) {
    this.files = List.copyOf(files);
    this.links = List.copyOf(links);
    this.templates = templates;
  }

  /** The files of one technology, in the order of their paths. */
  public List<BlockFile> files(Tech tech) {
    List<BlockFile> found = new ArrayList<>(files);
    found.removeIf(file -> file.tech() != tech);
    return found;
  }

  List<BlockFile> files() {
    return files;
  }

  List<Link> links() {
    return links;
  }

  Templates templates() {
    return templates;
  }
}
