package dev.kitsmith.internal.icons.gm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.kitsmith.internal.icons.png.ImageFaults;
import dev.kitsmith.internal.icons.png.Orientation;
import java.util.Arrays;

/**
 * Reads the Exif orientation of a JPEG file and checks that the file is complete, neither of which
 * gm reports.
 */
final class Jpeg {
  private static final int MARKER = 0xFF;
  private static final int APP1 = 0xE1;
  private static final int START_OF_SCAN = 0xDA;
  private static final String END_OF_IMAGE = "\u00FF\u00D9";
  private static final String EXIF = "Exif\0\0";

  private Jpeg() {}

  /** The picture's orientation. Throws for a truncated file, which gm would pad with grey. */
  static Orientation inspect(byte[] file) {
    String bytes = new String(file, ISO_8859_1);
    Orientation orientation = Orientation.TOP_LEFT;
    int at = 2;
    while (at + 4 <= file.length) {
      int type = bytes.charAt(at + 1);
      if (bytes.charAt(at) != MARKER || type == MARKER || type == 0) {
        at++; // Decoders skip padding between segments.
        continue;
      }
      int end = at + 2 + (bytes.charAt(at + 2) << 8 | bytes.charAt(at + 3));
      int exif = at + 4 + EXIF.length();
      if (type == START_OF_SCAN && bytes.indexOf(END_OF_IMAGE, end) >= 0) {
        return orientation;
      }
      if (type == APP1 && bytes.startsWith(EXIF, at + 4) && exif <= end && end <= file.length) {
        orientation = Orientation.fromExif(Arrays.copyOfRange(file, exif, end));
      }
      at = type == START_OF_SCAN ? file.length : end;
    }
    throw ImageFaults.because("the file is cut short");
  }
}
