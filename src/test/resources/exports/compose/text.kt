package androidx.compose.ui.text

import androidx.compose.ui.text.font.*
import androidx.compose.ui.unit.*

class TextStyle(
    val fontSize: TextUnit = TextUnit(Float.NaN),
    val fontWeight: FontWeight? = null,
    val fontStyle: FontStyle? = null,
    val fontFamily: FontFamily? = null,
    val letterSpacing: TextUnit = TextUnit(Float.NaN),
    val lineHeight: TextUnit = TextUnit(Float.NaN),
)
