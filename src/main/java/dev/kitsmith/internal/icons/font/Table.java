package dev.kitsmith.internal.icons.font;

/**
 * A font table as WOFF2 stores it.
 *
 * @param length its size once a browser has undone any transform
 */
record Table(Tag tag, int length, Buffer stored) {
  Table(Tag tag, Buffer content) {
    this(tag, content.size(), content);
  }

  /** Each with its number in WOFF2's list of known tags. */
  enum Tag {
    CMAP(0),
    HEAD(1),
    HHEA(2),
    HMTX(3),
    MAXP(4),
    NAME(5),
    OS2(6),
    POST(7),
    GLYF(10),
    LOCA(11),
    GASP(17);

    final int number;

    Tag(int number) {
      this.number = number;
    }
  }
}
