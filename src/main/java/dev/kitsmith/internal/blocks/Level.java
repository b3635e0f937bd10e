package dev.kitsmith.internal.blocks;

import dev.kitsmith.internal.blocks.deps.Link;
import java.util.ArrayList;
import java.util.List;

/** A folder of files named after entities, with what its dependency files and templates say. */
public record Level(
    List<BlockFile> files, List<StrayStyle> strays, List<Link> links, Templates templates) {
  /** The files of one technology, in the order of their paths. */
  public List<BlockFile> files(Tech tech) {
    List<BlockFile> found = new ArrayList<>(files);
    found.removeIf(file -> file.tech() != tech);
    return found;
  }
}
