package dev.kitsmith.browser;

import dev.kitsmith.testing.Browser;
import dev.kitsmith.testing.Kits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A kit that holds only the runtime, in each preset naming. */
enum BemDomKit {
  ORIGIN("origin", "__", "_"),
  TWO_DASHES("two-dashes", "__", "--"),
  REACT("react", "-", "_");

  private final String naming;
  private final String elem;
  private final String mod;

  BemDomKit(String naming, String elem, String mod) {
    this.naming = naming;
    this.elem = elem;
    this.mod = mod;
  }

  /** Puts this naming's delimiters for {@code ::} and {@code ~}, as in {@code a::b~size_big}. */
  String spell(String text) {
    return text.replace("::", elem).replace("~", mod);
  }

  /**
   * Opens a page with the runtime, a script and then the markup, building in {@code folder} once.
   */
  void open(Browser browser, Path folder, String markup, String script) {
    Path kit = folder.resolve(naming);
    Site site = Files.exists(kit) ? new Site(kit.resolve("out/default")) : build(kit);
    String head = "<script src=scripts.js></script><script>const log = [];" + script + "</script>";
    browser.open(site.page(List.of(), spell(head + markup)));
  }

  /** What the page has pushed to its {@code log}, as text. */
  List<String> log(Browser browser) {
    return ((List<?>) browser.run("return log.map(String)")).stream().map(String::valueOf).toList();
  }

  /** The bundle that {@link #open} built. */
  String script(Path folder) {
    return Kits.read(folder.resolve(naming), "out/default/scripts.js");
  }

  private Site build(Path kit) {
    Path runtime = Site.SAMPLE_KIT.resolve("blocks/bem-dom");
    for (String path : Kits.snapshot(runtime).keySet()) {
      Kits.write(kit, "blocks/" + rename("bem-dom/" + path), Kits.read(runtime, path));
    }
    return Site.build(Kits.write(kit, "kitsmith.yaml", "naming: " + naming));
  }

  /** Under react a dash starts an element, so the block needs another name. */
  private String rename(String path) {
    return this == REACT
        ? path.replace("bem-dom", "BemDom").replace("/__", "/").replace("__", "-")
        : path;
  }
}
