package dev.kitsmith.internal.icons.minify;

import dev.kitsmith.internal.icons.outline.Transforms;
import dev.kitsmith.internal.icons.svg.SvgElement;
import dev.kitsmith.internal.report.Limits;
import java.util.IdentityHashMap;
import java.util.List;

/** Finds an upper bound for how much the transforms of a drawing enlarge any of its paths. */
final class Magnification {
  private final Survey survey;
  private final IdentityHashMap<SvgElement, Double> known = new IdentityHashMap<>();

  private Magnification(Survey survey) {
    this.survey = survey;
  }

  /** At least 1, and infinite where it cannot be told. */
  static double of(Survey survey) {
    if (!survey.hasTransforms()) {
      return 1;
    }
    Magnification all = new Magnification(survey);
    double bound = Math.max(1, all.inside(survey.root(), 0));
    // These are drawn under the transform of whatever refers to them, which may be each other.
    for (SvgElement clip : survey.clipsAndMasks()) {
      bound *= Math.max(1, all.inside(clip, 0));
    }
    return bound;
  }

  private double inside(SvgElement element, int depth) {
    // An element that is met again while it is measured refers to itself.
    Double earlier = known.putIfAbsent(element, Double.POSITIVE_INFINITY);
    if (earlier != null || depth > Limits.NESTING) {
      return earlier == null ? Double.POSITIVE_INFINITY : earlier;
    }
    List<SvgElement> parts = element.children();
    SvgElement used = element.is("use") ? survey.target(element) : null;
    if (used != null) {
      parts.add(used);
    }
    double most = 1;
    for (SvgElement part : parts) {
      most = Math.max(most, inside(part, depth + 1));
    }
    String transform = element.attribute("transform");
    double bound = transform == null ? most : most * Transforms.stretch(transform, element);
    known.put(element, bound);
    return bound;
  }
}
