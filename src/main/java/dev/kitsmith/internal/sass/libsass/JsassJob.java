package dev.kitsmith.internal.sass.libsass;

import dev.kitsmith.internal.sass.libsass.MessagePipe.Source;
import dev.kitsmith.internal.sass.libsass.MessagePipe.Tag;
import io.bit3.jsass.CompilationException;
import io.bit3.jsass.Options;
import io.bit3.jsass.Output;
import io.bit3.jsass.OutputStyle;
import io.bit3.jsass.Sass2ScssOptions;
import io.bit3.jsass.adapter.NativeAdapter;
import io.bit3.jsass.context.ImportStack;
import io.bit3.jsass.context.StringContext;
import io.bit3.jsass.importer.Import;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs one job through jsass in the child process, and asks the parent process for every imported
 * file.
 */
final class JsassJob {
  /** As many decimals as Dart Sass writes. */
  private static final int PRECISION = 10;

  /**
   * The built-in min() and max() fail on mixed units with no position at all. A comparison written
   * in Sass fails with a trace.
   */
  private static final String HEADER =
      """
      @function min($first, $rest...) {
        @each $next in $rest { @if $next < $first { $first: $next; } }
        @return $first;
      }
      @function max($first, $rest...) {
        @each $next in $rest { @if $next > $first { $first: $next; } }
        @return $first;
      }
      """;

  private JsassJob() {}

  static void run(MessagePipe pipe) throws IOException {
    Source entry = pipe.source();
    Options options = options(pipe, pipe.flag());
    NativeAdapter libsass = new NativeAdapter(new JsassFunctions(pipe));
    StringContext context =
        new StringContext(scss(entry), URI.create(entry.name()), URI.create("out"), options);
    try {
      Output output = libsass.compile(context, new ImportStack());
      pipe.begin(Tag.COMPILED).put(orEmpty(output.getCss())).put(orEmpty(output.getSourceMap()));
    } catch (CompilationException e) {
      pipe.begin(Tag.FAILED).put(orEmpty(e.getErrorText()));
      pipe.put(orEmpty(e.getErrorMessage())).put(orEmpty(e.getErrorJson()));
    }
    pipe.send();
  }

  private static Options options(MessagePipe pipe, boolean sourceMap) {
    Options options = new Options();
    options.setOutputStyle(OutputStyle.EXPANDED);
    options.setPrecision(PRECISION);
    options.setLinefeed("\n");
    options.setOmitSourceMapUrl(true);
    if (sourceMap) {
      options.setSourceMapFile(URI.create("out.map"));
    }
    options.getHeaderImporters().add((url, from) -> imports("header", HEADER));
    options.getImporters().add((url, from) -> load(pipe, url, from));
    return options;
  }

  private static @Nullable List<Import> load(MessagePipe pipe, String url, Import from) {
    try {
      pipe.begin(Tag.LOAD).put(url).put(from.getAbsoluteUri().toString()).send();
      Tag answer = pipe.next(OutputStream.nullOutputStream());
      if (answer == Tag.CALLBACK_FAILED) {
        throw new ImportException(pipe.text());
      }
      if (answer == Tag.PLAIN_CSS) {
        return null;
      }
      Source source = pipe.source();
      return imports(source.name(), scss(source));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Import> imports(String name, String scss) {
    // The line break is for an empty file: given no text, libsass would look on the disk.
    return List.of(new Import(URI.create(name), URI.create(name), scss + "\n"));
  }

  /**
   * Converts the indented syntax to SCSS, which libsass does only for files that it reads itself.
   * The options keep the line numbers.
   */
  private static String scss(Source source) {
    int keepLines = Sass2ScssOptions.PRETTIFY1 | Sass2ScssOptions.KEEP_COMMENT;
    return source.indented() ? NativeAdapter.sass2scss(source.text(), keepLines) : source.text();
  }

  private static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }

  /**
   * An import error that prints no stack trace, since jsass would append that to the Sass error's
   * message.
   */
  private static final class ImportException extends RuntimeException {
    ImportException(String message) {
      super(message);
    }

    @Override
    public void printStackTrace(PrintWriter writer) {}
  }
}
