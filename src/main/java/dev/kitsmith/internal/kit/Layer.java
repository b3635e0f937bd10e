package dev.kitsmith.internal.kit;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.webfonts.FontSource;
import java.nio.file.Path;
import java.util.List;

/**
 * One folder's share of a kit.
 *
 * @param settings its {@code kitsmith.yaml}; empty without one
 * @param icons folders and single files
 * @param levels the folders of its blocks, lowest first
 * @param styles the stylesheets that it lists besides its blocks
 * @param pages the folders of its pages, lowest first
 */
public record Layer(
    Path folder,
    Node.Mapping settings,
    TokenSources tokens,
    List<ListedPath> icons,
    List<FontSource> fonts,
    List<ListedPath> levels,
    List<Path> styles,
    List<ListedPath> pages) {}
