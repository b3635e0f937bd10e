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

  /** The JSON5 reader is our own, and reads JSON too, so a server needs no Jackson. */
  private static final Path AS_JSON5 = Path.of("manifest.json5");

  private final SortedMap<String, Asset> assets;

  private KitManifest(SortedMap<String, Asset> assets) {
    this.assets = assets;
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
    return new KitManifest(assets);
  }
}
