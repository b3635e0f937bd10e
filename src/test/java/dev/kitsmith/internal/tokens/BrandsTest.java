package dev.kitsmith.internal.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.testing.Cli;
import dev.kitsmith.testing.Kits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Any brand colour in the sample kit and the starter. The arithmetic is WCAG 2's and Oklab's. */
class BrandsTest {
  private static final int BRANDS = 1000;
  private static final int[] STEPS = {50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950};
  private static final List<String> EXTREMES =
      List.of(
          "#000000", "#ffffff", "#ffff00", "#00ff00", "#00ffff", "#0000ff", "#ff00ff", "#777777");

  @TempDir Path folder;

  @Test
  void everyBrandPassesInTheSampleKit() {
    assertEveryBrandPasses(Path.of(""), "color-accent");
  }

  @Test
  void everyBrandPassesInTheStarter(@TempDir Path starter) {
    Cli.run(starter, "init").ok();
    assertEveryBrandPasses(starter, "color-link");
  }

  @Test
  void stepsThatAreFarEnoughApartContrastWhateverTheirSeeds() {
    List<String> seeds = brands();
    Map<String, String> colors = resolve(seeds, seed -> "palette(" + seed + ")");

    for (int light : STEPS) {
      for (int dark : STEPS) {
        int gap = dark - light;
        if (gap >= 400) {
          double worst = levels(colors, light).getMin() / levels(colors, dark).getMax();
          assertThat(worst)
              .as("%d on %d", dark, light)
              .isGreaterThanOrEqualTo(gap >= 700 ? 7 : gap >= 500 ? 4.5 : 3);
        }
      }
    }
    for (int i = 0; i < BRANDS; i++) {
      assertThat(colors.get("c" + i)).isEqualTo(seeds.get(i));
      for (int step : STEPS) {
        assertThat(distanceFromHue(colors.get("c" + i + "-" + step), seeds.get(i)))
            .as("step %d of %s", step, seeds.get(i))
            .isLessThan(0.006);
      }
    }
  }

  @Test
  void readableKeepsWhatPassesAndOtherwiseOnlyJustPasses() {
    List<String> seeds = brands();
    Map<String, String> colors = resolve(seeds, seed -> "readable(" + seed + ", 4.5, #fff, #eef)");

    for (int i = 0; i < BRANDS; i++) {
      String seed = seeds.get(i);
      String found = colors.get("c" + i);
      if (level("#eeeeff") / level(seed) >= 4.5) {
        assertThat(found).isEqualTo(seed);
      } else {
        assertThat(level("#eeeeff") / level(found)).as(seed).isBetween(4.5, 4.58);
        assertThat(distanceFromHue(found, seed)).as(seed).isLessThan(0.004);
      }
    }
  }

  /** Builds the kit's tokens, themes and contrast pairs. Blocks would add only time. */
  private void assertEveryBrandPasses(Path kit, String text) {
    Kits.copy(kit.resolve("tokens"), folder.resolve("tokens"));
    String settings =
        Kits.read(kit, "kitsmith.yaml").replaceAll("(?m)^(widgets|styles):.*\n(  .*\n)*", "");
    assertThat(settings).contains("contrast:", "dark:");
    Kits.write(folder, "kitsmith.yaml", settings);
    List<String> brands = brands();
    for (int i = 0; i < BRANDS; i++) {
      Kits.write(
          folder, "projects/p" + i + "/tokens/a.yaml", "color: {brand: '" + brands.get(i) + "'}");
    }

    Cli.run(folder, "build", "--strict").ok();

    for (int i = 0; i < BRANDS; i++) {
      Map<String, String> colors = properties(Kits.read(folder, "out/p" + i + "/styles.css"));
      assertThat(colors).containsEntry("color-brand", brands.get(i));
      assertThat(level(colors.get("color-page")) / level(colors.get(text)))
          .isGreaterThanOrEqualTo(4.5);
      colors.putAll(properties(Kits.read(folder, "out/p" + i + "/theme.dark.css")));
      assertThat(level(colors.get(text)) / level(colors.get("color-page")))
          .isGreaterThanOrEqualTo(4.5);
    }
  }

  private static List<String> brands() {
    Random random = new Random(14);
    List<String> brands = new ArrayList<>(EXTREMES);
    while (brands.size() < BRANDS) {
      brands.add(String.format("#%06x", random.nextInt(1 << 24)));
    }
    return brands;
  }

  /** The properties of tokens {@code c0}, {@code c1}..., one for each seed. */
  private Map<String, String> resolve(List<String> seeds, UnaryOperator<String> value) {
    StringBuilder yaml = new StringBuilder();
    for (int i = 0; i < seeds.size(); i++) {
      yaml.append("c" + i + ": '" + value.apply(seeds.get(i)) + "'\n");
    }
    Kits.write(folder, "a.yaml", yaml.toString());
    return properties(Cli.run(folder, "tokens", "a.yaml").ok().out());
  }

  private static Map<String, String> properties(String css) {
    Map<String, String> values = new HashMap<>();
    Pattern.compile("--([\\w-]+): (#\\w+);")
        .matcher(css)
        .results()
        .forEach(it -> values.put(it.group(1), it.group(2)));
    return values;
  }

  private static DoubleSummaryStatistics levels(Map<String, String> colors, int step) {
    return IntStream.range(0, BRANDS)
        .mapToDouble(i -> level(colors.get("c" + i + "-" + step)))
        .summaryStatistics();
  }

  /** The luminance plus 0.05. */
  private static double level(String hex) {
    return dot(linear(hex), 0.2126, 0.7152, 0.0722) + 0.05;
  }

  /** How far a colour lies, in Oklab, from those that have the seed's hue. */
  private static double distanceFromHue(String hex, String seed) {
    double[] color = oklabAxes(hex);
    double[] direction = oklabAxes(seed);
    double turn = Math.atan2(color[1], color[0]) - Math.atan2(direction[1], direction[0]);
    return Math.hypot(color[0], color[1]) * (Math.cos(turn) > 0 ? Math.abs(Math.sin(turn)) : 1);
  }

  private static double[] oklabAxes(String hex) {
    double[] rgb = linear(hex);
    double[] lms = {
      Math.cbrt(dot(rgb, 0.41222147, 0.53633254, 0.05144599)),
      Math.cbrt(dot(rgb, 0.2119035, 0.68069955, 0.10739696)),
      Math.cbrt(dot(rgb, 0.08830246, 0.28171884, 0.6299787))
    };
    return new double[] {
      dot(lms, 1.9779985, -2.4285922, 0.4505937), dot(lms, 0.025904, 0.7827718, -0.8086758)
    };
  }

  private static double[] linear(String color) {
    String hex = color.length() == 4 ? color.replaceAll("\\w", "$0$0") : color;
    return IntStream.of(1, 3, 5)
        .mapToDouble(at -> Integer.parseInt(hex, at, at + 2, 16) / 255.0)
        .map(c -> c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4))
        .toArray();
  }

  private static double dot(double[] vector, double x, double y, double z) {
    return vector[0] * x + vector[1] * y + vector[2] * z;
  }
}
