package dev.kitsmith.internal.build;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.css.Emitter;
import dev.kitsmith.internal.kit.TokenSources;
import dev.kitsmith.internal.source.Diagnostics;
import dev.kitsmith.internal.source.Inputs;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.TokenLayer;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import java.nio.file.Path;
import java.util.List;

/** Token files alone, to one text. */
public final class TokenCompiler {
  /**
   * What to compile.
   *
   * @param places files and folders; each is a layer on top of those before it
   */
  public record Options(List<Path> places, CustomProperties.Options properties, boolean minify) {}

  /** The text, which is empty if there was an error. */
  public record Result(String text, List<Diagnostic> diagnostics) {}

  private final Inputs inputs = new Inputs();
  private final Diagnostics diagnostics = new Diagnostics();
  private final TokenFiles files = new TokenFiles(inputs, diagnostics);

  private TokenCompiler() {}

  public static Result compile(Options options) {
    TokenCompiler compiler = new TokenCompiler();
    String text = compiler.diagnostics.attempt(() -> compiler.text(options)).orElse("");
    return new Result(compiler.diagnostics.hasErrors() ? "" : text, compiler.diagnostics.sorted());
  }

  private String text(Options options) {
    TokenLayer merged = TokenLayer.EMPTY;
    for (Path place : options.places()) {
      merged = merged.overriddenBy(files.layer(filesIn(place)), diagnostics);
    }
    Tokens tokens = merged.resolve(diagnostics);
    CustomProperties properties =
        new CustomProperties(tokens, List.of(), options.properties(), true);
    return Emitter.emit(List.of(properties.root(diagnostics)), options.minify());
  }

  private List<Path> filesIn(Path place) {
    if (!inputs.isFolder(place)) {
      return List.of(place);
    }
    List<Path> found = TokenSources.scan(List.of(place), null, inputs).files();
    if (found.isEmpty()) {
      diagnostics.add(Diagnostic.warning("no-tokens", "there are no token files here").in(place));
    }
    return found;
  }
}
