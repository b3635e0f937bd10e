package dev.kitsmith.internal.starter;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.guide.Index;
import dev.kitsmith.internal.kit.Settings;
import org.jspecify.annotations.Nullable;

/** A project to add to a kit. It is one file, since Git keeps no empty folder. */
public record NewProject(String name, @Nullable Brand brand) {
  /** What a kit without projects is built as, and so what keeps that output in its place. */
  static final NewProject DEFAULT = new NewProject("default", null);

  /** Reads a name that can be a folder's and a part of an address. */
  public static String readName(Node node) {
    String name = node.asText();
    if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._-]{0,63}") || name.endsWith(".")) {
      throw node.expected("a name such as shop or shop-2, of up to 64 letters and digits");
    }
    if (name.equalsIgnoreCase(Index.PAGE)) {
      throw node.expected("a name that the list of projects in the output does not have");
    }
    return name;
  }

  String path() {
    return "projects/" + name + "/" + (brand == null ? Settings.FILE : Brand.FILE);
  }

  String text() {
    if (brand != null) {
      return "# Only what differs from the kit's tokens. Those that refer to the brand follow it.\n"
          + ("color:\n  brand: '" + brand.css() + "'\n");
    }
    return """
        # This folder is one site. It holds only what differs from the kit: settings in this file,
        # and tokens/, icons/, blocks/ or pages/ beside it.
        """;
  }
}
