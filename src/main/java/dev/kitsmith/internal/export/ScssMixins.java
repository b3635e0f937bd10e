package dev.kitsmith.internal.export;

import static dev.kitsmith.internal.export.ScssFormat.string;

import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.fonts.FontStyle;
import dev.kitsmith.internal.fonts.Fonts;
import dev.kitsmith.internal.grid.Breakpoint;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.tokens.Token;
import dev.kitsmith.internal.tokens.value.Quantity;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes {@code screen}, {@code cells} and {@code font-set} in plain Sass. They call no built-in
 * function, because Dart Sass deprecates the only names that libsass knows. Their private names
 * have a double hyphen, which no token's variable has, so the two cannot clash.
 */
final class ScssMixins {
  private static final String GRID =
      """

      @function kitsmith--breakpoint($name) {
        @each $known, $min, $max, $cell in $kitsmith--breakpoints {
          @if $known == "#{$name}" { @return $cell; }
        }
        @error "unknown breakpoint '#{$name}'";
      }

      @function kitsmith--among($names, $wanted) {
        $found: false;
        @each $group in $names {
          @each $name in $group {
            @if kitsmith--breakpoint($name) and "#{$name}" == $wanted { $found: true; }
          }
        }
        @return $found;
      }

      // Neighbours share one range.
      @function kitsmith--query($names) {
        $query: "";
        $comma: "";
        $end: null;
        @each $name, $min, $max, $cell in $kitsmith--breakpoints {
          @if kitsmith--among($names, $name) {
            @if not $end { $query: "#{$query}#{$comma}screen#{$min}"; }
            $comma: ", ";
            $end: $max;
          } @else {
            $query: "#{$query}#{$end}";
            $end: null;
          }
        }
        @if $comma == "" { @error "screen() needs the name of a breakpoint"; }
        @return "#{$query}#{$end}";
      }

      @function cells($count, $breakpoint: null) {
        @return $count * kitsmith--breakpoint($breakpoint or $kitsmith--default);
      }

      @mixin screen($names...) {
        $query: kitsmith--query($names);
        @if kitsmith--among($names, $kitsmith--default) {
          @media #{$query}, print { @content; }
          @if & {
            .no-mq & { @content; }
          } @else {
            .no-mq { @content; }
          }
        } @else {
          @media #{$query} { @content; }
        }
      }
      """;

  private static final String FONT_SET =
      """

      @mixin font-set($set, $size, $adaptive: false) {
        @include kitsmith--font("#{$set} #{$size}", $adaptive);
      }
      """;

  private final StringBuilder out = new StringBuilder();
  private final Variables variables;

  private ScssMixins(Variables variables) {
    this.variables = variables;
  }

  static String of(ExportInput input, Variables variables) {
    ScssMixins mixins = new ScssMixins(variables);
    Grid grid = input.grid();
    if (grid != null) {
      mixins.grid(grid);
    }
    if (!input.fonts().styles().isEmpty()) {
      mixins.fonts(input.fonts());
    }
    return mixins.out.toString();
  }

  private void grid(Grid grid) {
    out.append("\n$kitsmith--default: ").append(string(grid.fallback().name())).append(";\n");
    out.append("$kitsmith--breakpoints: (\n");
    for (Breakpoint each : grid.breakpoints()) {
      Quantity cell = each.cells(1);
      String width = Css.exactNumber(cell.number()) + cell.unit();
      String row =
          String.join(
              " ",
              string(each.name()),
              string(each.minCondition()),
              string(each.maxCondition()),
              width);
      out.append("  ").append(row).append(",\n");
    }
    out.append(");\n").append(GRID);
  }

  /**
   * The styles go into an inner mixin, so that the parameter {@code $size} of {@code font-set}
   * cannot shadow a token's variable.
   */
  private void fonts(Fonts fonts) {
    out.append(
        "\n// The name of a font variant, or \"\" for none.\n$kitsmith--variant: \"\" !default;\n\n");
    out.append("@mixin kitsmith--font($kitsmith--style, $kitsmith--adaptive) {\n  @");
    variant("", fonts.styles());
    new TreeMap<>(fonts.variants()).forEach(this::variant);
    out.append("{\n    @error \"unknown font variant '#{$kitsmith--variant}'\";\n  }\n}\n")
        .append(FONT_SET);
  }

  private void variant(String name, List<FontStyle> styles) {
    out.append("if $kitsmith--variant == ").append(string(name)).append(" {\n    @");
    for (FontStyle style : styles) {
      out.append("if $kitsmith--style == ")
          .append(string(style.set() + " " + style.size()))
          .append(" {\n");
      declarations(style.properties(), "      ");
      style.steps().forEach(this::step);
      out.append("    } @else ");
    }
    out.append(
        "{\n      @error \"unknown font set or size '#{$kitsmith--style}'\";\n    }\n  } @else ");
  }

  private void step(FontStyle.Step step) {
    String names = String.join(", ", step.breakpoints().stream().map(ScssFormat::string).toList());
    out.append("      @if $kitsmith--adaptive {\n        @include screen(")
        .append(names)
        .append(") {\n");
    declarations(step.properties(), "          ");
    out.append("        }\n      }\n");
  }

  /** Sass evaluates nothing but interpolation in a custom property. */
  private void declarations(Map<String, Token> properties, String indent) {
    properties.forEach(
        (name, token) -> {
          String value =
              name.startsWith("--") ? "#{" + variables.text(token) + "}" : variables.value(token);
          out.append(indent).append(name).append(": ").append(value).append(";\n");
        });
  }
}
