package dev.kitsmith.internal.inspect.visual;

import dev.kitsmith.bem.Convention;
import dev.kitsmith.internal.blocks.BlockFile;
import dev.kitsmith.internal.blocks.Library;
import dev.kitsmith.internal.blocks.Tech;
import dev.kitsmith.internal.pipeline.BundleSelection;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.script.ScriptOutline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The scripts of a bundle. A page loads them all, but most wait for their own block, or for another
 * script to call them.
 */
final class BlockScripts {
  private static final Pattern WORD = Pattern.compile("[-\\w[^\\p{ASCII}]]+");

  /**
   * A script, or a template that scripts can render.
   *
   * @param name the same in both versions of a kit, wherever the file lies
   * @param words those in its strings, any of which may become a class
   */
  private record Source(
      String name, String block, String text, ScriptOutline outline, Set<String> words) {
    /** A script that looks for its own block is taken to do nothing where it finds none. */
    boolean startsAmong(Set<String> classes) {
      return outline.runsAtLoad()
          && (!selects(block) || classes.stream().anyMatch(this::mayLookFor));
    }

    private boolean mayLookFor(String className) {
      return words.contains(className)
          && (selects(className) || outline.strings().contains(className));
    }

    private boolean selects(String className) {
      return outline.strings().stream().anyMatch(string -> string.contains("." + className));
    }
  }

  /**
   * What scripts can do to one document.
   *
   * @param texts of the files that have a part in it, by name and in order
   * @param blocks those that scripts may draw or change the modifiers of
   * @param words any of these may become a class, or name a property or an animation
   */
  record Reach(Map<String, String> texts, Set<String> blocks, Set<String> words) {}

  private final List<Source> scripts = new ArrayList<>();
  private final List<Source> templates = new ArrayList<>();
  private final Convention naming;

  BlockScripts(BundleSelection selection, Library library, Inputs inputs) {
    this.naming = library.convention();
    selection.scripts().files().forEach(file -> scripts.add(read(file, inputs)));
    for (Tech tech : List.of(Tech.TEMPLATE, Tech.BEMHTML)) {
      library.files(tech).forEach(file -> templates.add(read(file, inputs)));
    }
  }

  private Source read(BlockFile file, Inputs inputs) {
    String text = inputs.text(file.path()).text().replace("\r\n", "\n").strip();
    ScriptOutline outline = inputs.get(new Outline(text));
    return new Source(
        naming.stringify(file.entity()) + "." + file.suffix(),
        file.entity().block(),
        text,
        outline,
        words(file.tech() == Tech.TEMPLATE ? text : String.join(" ", outline.strings())));
  }

  /** The texts of one block's own scripts. */
  Map<String, String> textsOf(String block) {
    return texts(scripts.stream().filter(script -> script.block().equals(block)).toList());
  }

  /**
   * Follows names from script to script.
   *
   * @param classes those of the markup
   * @param inline the markup's own scripts, handlers and {@code data-bem} attributes
   */
  Reach reach(Set<String> classes, String inline) {
    Set<String> words = words(inline);
    Set<String> names = new HashSet<>(words);
    Set<String> blocks = blocksOf(classes);
    Set<Source> active = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int known = -1; known < active.size(); ) {
      known = active.size();
      blocks.addAll(blocksOf(words));
      for (Source script : scripts) {
        ScriptOutline outline = script.outline();
        boolean acts =
            blocks.contains(script.block())
                || script.startsAmong(classes)
                || !Collections.disjoint(blocksOf(outline.registered()), blocks)
                || !Collections.disjoint(outline.registered(), words)
                || !Collections.disjoint(outline.declared(), names);
        if (acts && active.add(script)) {
          words.addAll(script.words());
          names.addAll(outline.names());
        }
      }
      for (Source template : active.isEmpty() && inline.isBlank() ? List.<Source>of() : templates) {
        if (blocks.contains(template.block()) && active.add(template)) {
          words.addAll(template.words());
        }
      }
    }
    // An edit can make any script that runs at load act on any page.
    List<Source> sources =
        Stream.concat(
                scripts.stream().filter(it -> active.contains(it) || it.outline().runsAtLoad()),
                templates.stream().filter(active::contains))
            .toList();
    Set<String> scripted = blocksOf(words);
    active.forEach(source -> scripted.add(source.block()));
    return new Reach(texts(sources), scripted, words);
  }

  private static Map<String, String> texts(List<Source> sources) {
    Map<String, String> texts = new LinkedHashMap<>();
    sources.forEach(source -> texts.merge(source.name(), source.text(), String::concat));
    return texts;
  }

  private Set<String> blocksOf(Set<String> words) {
    Set<String> blocks = new HashSet<>();
    words.forEach(word -> naming.parse(word).ifPresent(entity -> blocks.add(entity.block())));
    return blocks;
  }

  private static Set<String> words(String text) {
    return WORD.matcher(text)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private record Outline(String script) implements Query<ScriptOutline> {
    @Override
    public List<?> key() {
      return List.of(script);
    }

    @Override
    public ScriptOutline compute(Inputs inputs, Diagnostics diagnostics) {
      return ScriptOutline.of(script);
    }
  }
}
