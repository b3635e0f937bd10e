package dev.kitsmith.internal.build;

import dev.kitsmith.internal.blocks.bundle.Asset;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.tokens.CustomProperties;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * What some templates need of a project.
 *
 * @param head rules that a browser heeds only at the top of a stylesheet
 * @param styles the generated rules and then the blocks', by the name of the font variant; the
 *     usual fonts have an empty name
 * @param script the blocks' scripts; empty without any
 * @param properties the custom properties that go with it all
 */
record Bundle(
    List<CssNode> head,
    Map<String, List<CssNode>> styles,
    Collection<Asset> assets,
    String script,
    CustomProperties properties) {}
