package dev.kitsmith.internal.inspect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.icons.Sprite;
import dev.kitsmith.internal.icons.glyphs.Glyphs;
import dev.kitsmith.internal.icons.png.Bitmap;
import dev.kitsmith.internal.icons.png.PngFile;
import dev.kitsmith.internal.inspect.Fact.Aspect;
import dev.kitsmith.internal.inspect.Fact.Kind;
import dev.kitsmith.internal.io.Digests;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.webfonts.FaceFiles;
import dev.kitsmith.internal.webfonts.WebFamily;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Lists what a kit's icons, blocks and pages give. Files count by their content, not by their
 * place.
 */
final class FileFacts {
  private final Inputs inputs;

  FileFacts(Inputs inputs) {
    this.inputs = inputs;
  }

  /** The faces that the {@code fonts} setting offers, whether or not a stylesheet uses them. */
  List<Fact> faces(Site site) {
    List<Fact> facts = new ArrayList<>();
    for (WebFamily family : site.design().webFonts().families().values()) {
      for (FaceFiles face : family.faces()) {
        String name =
            family.name()
                + " "
                + face.weight().replace(' ', '-')
                + (face.italic() ? " italic" : "")
                + (face.width() == 100 ? "" : " " + Css.number(face.width()) + "%");
        List<Path> paths = face.members().stream().map(member -> member.file().path()).toList();
        facts.add(new Fact(Kind.FACE, name, null, Map.of("files", digest(paths))));
      }
    }
    return facts;
  }

  List<Fact> icons(Site site) {
    List<Fact> facts = new ArrayList<>();
    for (Sprite.Icon icon : site.design().sprite().icons()) {
      String size = icon.cell().width() + "x" + icon.cell().height();
      Map<String, Aspect> aspects =
          new TreeMap<>(Map.of("size", Aspect.of(size), "image", digest(site.icons().files(icon))));
      facts.add(
          new Fact(Kind.ICON, icon.name() + (icon.inverted() ? " inverted" : ""), size, aspects));
    }
    site.glyphs()
        .byName()
        .forEach((name, file) -> facts.add(glyph(name, file, site.design().glyphs())));
    return facts;
  }

  private Fact glyph(String name, Path file, Glyphs glyphs) {
    Map<String, Aspect> aspects = new TreeMap<>(Map.of("image", digest(List.of(file))));
    Integer point = glyphs.codePoints().get(name);
    String code = point == null ? null : "U+" + Integer.toHexString(point).toUpperCase(Locale.ROOT);
    if (code != null) {
      aspects.put("code point", Aspect.fixed(code));
    }
    if (glyphs.hasSymbols()) {
      aspects.put("symbol", Aspect.fixed("#" + name));
    }
    return new Fact(Kind.GLYPH, name, code, aspects);
  }

  /**
   * The entities in the bundle, and those that stay in pages and widgets alone. A generated one
   * counts only if {@code other} generates it too; else its font style, breakpoint or icon tells
   * the story.
   *
   * @param naming one for both sides, so that a new naming does not replace every entity
   */
  List<Fact> entities(Site site, Site other, Convention naming) {
    List<Fact> facts = new ArrayList<>();
    for (Entity entity : site.entities()) {
      List<BlockFile> files = site.files(entity);
      boolean shared = site.generated().contains(entity) && other.generated().contains(entity);
      List<Path> templates = site.templates(entity);
      boolean built = site.bundles(entity) || (isAside(entity, site) && isAside(entity, other));
      if (built && (shared || !files.isEmpty() || !templates.isEmpty())) {
        Map<Boolean, List<Path>> byStyle =
            files.stream()
                .collect(
                    Collectors.partitioningBy(
                        file -> file.tech().isStyle(),
                        Collectors.mapping(BlockFile::path, Collectors.toList())));
        Map<String, Aspect> aspects = new TreeMap<>();
        byStyle.forEach((style, paths) -> aspects.put(style ? "styles" : "scripts", digest(paths)));
        aspects.put("template", digest(templates));
        facts.add(new Fact(Kind.ENTITY, naming.stringify(entity), null, aspects));
      }
    }
    return facts;
  }

  /** The files of the {@code styles} setting. */
  List<Fact> stylesheets(Site site) {
    List<Fact> facts = new ArrayList<>();
    site.stylesheets()
        .forEach(
            (name, file) ->
                facts.add(
                    new Fact(
                        Kind.STYLESHEET, name, null, Map.of("source", digest(List.of(file))))));
    return facts;
  }

  private static boolean isAside(Entity entity, Site site) {
    return !site.bundles(entity) && !site.sidesWith(entity).isEmpty();
  }

  /**
   * Nothing else loads a page's or a widget's bundle, so an entity that leaves one breaks nothing.
   */
  List<Fact> pagesAndWidgets(Site site) {
    List<Fact> facts = new ArrayList<>();
    for (SideBundle side : site.sides()) {
      Map<String, Aspect> aspects = new TreeMap<>();
      aspects.put("entities", Aspect.digest(side.entities().toString()));
      if (side.kind() == Kind.PAGE) {
        aspects.put("source", digest(side.sources()));
      } else {
        aspects.put("placeholder", digest(side.sources()));
        aspects.putAll(Facts.widget(site, side.name()));
      }
      facts.add(new Fact(side.kind(), side.name(), null, aspects));
    }
    return facts;
  }

  private Aspect digest(List<Path> files) {
    return Aspect.digest(
        files.stream()
            .map(file -> inputs.get(new HashContent(file)))
            .collect(Collectors.joining()));
  }

  private record HashContent(Path file) implements Query<String> {
    @Override
    public List<?> key() {
      return List.of(file);
    }

    @Override
    public String compute(Inputs inputs, Diagnostics diagnostics) {
      return HexFormat.of().formatHex(Digests.sha384(content(file, inputs)));
    }
  }

  /** A PNG that was only compressed anew is the same, as is text with other line ends. */
  private static byte[] content(Path file, Inputs inputs) {
    return switch (FileNames.extension(file)) {
      case "png" -> {
        Bitmap pixels = PngFile.read(inputs.bytes(file)).decode();
        yield pixels.rows(0, pixels.height());
      }
      case "svg", "css", "scss", "sass", "js", "html", "json", "yaml", "yml" ->
          new String(inputs.bytes(file), ISO_8859_1)
              .replace("\r\n", "\n")
              .strip()
              .getBytes(ISO_8859_1);
      default -> inputs.bytes(file);
    };
  }
}
