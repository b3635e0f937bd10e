package dev.kitsmith.internal.webfonts;

/**
 * A font file as browsers load it.
 *
 * @param name its path in a project's output, with a content hash
 * @param format {@code woff2} or {@code woff}
 */
@SuppressWarnings("ArrayRecordComponent") // Projects share the bytes, and none changes them.
public record PublishedFont(String name, String format, byte[] bytes) {}
