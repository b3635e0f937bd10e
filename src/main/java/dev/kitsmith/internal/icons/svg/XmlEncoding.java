package dev.kitsmith.internal.icons.svg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.io.TextDecoder;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.StringTokenizer;

/** Decodes an XML file by its byte-order mark, or else by the encoding that it declares. */
public final class XmlEncoding {
  private static final int DECLARATION_BYTES = 200;

  private XmlEncoding() {}

  public static SourceText read(Path file, Inputs inputs) {
    byte[] bytes = inputs.textBytes(file);
    if (bytes.length > 1 && bytes[0] == 0x1F && bytes[1] == (byte) 0x8B) {
      throw new Fault(
          Code.ENCODING
              .error("this file is compressed")
              .in(file)
              .withNote("save it as plain SVG, not as SVGZ"));
    }
    String name = declaredIn(bytes);
    // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
    if (name.isEmpty() || name.regionMatches(true, 0, "utf", 0, 3)) {
      return TextDecoder.decode(file, bytes);
    }
    return new SourceText(file, new String(bytes, charset(name, file)));
  }

  private static String declaredIn(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), ISO_8859_1);
    int key = head.startsWith("<?xml") ? head.indexOf("encoding") : -1;
    int end = head.indexOf("?>");
    if (key < 0 || key > end) {
      return "";
    }
    StringTokenizer words =
        new StringTokenizer(head.substring(key + "encoding".length(), end), "=\"' \t\r\n");
    return words.hasMoreTokens() ? words.nextToken() : "";
  }

  private static Charset charset(String name, Path file) {
    try {
      Charset charset = Charset.forName(name);
      // Browsers read both of these as their superset.
      return charset.equals(ISO_8859_1) || charset.equals(US_ASCII)
          ? Charset.forName("windows-1252")
          : charset;
    } catch (IllegalArgumentException e) {
      throw new Fault(
          Code.ENCODING
              .error("this file declares the unknown encoding " + name)
              .in(file)
              .withNote("save it as UTF-8"));
    }
  }
}
