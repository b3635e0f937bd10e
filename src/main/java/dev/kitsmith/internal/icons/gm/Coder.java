package dev.kitsmith.internal.icons.gm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.kitsmith.internal.icons.png.ImageFaults;
import java.nio.file.Path;

/**
 * The formats that gm is allowed to read, by its names for them. Without an explicit format it
 * would guess from a file's content, and run a script in MVG, MSL or SVG.
 */
enum Coder {
  PNG("\\x89PNG"),
  JPEG("\\xFF\\xD8\\xFF"),
  GIF("GIF8[79]a"),
  WEBP("RIFF....WEBP"),
  BMP("BM"),
  ICO("\\x00\\x00\\x01\\x00"),
  TIFF("II[*+]\\x00|MM\\x00[*+]"),
  AVIF("....ftypavi[fs]");

  private static final int LONGEST_SIGNATURE = 12;

  private final String signature;

  Coder(String signature) {
    this.signature = "(?s)(?:" + signature + ").*";
  }

  static Coder of(byte[] file) {
    String start = new String(file, 0, Math.min(file.length, LONGEST_SIGNATURE), ISO_8859_1);
    for (Coder coder : values()) {
      if (start.matches(coder.signature)) {
        return coder;
      }
    }
    throw ImageFaults.because(
        file.length == 0
            ? "the file is empty"
            : "it is not a PNG, JPEG, GIF, WebP, BMP, ICO, TIFF or AVIF file");
  }

  /** The argument by which gm reads a file in this format and no other. */
  String argument(Path file) {
    return name() + ":" + file;
  }
}
