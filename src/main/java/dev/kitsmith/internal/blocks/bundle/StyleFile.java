package dev.kitsmith.internal.blocks.bundle;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.css.CssNode;
import java.util.List;

/**
 * One file's CSS, with its addresses leading into the output.
 *
 * @param sources the texts that it was made from, its own first
 */
record StyleFile(List<? extends CssNode> nodes, List<Asset> assets, List<SourceText> sources) {}
