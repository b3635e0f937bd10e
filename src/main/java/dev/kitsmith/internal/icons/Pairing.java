package dev.kitsmith.internal.icons;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;

/** Decides, from the sizes of an icon's files, whether it is drawn. */
final class Pairing {
  private final IconSet icons;
  private final SpriteOptions.Unpaired unpaired;
  private final Diagnostics diagnostics;

  Pairing(IconSet icons, SpriteOptions.Unpaired unpaired, Diagnostics diagnostics) {
    this.icons = icons;
    this.unpaired = unpaired;
    this.diagnostics = diagnostics;
  }

  /** Reports what the icon lacks, and says whether it has a place in the sprite even so. */
  boolean admits(IconImages images) {
    IconFiles files = images.files();
    if (unpaired == SpriteOptions.Unpaired.SCALE || files.denseOnly()) {
      return true;
    }
    boolean standard = files.at(1) != null;
    if (standard && (!icons.hasRetina() || images.suits(2))) {
      return true;
    }
    String flaw = images.flawAt(standard ? 2 : 1);
    String subject = "the " + files.describe();
    boolean error = unpaired == SpriteOptions.Unpaired.ERROR;
    // Without a plain @2x file, any icon could be shown by itself, and pages may rely on that.
    boolean kept = !error && !icons.hasPlainRetina();
    Diagnostic diagnostic =
        error
            ? Code.UNPAIRED_ICON.error(subject + " is unpaired: " + flaw)
            : Code.UNPAIRED_ICON.warning(
                subject + (kept ? " is resized: " : " is left out: ") + flaw);
    IconFile retina = files.at(2);
    diagnostics.add(
        diagnostic
            .in((retina != null ? retina : files.first()).path())
            .withNote(
                "set sprite.unpaired to scale to have it resized"
                    + (kept ? " without a warning" : "")));
    return kept;
  }
}
