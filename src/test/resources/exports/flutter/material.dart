// The signatures that the export uses from Flutter.
class Color {
  const Color(this.value);
  final int value;
  static Color? lerp(Color? a, Color? b, double t) => t < 1 ? a : b;
  @override
  String toString() => value.toRadixString(16).toUpperCase();
}

enum FontWeight { w100, w200, w300, w400, w500, w600, w700, w800, w900 }

enum FontStyle { normal, italic }

class TextStyle {
  const TextStyle({
    this.fontFamily,
    this.fontFamilyFallback,
    this.fontSize,
    this.fontWeight,
    this.fontStyle,
    this.height,
    this.letterSpacing,
  });
  final String? fontFamily;
  final List<String>? fontFamilyFallback;
  final double? fontSize, height, letterSpacing;
  final FontWeight? fontWeight;
  final FontStyle? fontStyle;
}

abstract class ThemeExtension<T extends ThemeExtension<T>> {
  const ThemeExtension();
  Object get type => T;
  ThemeExtension<T> copyWith();
  ThemeExtension<T> lerp(covariant ThemeExtension<T>? other, double t);
}
