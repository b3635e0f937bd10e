package dev.kitsmith.internal.webfonts;

import dev.kitsmith.internal.css.CssNode;
import java.util.List;

/** A stylesheet with its {@code @font-face} rules, and those of them that have a file. */
public record LinkedFonts(List<CssNode> rules, List<WebFace> faces) {}
