package dev.kitsmith.internal.cli;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.blocks.SelectEntities;
import dev.kitsmith.internal.blocks.Selection;
import dev.kitsmith.internal.blocks.StackLevels;
import dev.kitsmith.internal.blocks.content.ContentScanner;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.data.Json;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code kitsmith bem files}. */
final class BemFilesCommand implements Command {
  private static final Option LEVEL = new Option("--level", "DIR", "a level; repeat, lowest first");
  private static final Option TECH =
      new Option("--tech", "SUFFIX", "js, post.css...; the default, css, lists Sass files too");

  @Override
  public Syntax syntax() {
    return new Syntax(
        "bem files",
        List.of("PAGE..."),
        "Print the block files that pages need, in order",
        List.of(LEVEL, NamingOption.OPTION, TECH, Option.STRICT, Option.JSON));
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    Diagnostics diagnostics = new Diagnostics();
    List<BlockFile> files = select(arguments, diagnostics);
    CommandResult result = new CommandResult(arguments, terminal, diagnostics.sorted());
    if (result.failed()) {
      return result.finish(Map.of(), "");
    }
    List<String> paths = new ArrayList<>();
    StringBuilder lines = new StringBuilder();
    for (BlockFile file : files) {
      String path = terminal.show(file.path());
      paths.add(path);
      lines.append(path).append('\n');
    }
    if (!arguments.has(Option.JSON)) {
      terminal.out().print(lines);
    }
    return result.finish(Json.object("files", paths), "");
  }

  private static List<BlockFile> select(Arguments arguments, Diagnostics diagnostics) {
    if (!arguments.has(LEVEL)) {
      throw arguments.wrong("--level DIR is missing");
    }
    String tech = arguments.value(TECH).orElse("css");
    if (tech.isEmpty() || tech.startsWith(".")) {
      throw arguments.wrong("--tech takes what follows the first dot, such as css or post.css");
    }
    Convention convention = NamingOption.read(arguments);
    List<ListedPath> levels =
        arguments.all(LEVEL).stream().map(arguments::resolve).map(ListedPath::of).toList();
    List<ListedPath> pages =
        arguments.operands().stream().map(arguments::resolve).map(ListedPath::of).toList();
    Inputs inputs = new Inputs();
    Usage content = new ContentScanner(inputs, diagnostics).scan(pages, convention);
    Library library = inputs.get(new StackLevels(levels, convention), diagnostics);
    library.strays().forEach(stray -> diagnostics.add(stray.warning()));
    Selection selection =
        inputs.get(new SelectEntities(library, content, Usage.EMPTY, Set.of(), tech), diagnostics);
    // A build takes vanilla.js for js too, but here each suffix is asked for by itself.
    return selection.files().stream()
        .filter(file -> file.tech().isStyle() || file.suffix().equals(tech))
        .toList();
  }
}
