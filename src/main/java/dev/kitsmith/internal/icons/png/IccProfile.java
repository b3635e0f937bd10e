package dev.kitsmith.internal.icons.png;

import dev.kitsmith.internal.icons.png.IccReader.Malformed;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An embedded ICC profile, of version 2 or 4.
 *
 * @param grey whether it describes grey samples only
 * @param space empty if the profile is for samples that a PNG cannot have, such as CMYK
 */
record IccProfile(boolean grey, Optional<PngColorSpace> space) {
  private static final int DEVICE_SPACE_AT = 16;
  private static final int CONNECTION_SPACE_AT = 20;
  private static final int SIGNATURE_AT = 36;
  private static final int TAGS_AT = 128;

  /** Parses a profile; empty if the bytes are not a usable one. */
  static Optional<IccProfile> read(byte[] bytes) {
    try {
      return Optional.of(read(new IccReader(bytes, 0)));
    } catch (Malformed e) {
      return Optional.empty();
    }
  }

  /** The colour space of an image with this profile. Only a grey image can have a grey one. */
  Optional<PngColorSpace> colorSpace(boolean greyImage) {
    return grey && !greyImage ? Optional.empty() : space;
  }

  private static IccProfile read(IccReader start) throws Malformed {
    if (!start.ahead(SIGNATURE_AT).tag().equals("acsp")) {
      throw new Malformed();
    }
    Map<String, IccReader> tags = tags(start);
    boolean lab = start.ahead(CONNECTION_SPACE_AT).tag().equals("Lab ");
    return switch (start.ahead(DEVICE_SPACE_AT).tag()) {
      case "GRAY" ->
          new IccProfile(
              true, Optional.of(PngColorSpace.of(at(tags, "kTRC").curve(), Primaries.D50)));
      case "RGB " -> new IccProfile(false, Optional.of(rgb(tags, lab)));
      default -> new IccProfile(false, Optional.empty());
    };
  }

  private static Map<String, IccReader> tags(IccReader start) throws Malformed {
    Map<String, IccReader> tags = new HashMap<>();
    IccReader table = start.ahead(TAGS_AT);
    for (int left = table.int32(); left > 0; left--) {
      tags.putIfAbsent(table.tag(), start.ahead(table.int32()));
      table = table.ahead(4); // Skip the length, which the tag's data repeats.
    }
    return tags;
  }

  private static IccReader at(Map<String, IccReader> tags, String name) throws Malformed {
    IccReader tag = tags.get(name);
    if (tag == null) {
      throw new Malformed();
    }
    return tag;
  }

  private static PngColorSpace rgb(Map<String, IccReader> tags, boolean lab) throws Malformed {
    IccReader table = tags.getOrDefault("A2B0", tags.get("A2B1"));
    if (table != null) {
      return IccTables.read(table, lab);
    }
    double[] r = at(tags, "rXYZ").ahead(8).fixed(3);
    double[] g = at(tags, "gXYZ").ahead(8).fixed(3);
    double[] b = at(tags, "bXYZ").ahead(8).fixed(3);
    return new PngColorSpace(
        List.of(at(tags, "rTRC").curve(), at(tags, "gTRC").curve(), at(tags, "bTRC").curve()),
        List.of(new ColorMatrix(r[0], g[0], b[0], r[1], g[1], b[1], r[2], g[2], b[2])));
  }
}
