package dev.kitsmith.fuzz;

import static dev.kitsmith.fuzz.Fuzzer.pick;
import static dev.kitsmith.fuzz.Fuzzer.sound;
import static dev.kitsmith.fuzz.Fuzzer.source;
import static dev.kitsmith.fuzz.Fuzzer.spoil;
import static dev.kitsmith.testing.TestPng.GREY;
import static dev.kitsmith.testing.TestPng.GREY_ALPHA;
import static dev.kitsmith.testing.TestPng.PALETTE;
import static dev.kitsmith.testing.TestPng.RGB;
import static dev.kitsmith.testing.TestPng.RGBA;
import static dev.kitsmith.testing.TestPng.bytesOf;
import static dev.kitsmith.testing.TestPng.deflate;
import static dev.kitsmith.testing.TestPng.ints;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kitsmith.internal.icons.font.Glyph;
import dev.kitsmith.internal.icons.font.IconFont;
import dev.kitsmith.internal.icons.minify.SvgMinifier;
import dev.kitsmith.internal.icons.outline.CurrentColor;
import dev.kitsmith.internal.icons.outline.Outline;
import dev.kitsmith.internal.icons.outline.Outlines;
import dev.kitsmith.internal.icons.png.Bitmap;
import dev.kitsmith.internal.icons.png.PngEncoder;
import dev.kitsmith.internal.icons.png.PngFile;
import dev.kitsmith.internal.icons.svg.SvgDocument;
import dev.kitsmith.internal.icons.svg.Symbols;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.testing.Kits;
import dev.kitsmith.testing.TestPng;
import dev.kitsmith.testing.TestProfiles;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.helpers.DefaultHandler;

/** Spoiled pictures and drawings. */
class IconFuzzTest {
  private static final Path RESOURCES = Path.of("src/test/resources");
  private static final int[][] FORMATS = {
    {GREY, 1},
    {GREY, 4},
    {GREY, 16},
    {RGB, 8},
    {RGB, 16},
    {PALETTE, 2},
    {PALETTE, 8},
    {GREY_ALPHA, 8},
    {RGBA, 8},
    {RGBA, 16}
  };
  private static final List<byte[]> PROFILES = List.copyOf(TestProfiles.all().values());
  private static final List<Map.Entry<String, byte[]>> CHUNKS =
      List.of(
          Map.entry("gAMA", ints(55_000)),
          Map.entry("cHRM", ints(31_270, 32_900, 68_000, 32_000, 26_500, 69_000, 15_000, 6_000)),
          Map.entry("cICP", bytesOf(12, 13, 0, 1)),
          Map.entry("sRGB", bytesOf(0)),
          Map.entry("tRNS", bytesOf(0, 1, 0, 2, 0, 3)),
          Map.entry("eXIf", ints(0x4D4D002A, 8, 0x10112, 0x30000, 0x10006, 0, 0)),
          Map.entry("eXIf", ints(0x49492A00, 8 << 24, 0x1001201, 0x3000100, 0x700, 0, 0)));

  @Test
  void aPngThatIsReadSurvivesEncoding() throws Exception {
    Fuzzer.run(
        "PNG",
        2000,
        IconFuzzTest::png,
        file -> {
          PngFile png = PngFile.read(file);
          Bitmap pixels = png.decode();
          assertThat(List.of(pixels.width(), pixels.height()))
              .containsExactly(png.width(), png.height());
          assertThat(PngFile.read(PngEncoder.encode(pixels)).decode()).isEqualTo(pixels);
          return true;
        });
  }

  @Test
  void aDrawingGivesWellFormedSymbolsAndAFont() throws Exception {
    SAXParser xml = SAXParserFactory.newDefaultNSInstance().newSAXParser();
    Fuzzer.run(
        "SVG",
        600,
        new Texts(drawings()),
        text -> {
          Diagnostics diagnostics = new Diagnostics();
          SvgDocument document = SvgDocument.parse(source("a.svg", text), diagnostics);
          String symbols =
              Symbols.sprite(
                  List.of(
                      Symbols.symbol(
                          "a", SvgMinifier.minify(CurrentColor.apply(document)), diagnostics)));
          assertThat(symbols).doesNotContain("<!DOCTYPE");
          xml.parse(new ByteArrayInputStream(symbols.getBytes(UTF_8)), new DefaultHandler());
          Outline outline = Outlines.of(document, diagnostics);
          Glyph glyph = Glyph.of(outline);
          assertThat(sound(() -> IconFont.woff2(new TreeMap<>(Map.of(0xE000, glyph)))))
              .startsWith("wOF2".getBytes(US_ASCII));
          return true;
        });
  }

