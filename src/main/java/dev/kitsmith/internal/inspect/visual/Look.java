package dev.kitsmith.internal.inspect.visual;

import java.util.List;
import java.util.Map;

/**
 * All that a browser could use to draw some markup.
 *
 * @param files a digest of each file that the styles or the markup point to, by its address
 * @param scripts the texts of the scripts and templates that may act on it, by name and in order
 */
record Look(
    String markup,
    List<FlatDeclaration> styles,
    Map<String, String> files,
    Map<String, String> scripts) {}
