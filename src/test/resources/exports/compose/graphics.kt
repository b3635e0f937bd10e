package androidx.compose.ui.graphics

class Color internal constructor(val hex: String)

fun Color(color: Int) = Color("%08X".format(color))

fun Color(color: Long) = Color(color.toInt())