  /** On a coarse grid, curves often touch or coincide, which is what is hard to cut. */
  @Test
  void shapesThatTouchAreCutInsideTheirFrame() throws Exception {
    Fuzzer.run(
        "touching shapes",
        150,
        random ->
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 12 12'><clipPath id='c'>"
                + shape(random)
                + "</clipPath><mask id='m' mask-type='alpha'>"
                + shape(random)
                + "</mask><g clip-path='url(#c)'><g mask='url(#m)'>"
                + shape(random)
                + "</g>"
                + shape(random)
                + "</g></svg>",
        text -> {
          Diagnostics diagnostics = new Diagnostics();
          Outline outline =
              Outlines.of(SvgDocument.parse(source("a.svg", text), diagnostics), diagnostics);
          Path2D polygon = new Path2D.Double();
          polygon.append(outline.path().getPathIterator(null, 0.001), false);
          Rectangle2D bounds = polygon.getBounds2D();
          assertThat(
                  List.of(bounds.getMinX(), bounds.getMinY(), bounds.getMaxX(), bounds.getMaxY()))
              .allMatch(edge -> edge > -0.01 && edge < 1.01);
          return !bounds.isEmpty();
        });
  }

  private static String shape(Random random) {
    String shape =
        pick(
                List.of(
                    "<circle cx='?' cy='?' r='?'",
                    "<ellipse cx='?' ry='?' rx='?'",
                    "<rect width='12' height='12' rx='?'",
                    "<rect x='?' y='?' width='?' height='?' rx='?'",
                    "<path fill-rule='evenodd' d='M? ?a? ? 0 1 1 ? ?Q? ? ? ?C? ? ? ? ? ?z'"),
                random)
            + pick(
                List.of(
                    "/>",
                    "/>",
                    " fill='#fff'/>",
                    " fill='none' stroke='#000' stroke-width='?' stroke-linejoin='round'/>",
                    " transform='rotate(90 6 6)'/>"),
                random);
    return Pattern.compile("\\?").matcher(shape).replaceAll(hole -> "" + random.nextInt(10));
  }

  private static List<String> drawings() {
    List<String> drawings = new ArrayList<>(Kits.snapshot(RESOURCES.resolve("svg")).values());
    String open =
        "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' ";
    for (String line :
        Kits.read(RESOURCES, "outlines.txt").lines().filter(line -> line.contains("<")).toList()) {
      String body = line.substring(line.indexOf('<'));
      drawings.add(
          body.startsWith("<svg ")
              ? open + body.substring("<svg ".length())
              : open + "viewBox='0 0 24 24'>" + body + "</svg>");
    }
    drawings.addAll(Kits.read(Texts.SAMPLES, "drawings.txt").lines().toList());
    return drawings;
  }

  /** Spoils what lies under the compression and the checksums, which would refuse nearly all. */
  private static byte[] png(Random random) {
    int[] format = FORMATS[random.nextInt(FORMATS.length)];
    TestPng png =
        TestPng.noise(
                1 + random.nextInt(9),
                1 + random.nextInt(9),
                format[0],
                format[1],
                random.nextLong())
            .interlaced(random.nextBoolean());
    while (random.nextBoolean()) {
      Map.Entry<String, byte[]> chunk = pick(CHUNKS, random);
      png.with(
          chunk.getKey(),
          random.nextBoolean() ? chunk.getValue() : spoil(chunk.getValue(), random));
    }
    return switch (random.nextInt(4)) {
      case 0 -> withChecksums(spoil(png.bytes(), random));
      case 1 -> png.withPixelData(deflate(spoil(new byte[random.nextInt(700)], random)));
      default ->
          png.with("iCCP", TestProfiles.embed(spoil(pick(PROFILES, random), random))).bytes();
    };
  }

  private static byte[] withChecksums(byte[] png) {
    ByteBuffer buffer = ByteBuffer.wrap(png);
    for (int at = 8; at + 12 <= png.length; ) {
      int length = buffer.getInt(at);
      if (length < 0 || length > png.length - at - 12) {
        break;
      }
      CRC32 crc = new CRC32();
      crc.update(png, at + 4, length + 4);
      buffer.putInt(at + 8 + length, (int) crc.getValue());
      at += length + 12;
    }
    return png;
  }
}
