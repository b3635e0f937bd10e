package dev.kitsmith.internal.guide;

import dev.kitsmith.internal.data.Node;

/**
 * An example as its file has it.
 *
 * @param name empty if it has none
 * @param content HTML as text, or else BEMJSON
 */
record WrittenExample(String name, Node content, boolean isHtml) {}
