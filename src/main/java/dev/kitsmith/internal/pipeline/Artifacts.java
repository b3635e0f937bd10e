package dev.kitsmith.internal.pipeline;

import static java.util.Objects.requireNonNull;

import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.io.Digests;
import dev.kitsmith.internal.kit.Design;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.webfonts.WebFace;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * Names the files of one project.
 *
 * @param hashed whether the project asks for content hashes in names
 */
record Artifacts(boolean hashed, Inputs inputs) {
  static final String MANIFEST = "manifest.json";

  static Artifacts of(Design design, Inputs inputs) {
    return new Artifacts(design.settings().css().hash(), inputs);
  }

  /**
   * A file that pages link to, and whose name therefore takes a hash if the project asks for one.
   */
  Artifact linked(String logicalName, byte[] bytes) {
    return artifact(logicalName, bytes, hashed);
  }

  /** A file whose name has a hash already, or must not change. */
  Artifact asNamed(String name, byte[] bytes) {
    return artifact(name, bytes, false);
  }

  /** The sheets of the sprite, the icon font and the symbols. */
  List<Artifact> icons(Design design) {
    List<Artifact> icons = new ArrayList<>();
    design.sprite().sheets().forEach(sheet -> icons.add(linked(sheet.name(), sheet.bytes())));
    design.glyphs().files().forEach((name, bytes) -> icons.add(linked(name, bytes)));
    return icons;
  }

  /** Gives the name under which one of the {@link #icons} is written, from its logical name. */
  UnaryOperator<String> iconNames(Design design) {
    Map<String, String> names = names(icons(design));
    return name -> requireNonNull(names.get(name), name);
  }

  /** The name under which each is written, by its logical name. */
  static Map<String, String> names(List<Artifact> artifacts) {
    Map<String, String> names = new HashMap<>();
    artifacts.forEach(artifact -> names.put(artifact.logicalName(), artifact.name()));
    return names;
  }

  /** The text of {@code manifest.json}. */
  static String manifest(List<Artifact> artifacts) {
    SortedMap<String, Object> manifest = new TreeMap<>();
    for (Artifact each : artifacts) {
      Map<String, Object> entry =
          Json.object(
              "file", each.name(), "size", each.bytes().length, "integrity", each.integrity());
      if (!each.fonts().isEmpty()) {
        entry.put("fonts", each.fonts().stream().map(WebFace::json).toList());
      }
      manifest.put(each.logicalName(), entry);
    }
    return Json.pretty(manifest);
  }

  private Artifact artifact(String logicalName, byte[] bytes, boolean withHash) {
    byte[] digest = inputs.get(new HashBytes(bytes));
    String name = withHash ? Digests.inName(logicalName, digest) : logicalName;
    return new Artifact(
        logicalName,
        name,
        bytes,
        "sha384-" + Base64.getEncoder().encodeToString(digest),
        List.of());
  }

  @SuppressWarnings("ArrayRecordComponent") // The same array is all that the key asks for.
  private record HashBytes(byte[] bytes) implements Query<byte[]> {
    @Override
    public List<?> key() {
      return List.of(new Identity(bytes));
    }

    @Override
    public byte[] compute(Inputs inputs, Diagnostics diagnostics) {
      return Digests.sha384(bytes);
    }
  }
}
