package dev.kitsmith.internal.lint;

import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.blocks.StyleFiles;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssParser;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A stylesheet, a template or a script, as its text shows it.
 *
 * @param bundled whether Kitsmith builds it, so that in Sass the members are there
 * @param statements the declarations and other statements of its CSS or Sass
 * @param embedded the CSS of a template's {@code <style>} elements and {@code style} attributes
 */
record LintedFile(
    SourceText source,
    Owner owner,
    boolean bundled,
    List<Statement> statements,
    List<CssNode> embedded,
    NameUses names) {
  /** Who can mend a file. */
  enum Owner {
    USER,
    /**
     * A kit that this one extends. Its findings are reported, but a fix could harm its other users.
     */
    OTHER_KIT,
    /** A package or a load path. It is read for what it defines and uses, and has no findings. */
    LIBRARY
  }

  private static final Pattern STYLE_ELEMENT = Pattern.compile("(?i)<style\\b([^<>]*)>");
  private static final Pattern STYLE_ATTRIBUTE =
      Pattern.compile("(?i)\\sstyle=(?:\"([^\"<>{}]*)\"|'([^'<>{}]*)')");

  Path path() {
    return source.file();
  }

  boolean isStylesheet() {
    return StyleFiles.isStyle(path());
  }

  /** Projects share the scan of a file. */
  record Scan(SourceText source, Owner owner, boolean bundled) implements Query<LintedFile> {
    @Override
    public List<?> key() {
      return List.of(source, owner, bundled);
    }

    @Override
    public LintedFile compute(Inputs inputs, Diagnostics diagnostics) {
      List<Statement> statements = new ArrayList<>();
      List<CssNode> embedded = new ArrayList<>();
      String text = source.text();
      if (StyleFiles.isStyle(source.file())) {
        statements.addAll(
            Statement.in(new Span(source, 0, text.length()), FileNames.extension(source.file())));
        return new LintedFile(
            source, owner, bundled, statements, embedded, NameUses.inStatements(statements));
      }
      String lowerCase = text.toLowerCase(Locale.ROOT);
      Matcher element = STYLE_ELEMENT.matcher(text);
      for (int end = 0; lowerCase.length() == text.length() && end >= 0 && element.find(end); ) {
        end = lowerCase.indexOf("</style", element.end());
        Span css = new Span(source, element.end(), Math.max(element.end(), end));
        boolean isSass = element.group(1).contains("scss");
        statements.addAll(Statement.in(css, isSass ? "scss" : "css"));
        embedded.addAll(isSass ? List.of() : parse(css, false));
      }
      for (Matcher attribute = STYLE_ATTRIBUTE.matcher(text); attribute.find(); ) {
        int group = attribute.group(1) == null ? 2 : 1;
        Span css = new Span(source, attribute.start(group), attribute.end(group));
        statements.addAll(Statement.in(css, "css"));
        embedded.add(new CssNode.Rule(List.of("[style]"), parse(css, true), css));
      }
      return new LintedFile(
          source, owner, bundled, statements, embedded, NameUses.inText(source, statements));
    }

    /** A template's own syntax may stand anywhere in its CSS, so parse errors mean nothing. */
    private static List<CssNode> parse(Span css, boolean declarations) {
      SourceText piece = new SourceText(css.file(), css.text());
      UnaryOperator<Span> origins =
          span -> new Span(css.source(), css.start() + span.start(), css.start() + span.end());
      return new Diagnostics()
          .attempt(
              () ->
                  declarations
                      ? CssParser.recoverDeclarations(piece, origins, error -> {})
                      : CssParser.recover(piece, origins, error -> {}))
          .orElse(List.of());
    }
  }
}
