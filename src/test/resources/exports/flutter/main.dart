import 'tokens.dart';

void main() {
  print([Tokens.colorBrand, Tokens.colorVeil, Tokens.colorSurface, Tokens.colorMixed]);
  print([Tokens.spaceM, Tokens.spacePull, Tokens.opacityFaint, Tokens.motionQuick.inMilliseconds]);
  print([Tokens.fontFamilyBody, Tokens.fontLight13.fontFamily, Tokens.fontLight13.fontWeight]);
  const style = Tokens.heading;
  print([style.fontFamily, style.fontFamilyFallback, style.fontStyle, style.height, style.letterSpacing]);
  final between = TokenThemes.base.lerp(TokenThemes.largePrint, 0.5);
  for (final theme in [TokenThemes.dim, between, TokenThemes.default_.copyWith(spaceM: 1)]) {
    print([theme.colorBrand, theme.colorSurface, theme.spaceM, theme.heading.fontSize]);
  }
}
