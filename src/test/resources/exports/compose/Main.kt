import androidx.compose.ui.text.font.FontFamily
import com.example.`in`.*

fun main() = with(Tokens) {
    println(listOf(colorBrand, colorVeil, colorSurface, colorMixed).map { it.hex })
    println(listOf(spaceNone, spaceM, spacePull, fontSizeM, opacityFaint, motionQuick, fontWeightStrong.weight))
    println(listOf(fontFamilyBody, fontLight13.fontFamily, fontLight13.lineHeight.value, caption.fontSize.value))
    TokenFonts.families["A \$b \\(c) \"d\""] = FontFamily.Cursive
    with(heading) { println(listOf(fontFamily, fontStyle, fontWeight?.weight, lineHeight.value, letterSpacing.value)) }
    for (theme in listOf(LocalTokenTheme.current, TokenThemes.dim, TokenThemes.largePrint)) {
        println(listOf(theme.colorBrand.hex, theme.colorSurface.hex, theme.spaceM.value, theme.heading.lineHeight.value))
    }
}
