package androidx.compose.runtime

class ProvidableCompositionLocal<T>(val current: T)

fun <T> staticCompositionLocalOf(defaultFactory: () -> T) = ProvidableCompositionLocal(defaultFactory())
