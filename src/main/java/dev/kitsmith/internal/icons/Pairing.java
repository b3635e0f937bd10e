package dev.kitsmith.internal.icons;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Decides, from the sizes of an icon's files, whether and from which of them it is drawn. */
final class Pairing {
  private final boolean twoSheets;
  private final SpriteOptions.Unpaired unpaired;
  private final Diagnostics diagnostics;

  Pairing(boolean twoSheets, SpriteOptions.Unpaired unpaired, Diagnostics diagnostics) {
    this.twoSheets = twoSheets;
    this.unpaired = unpaired;
    this.diagnostics = diagnostics;
  }

  /** Pairs the {@code images} that were opened for {@link IconFiles#paths}. */
  Optional<Drawing> pair(IconFiles files, List<ImageFile> images) {
    ImageFile first = images.get(0);
    ImageFile last = images.get(images.size() - 1);
    if (!twoSheets || last.size().matches(first.size().times(2))) {
      return Optional.of(new Drawing(files, first.size(), images));
    }
    if (unpaired == SpriteOptions.Unpaired.SCALE) {
      Size size = files.standard() == null ? first.size().halved() : first.size();
      return Optional.of(new Drawing(files, size, List.of(first, last)));
    }
    report(files, last.path(), images.size() == 1 ? missingFile(files) : wrongSize(first, last));
    return Optional.empty();
  }

  private static String missingFile(IconFiles files) {
    String stem = FileNames.stem(files.first());
    String dotExtension = FileNames.of(files.first()).substring(stem.length());
    String missing =
        files.standard() == null
            ? stem.substring(0, stem.length() - IconName.RETINA.length())
            : stem + IconName.RETINA;
    return missing + dotExtension + " is missing";
  }

  private static String wrongSize(ImageFile standard, ImageFile retina) {
    return (FileNames.of(retina.path()) + " is " + retina.size())
        + (", not twice the " + standard.size() + " of " + FileNames.of(standard.path()));
  }

  private void report(IconFiles files, Path file, String reason) {
    String subject = "the " + files.describe();
    Diagnostic diagnostic =
        unpaired == SpriteOptions.Unpaired.ERROR
            ? Code.UNPAIRED_ICON.error(subject + " is unpaired: " + reason)
            : Code.UNPAIRED_ICON.warning(subject + " is left out: " + reason);
    diagnostics.add(
        diagnostic.in(file).withNote("set sprite.unpaired to scale to have it resized"));
  }
}
