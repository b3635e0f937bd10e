package dev.kitsmith.internal.opentype;

/**
 * A font table as WOFF2 stores it.
 *
 * @param length its size once a browser has undone any transform
 * @param transformed whether it is {@code glyf} or {@code loca} in WOFF2's own form
 */
public record Table(String tag, int length, Buffer stored, boolean transformed) {
  public Table(String tag, Buffer content) {
    this(tag, content.size(), content, false);
  }
}
