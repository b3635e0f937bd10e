package dev.kitsmith.internal.icons.outline;

import dev.kitsmith.internal.css.ComponentValue.Block;
import dev.kitsmith.internal.css.CssValue;
import dev.kitsmith.internal.icons.svg.SvgElement;
import dev.kitsmith.internal.report.Code;
import java.util.List;

/** The contours of paths and basic shapes, which start and run as SVG 2 says, for dashes' sake. */
final class Shapes {
  private static final List<String> LENGTHS =
      List.of("x", "y", "width", "height", "cx", "cy", "r", "rx", "ry", "x1", "y1", "x2", "y2");

  private Shapes() {}

  static boolean isShape(String name) {
    return switch (name) {
      case "path", "rect", "circle", "ellipse", "line", "polyline", "polygon" -> true;
      default -> false;
    };
  }

  static List<Contour> of(Style style, Viewport view, Scene scene) {
    checkLengths(style, scene);
    Pen pen = new Pen();
    switch (style.element().name()) {
      case "path" -> path(pen, style, scene);
      case "rect" -> rectangle(pen, style, view);
      case "circle", "ellipse" -> ellipse(pen, style, view);
      case "line" -> {
        pen.move(view.x(style, "x1", 0), view.y(style, "y1", 0));
        pen.line(view.x(style, "x2", 0), view.y(style, "y2", 0));
      }
      default -> points(pen, style.element(), scene);
    }
    return pen.finish();
  }

  private static void checkLengths(Style style, Scene scene) {
    for (String name : LENGTHS) {
      String text = style.element().attributes().get(name);
      if (text != null && !text.equals("auto") && Double.isNaN(Viewport.length(text, 1, style))) {
        scene.warn(
            Code.SVG_PATH,
            name + "=\"" + text + "\" is not a length such as 4.5, so it is ignored",
            style.element());
      }
    }
  }

  private static void path(Pen pen, Style style, Scene scene) {
    String data = style.own("d", "none");
    if (data.startsWith("path(")) {
      CssValue arguments = ((Block) CssValue.parse(data).get(0)).content();
      data = arguments.isEmpty() ? "" : arguments.get(arguments.size() - 1).value();
    }
    String mistake = data.equals("none") ? null : PathData.draw(data, pen);
    if (mistake != null) {
      scene.warn(
          Code.SVG_PATH,
          "bad path data: " + mistake + "; as in a browser, the path ends there",
          style.element());
    }
  }

  private static void rectangle(Pen pen, Style style, Viewport view) {
    double width = view.x(style, "width", 0);
    double height = view.y(style, "height", 0);
    if (width <= 0 || height <= 0) {
      return;
    }
    double x = view.x(style, "x", 0);
    double y = view.y(style, "y", 0);
    double[] radii = radii(style, view);
    boolean round = radii[0] > 0 && radii[1] > 0;
    double rx = round ? Math.min(radii[0], width / 2) : 0;
    double ry = round ? Math.min(radii[1], height / 2) : 0;
    Arc corner = new Arc(rx, ry, 0, false, true);
    pen.move(x + rx, y);
    pen.line(x + width - rx, y);
    corner.draw(pen, x + width, y + ry);
    pen.line(x + width, y + height - ry);
    corner.draw(pen, x + width - rx, y + height);
    pen.line(x + rx, y + height);
    corner.draw(pen, x, y + height - ry);
    pen.line(x, y + ry);
    corner.draw(pen, x + rx, y);
    pen.close();
  }

  private static void ellipse(Pen pen, Style style, Viewport view) {
    double r = Viewport.length(style, "r", view.diagonal(), 0);
    double[] radii = style.element().is("circle") ? new double[] {r, r} : radii(style, view);
    if (radii[0] <= 0 || radii[1] <= 0) {
      return;
    }
    double x = view.x(style, "cx", 0);
    double y = view.y(style, "cy", 0);
    Arc quarter = new Arc(radii[0], radii[1], 0, false, true);
    pen.move(x + radii[0], y);
    quarter.draw(pen, x, y + radii[1]);
    quarter.draw(pen, x - radii[0], y);
    quarter.draw(pen, x, y - radii[1]);
    quarter.draw(pen, x + radii[0], y);
    pen.close();
  }

  /** A radius that is missing is the same as the other. */
  private static double[] radii(Style style, Viewport view) {
    double rx = view.x(style, "rx", -1);
    double ry = view.y(style, "ry", -1);
    return new double[] {rx < 0 ? ry : rx, ry < 0 ? rx : ry};
  }

  private static void points(Pen pen, SvgElement element, Scene scene) {
    Numbers in = new Numbers(element.attributes().getOrDefault("points", ""));
    int count = 0;
    for (; !in.atEnd(); count++) {
      double x = in.next();
      double y = in.next();
      if (Double.isNaN(x + y)) {
        String problem = "bad points: point " + (count + 1) + " is not a pair of numbers";
        scene.warn(Code.SVG_PATH, problem + ", so the shape ends before it", element);
        break;
      } else if (count == 0) {
        pen.move(x, y);
      } else {
        pen.line(x, y);
      }
    }
    if (count > 0 && element.is("polygon")) {
      pen.close();
    }
  }
}
