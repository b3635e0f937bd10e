package dev.kitsmith.internal.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Fault;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;

/** Turns a file's bytes into text. UTF-8, UTF-16 and UTF-32 are read; a code page is refused. */
public final class TextDecoder {
  private static final int FIRST_LINE = 256;
  private static final char REPLACEMENT = 0xFFFD;
  private static final String BYTE_ORDER_MARK = String.valueOf((char) 0xFEFF);

  private TextDecoder() {}

  public static SourceText decode(Path file, byte[] bytes) {
    Charset charset = charsetOf(bytes);
    String text = new String(bytes, charset);
    if (text.indexOf(REPLACEMENT) >= 0) {
      refuseMalformed(file, bytes, charset, text);
    }
    return new SourceText(file, text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text);
  }

  /** Without a byte-order mark, the zero bytes of a first ASCII character give the encoding. */
  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    int first = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    boolean wide = bytes.length >= 4;
    if (first == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0)) {
      return wide && bytes[2] == 0 && bytes[3] == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    if (first == 0xFEFF || bytes[0] == 0) {
      return wide && first == 0 ? Charset.forName("UTF-32BE") : UTF_16BE;
    }
    return charsetOfLineBreak(bytes);
  }

  /** Text that starts in another script still has a zero byte in its first line break. */
  private static Charset charsetOfLineBreak(byte[] bytes) {
    for (int at = 0; at + 1 < Math.min(bytes.length, FIRST_LINE); at += 2) {
      if (bytes[at] == '\n' && bytes[at + 1] == 0) {
        return UTF_16LE;
      }
      if (bytes[at] == 0 && bytes[at + 1] == '\n') {
        return UTF_16BE;
      }
    }
    return UTF_8;
  }

  private static void refuseMalformed(Path file, byte[] bytes, Charset charset, String text) {
    CharBuffer decoded = CharBuffer.allocate(text.length());
    if (charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError()) {
      int at = Math.min(decoded.position(), text.length() - 1);
      throw new Fault(
          Code.ENCODING
              .error("this file is not valid " + charset.name())
              .at(new Span(new SourceText(file, text), at, at + 1))
              .withNote("it may be in a legacy code page such as Windows-1252; save it as UTF-8"));
    }
  }

  /**
   * The bytes of a text in the encoding of an {@code original} file, with its byte-order mark if it
   * has one.
   */
  public static byte[] encodeLike(byte[] original, String text) {
    Charset charset = charsetOf(original);
    byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
    boolean marked = Arrays.equals(mark, Arrays.copyOf(original, mark.length));
    return (marked ? BYTE_ORDER_MARK + text : text).getBytes(charset);
  }
}
