package dev.kitsmith.internal.icons;

import dev.kitsmith.internal.css.Css;
import java.util.ArrayList;
import java.util.List;

/**
 * One variant of an icon, once its files are open.
 *
 * @param images one for each of the {@link IconFiles#usable} files
 */
record IconImages(IconFiles files, List<ImageFile> images) {
  /** The size in CSS pixels. */
  Size size() {
    return images.get(0).size().dividedBy(files.first().density());
  }

  /** Whether the icon has a file that suits the sheet of this density. */
  boolean suits(int density) {
    if (files.at(density) == null) {
      return false;
    }
    Size own = imageAt(density).size();
    // A size that comes from a denser file was rounded, so no exact multiple of it can be asked
    // for.
    boolean exact = files.first().density() == 1;
    return exact ? own.matches(size().times(density)) : own.dividedBy(density).matches(size());
  }

  /** Why it has none. */
  String flawAt(int density) {
    IconFile first = files.first();
    IconFile file = files.at(density);
    if (file == null) {
      return first.labelAt(density) + " is missing";
    }
    String times = density == 2 ? "twice" : Css.number(density / first.density()) + " times";
    return (file.label() + " is " + imageAt(density).size())
        + (", not " + times + " the " + images.get(0).size() + " of " + first.label());
  }

  Drawing drawing(int sheets) {
    List<ImageFile> sources = new ArrayList<>(sheets);
    for (int density = 1; density <= sheets; density++) {
      sources.add(imageAt(density));
    }
    return new Drawing(files, size(), sources);
  }

  /** The image of this density; or else the next denser one; or else the densest. */
  private ImageFile imageAt(int density) {
    List<IconFile> usable = files.usable();
    int index = 0;
    while (index < usable.size() - 1 && usable.get(index).density() < density) {
      index++;
    }
    return images.get(index);
  }
}
