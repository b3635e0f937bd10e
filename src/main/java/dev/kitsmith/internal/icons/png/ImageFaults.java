package dev.kitsmith.internal.icons.png;

import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;

/** The errors for an image file that cannot be used as an icon. The caller adds the file's path. */
public final class ImageFaults {
  private ImageFaults() {}

  public static Fault because(String reason) {
    return new Fault(Code.DAMAGED_IMAGE.error("cannot read this image: " + reason));
  }

  public static Fault oversized(int width, int height) {
    return oversized("this image of " + width + "x" + height);
  }

  public static Fault oversized(String subject) {
    return new Fault(Limits.exceeded(subject, "4,096 pixels a side for an icon"));
  }
}
