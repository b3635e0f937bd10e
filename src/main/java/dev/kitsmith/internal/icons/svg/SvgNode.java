package dev.kitsmith.internal.icons.svg;

/** What an element holds. Comments and processing instructions are not kept. */
public sealed interface SvgNode permits SvgElement, SvgNode.Text {
  /** Character data, with its references and CDATA sections resolved. */
  record Text(String text) implements SvgNode {}
}
