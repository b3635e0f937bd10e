package dev.kitsmith.internal.widgets;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.bem.Entity;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.blocks.Tech;
import dev.kitsmith.internal.blocks.content.ContentScanner;
import dev.kitsmith.internal.blocks.content.Usage;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.html.Html;
import dev.kitsmith.internal.html.Template;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What keeps a widget's place until it is drawn.
 *
 * @param file the markup of the highest level that has some
 * @param styles of all levels, lowest first
 */
public record Placeholder(@Nullable Path file, List<BlockFile> styles) {
  private static final Pattern LOAD =
      Pattern.compile("(?i)\\s(?:src|srcset|poster)=[\"']?([^\\s\"'>]+)");

  public static Placeholder of(Entity block, Library library) {
    Path markup = null;
    List<BlockFile> styles = new ArrayList<>();
    for (BlockFile file : library.files(block)) {
      switch (FileNames.of(file.path()).split("\\.", 2)[1]) {
        case "placeholder.html" -> markup = file.path();
        case "placeholder.scss", "placeholder.sass" ->
            styles.add(new BlockFile(block, Tech.SASS, file.path()));
        case "placeholder.css" -> styles.add(new BlockFile(block, Tech.CSS, file.path()));
        default -> {}
      }
    }
    return new Placeholder(markup, List.copyOf(styles));
  }

  /** Its markup, if it has any, and then its styles. */
  public List<Path> files() {
    return Stream.concat(Stream.ofNullable(file), styles.stream().map(BlockFile::path)).toList();
  }

  /** What its markup needs of the library. */
  public Usage usage(Convention naming, Inputs inputs, Diagnostics diagnostics) {
    return file == null
        ? Usage.EMPTY
        : new ContentScanner(inputs, diagnostics).scan(List.of(ListedPath.of(file)), naming);
  }

  /** The markup as its author wrote it, or else an empty root. */
  public Html markup(Entity block, Inputs inputs, Diagnostics diagnostics) {
    if (file == null) {
      return Template.load(Placeholder.class, "placeholder.html")
          .fill(Map.of("block", Html.text(block.block())));
    }
    SourceText source = inputs.text(file);
    for (Matcher load = LOAD.matcher(source.text()); load.find(); ) {
      if (Urls.isRelative(load.group(1))) {
        diagnostics.add(
            Code.RELATIVE_ADDRESS
                .warning("this would load relative to the host page")
                .at(new Span(source, load.start(1), load.end(1)))
                .withNote("write the address in full, or use url() in the placeholder's styles"));
      }
    }
    return Html.trusted(source.text());
  }
}
