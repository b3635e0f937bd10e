package dev.kitsmith.internal.pipeline;

import dev.kitsmith.internal.blocks.bundle.Bundler;
import dev.kitsmith.internal.guide.StyleGuide;
import dev.kitsmith.internal.kit.Kit;
import dev.kitsmith.internal.kit.Settings;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;

/** What the projects of one build share. */
record Build(
    Kit kit,
    BuildOptions options,
    Bundler bundler,
    Inputs inputs,
    Diagnostics diagnostics,
    StyleGuide guide) {
  boolean minifies(Settings settings) {
    return options.minify() || settings.css().minify();
  }
}
