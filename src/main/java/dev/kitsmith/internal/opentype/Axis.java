package dev.kitsmith.internal.opentype;

import java.util.ArrayList;
import java.util.List;

/** One way in which a variable font varies, such as {@code wght} from 100 to 900. */
public record Axis(String tag, double min, double usual, double max) {
  /** The axes of the {@code fvar} table, in its order. A static font has none. */
  static List<Axis> of(FontContainer font) {
    FontData fvar = font.find("fvar");
    List<Axis> axes = new ArrayList<>();
    for (int i = 0; fvar != null && i < fvar.uint16(8); i++) {
      FontData record = fvar.from(fvar.uint16(4) + 20L * i);
      Axis axis = new Axis(record.tag(0), record.fixed(4), record.fixed(8), record.fixed(12));
      if (axis.min > axis.usual || axis.usual > axis.max) {
        throw FontData.damaged("the default of the axis " + axis.tag + " is outside its range");
      }
      axes.add(axis);
    }
    return List.copyOf(axes);
  }

  /** A value as -1 at the least, 0 at the default and 1 at the most. */
  double normalize(double value) {
    double distance = Math.max(min, Math.min(max, value)) - usual;
    return distance == 0 ? 0 : distance / (distance < 0 ? usual - min : max - usual);
  }
}
