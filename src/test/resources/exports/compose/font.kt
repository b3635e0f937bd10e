package androidx.compose.ui.text.font

class FontWeight(val weight: Int)

enum class FontStyle { Normal, Italic }

enum class FontFamily { Default, SansSerif, Serif, Monospace, Cursive }
