package dev.kitsmith;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.fonts.UserAgents;
import dev.kitsmith.internal.report.Diagnostics;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A project's built {@code manifest.json}: the name under which each file is published. It is
 * immutable, so a server reads it once and shares it.
 *
 * <pre>{@code
 * KitManifest manifest = KitManifest.read(Path.of("out/shop/manifest.json"));
 *
 * KitManifest.Asset css = manifest.stylesheet(request.getHeader("User-Agent"));
 * response.addHeader("Vary", "User-Agent");
 * model.put("href", "/ui/shop/" + css.file());
 * model.put("integrity", css.integrity());
 * }</pre>
 *
 * <p>This class needs none of Kitsmith's dependencies on the class path.
 */
public final class KitManifest {
  /**
   * One published file.
   *
   * @param file its path from the manifest's folder, with the content hash if there is one
   * @param size its length in bytes
   * @param integrity the value for an {@code integrity} attribute: {@code sha384-} and a digest
   */
  public record Asset(String file, long size, String integrity) {}

  /**
   * One file of a web font, as a stylesheet's {@code @font-face} rule describes it.
   *
   * @param minWeight the same as {@code maxWeight}, unless the font is variable
   * @param style {@code normal}, {@code italic}, or {@code oblique} with a range of angles
   * @param unicodeRange the characters that are taken from this file, such as {@code U+20-7E, U+A0}
   */
  public record Font(
      String family, int minWeight, int maxWeight, String style, String unicodeRange, Asset asset) {
    /** Whether a browser needs this file for any character of a text that is set in this face. */
    public boolean isNeededFor(String text) {
      for (String range : unicodeRange.replace("U+", "").split(", ", -1)) {
        int dash = range.indexOf('-');
        int first = Integer.parseInt(dash < 0 ? range : range.substring(0, dash), 16);
        int last = Integer.parseInt(range.substring(dash + 1), 16);
        if (text.codePoints().anyMatch(c -> first <= c && c <= last)) {
          return true;
        }
      }
      return false;
    }
  }

  /** The JSON5 reader is our own, and reads JSON too, so a server needs no Jackson. */
  private static final Path AS_JSON5 = Path.of("manifest.json5");

  private final SortedMap<String, Asset> assets;

  /** By the published name of the stylesheet. */
  private final Map<String, List<Font>> fonts;

  private KitManifest(SortedMap<String, Asset> assets, Map<String, List<Font>> fonts) {
    this.assets = assets;
    this.fonts = fonts;
  }

  /**
   * Reads a manifest from a file.
   *
   * @throws IOException if it cannot be read, or is not a manifest
   */
  public static KitManifest read(Path file) throws IOException {
    return parse(Files.readAllBytes(file), file.toString());
  }

  /**
   * Reads a manifest from a stream, and leaves that open.
   *
   * <pre>{@code
   * String name = "/META-INF/resources/kitsmith/shop/manifest.json";
   * try (InputStream in = Shop.class.getResourceAsStream(name)) {
   *   return KitManifest.read(in);
   * }
   * }</pre>
   *
   * @throws IOException if it cannot be read, or is not a manifest
   */
  public static KitManifest read(InputStream in) throws IOException {
    requireNonNull(in, "the stream is null: is the manifest on the class path, under that name?");
    return parse(in.readAllBytes(), "manifest.json");
  }

  /** The logical names, sorted: {@code styles.css}, {@code theme.dark.css} and so on. */
  public Set<String> names() {
    return Collections.unmodifiableSet(assets.keySet());
  }

  /**
   * The file that is published for a logical name.
   *
   * @throws NoSuchElementException if the name is not among {@link #names}
   */
  public Asset asset(String name) {
    Asset asset = assets.get(name);
    if (asset == null) {
      throw new NoSuchElementException("no file '" + name + "' in " + assets.keySet());
    }
    return asset;
  }

  /**
   * The stylesheet for a browser: {@code styles.windows.css} for desktop Windows if the project has
   * that variant, and {@code styles.css} otherwise.
   *
   * @param userAgent the {@code User-Agent} header, or null if the request has none
   */
  public Asset stylesheet(@Nullable String userAgent) {
    Asset windows = assets.get("styles." + UserAgents.WINDOWS_VARIANT + ".css");
    return windows != null && UserAgents.isDesktopWindows(userAgent)
        ? windows
        : asset("styles.css");
  }

  /**
   * The web fonts that a stylesheet declares; none for any other file. Preload only the few that a
   * page is sure to show:
   *
   * <pre>{@code
   * for (KitManifest.Font font : manifest.fonts(css)) {
   *   if (font.minWeight() <= 400 && 400 <= font.maxWeight()
   *       && font.style().equals("normal") && font.isNeededFor(title)) {
   *     response.addHeader(
   *         "Link", "</ui/shop/" + font.asset().file() + ">; rel=preload; as=font; crossorigin");
   *   }
   * }
   * }</pre>
   */
  public List<Font> fonts(Asset stylesheet) {
    return fonts.getOrDefault(stylesheet.file(), List.of());
  }

  private static KitManifest parse(byte[] json, String name) throws IOException {
    SourceText source = new SourceText(AS_JSON5, new String(json, UTF_8));
    Diagnostics diagnostics = new Diagnostics();
    Optional<KitManifest> manifest =
        diagnostics.attempt(() -> of(DataFiles.parse(source, diagnostics)));
    for (Diagnostic fault : diagnostics.sorted()) {
      if (fault.isError()) {
        Span span = fault.span();
        String place = span == null ? name : name + ":" + span.line() + ":" + span.column();
        throw new IOException(place + ": not a Kitsmith manifest: " + fault.message());
      }
    }
    return manifest.orElseThrow();
  }

  /** Later releases may add {@code $} keys, and members to an entry. */
  private static KitManifest of(Node root) {
    if (root.isNull()) {
      throw root.expected("a map");
    }
    SortedMap<String, Asset> assets = new TreeMap<>();
    for (Node.Entry entry : root.asMapping().entries()) {
      if (!entry.key().startsWith("$")) {
        Node.Mapping members = entry.value().asMapping();
        assets.put(
            entry.key(),
            new Asset(
                members.require("file").asText(),
                members.require("size").asInteger(0, Integer.MAX_VALUE),
                members.require("integrity").asText()));
      }
    }
    Map<String, List<Font>> fonts = new HashMap<>();
    assets.forEach(
        (name, asset) -> {
          List<Node> faces =
              root.asMapping().require(name).asMapping().read("fonts", Node::asList, List.of());
          fonts.put(
              asset.file(), faces.stream().map(face -> font(face.asMapping(), assets)).toList());
        });
    return new KitManifest(assets, fonts);
  }

  private static Font font(Node.Mapping face, Map<String, Asset> assets) {
    Asset asset = assets.get(face.require("file").asText());
    if (asset == null) {
      throw face.require("file").expected("a file of this manifest");
    }
    String weight = face.require("weight").asText();
    if (!weight.matches("\\d{1,4}( \\d{1,4})?")) {
      throw face.require("weight").expected("a weight, or two");
    }
    String ranges = face.require("unicodeRange").asText();
    for (String range : ranges.split(", ", -1)) {
      if (!range.matches("U\\+\\p{XDigit}{1,6}(-\\p{XDigit}{1,6})?")) {
        throw face.require("unicodeRange").expected("Unicode ranges");
      }
    }
    String[] ends = weight.split(" ", -1);
    return new Font(
        face.require("family").asText(),
        Integer.parseInt(ends[0]),
        Integer.parseInt(ends[ends.length - 1]),
        face.require("style").asText(),
        ranges,
        asset);
  }
}
