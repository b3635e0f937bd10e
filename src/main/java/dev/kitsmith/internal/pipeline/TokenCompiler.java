package dev.kitsmith.internal.pipeline;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.blocks.StyleFiles;
import dev.kitsmith.internal.export.Export;
import dev.kitsmith.internal.export.ExportFile;
import dev.kitsmith.internal.export.ExportInput;
import dev.kitsmith.internal.fonts.Fonts;
import dev.kitsmith.internal.grid.Grid;
import dev.kitsmith.internal.grid.GridReader;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.io.ListedPath;
import dev.kitsmith.internal.kit.TokenSources;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.CustomProperties;
import dev.kitsmith.internal.tokens.TokenLayer;
import dev.kitsmith.internal.tokens.Tokens;
import dev.kitsmith.internal.tokens.dialect.TokenFiles;
import dev.kitsmith.internal.tokens.sets.SetOptions;
import dev.kitsmith.internal.tokens.sets.TokenSets;
import dev.kitsmith.internal.tokens.shape.Shape;
import dev.kitsmith.internal.tokens.value.FluidRange;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Token files alone, to one format. */
public final class TokenCompiler {
  /**
   * What to compile.
   *
   * @param places files and folders; each is a layer on top of those before it
   * @param inputs the context of some modifiers, by their names
   */
  public record Options(
      List<Path> places,
      Map<String, String> inputs,
      CustomProperties.Options properties,
      Shape shape,
      boolean minify,
      Export export,
      SetOptions.Written sets) {
    public Options(
        List<Path> places,
        Map<String, String> inputs,
        CustomProperties.Options properties,
        Shape shape,
        boolean minify,
        Export export) {
      this(places, inputs, properties, shape, minify, export, SetOptions.Written.ENABLED);
    }
  }

  /** The format's files, the main one first. There are none if there was an error. */
  public record Result(List<ExportFile> files, List<Diagnostic> diagnostics) {}

  private final Inputs inputs = new Inputs();
  private final Diagnostics diagnostics = new Diagnostics();
  private final TokenFiles files = new TokenFiles(inputs, diagnostics);

  private TokenCompiler() {}

  public static Result compile(Options options) {
    TokenCompiler compiler = new TokenCompiler();
    List<ExportFile> files =
        compiler.diagnostics.attempt(() -> compiler.export(options)).orElse(List.of());
    return new Result(
        compiler.diagnostics.hasErrors() ? List.of() : files, compiler.diagnostics.sorted());
  }

  private List<ExportFile> export(Options options) {
    List<TokenSets> layerSets = new ArrayList<>();
    for (Path place : options.places()) {
      layerSets.add(
          TokenSets.read(
              filesIn(place),
              new SetOptions(options.sets(), Set.of(), Set.of()),
              files,
              inputs,
              diagnostics));
    }
    if (!diagnostics.hasErrors()) {
      TokenSets.checkInputs(options.inputs(), layerSets, diagnostics);
    }
    TokenLayer merged = TokenLayer.EMPTY;
    for (TokenSets sets : layerSets) {
      merged = merged.overriddenBy(sets.layer(options.inputs()), diagnostics);
    }
    Tokens tokens =
        options
            .export()
            .fit(options.shape())
            .apply(merged.resolve(FluidRange.DEFAULT, diagnostics));
    options.shape().checkPatterns(tokens, List.of(), diagnostics);
    Grid grid = GridReader.read(tokens, List.of(), diagnostics).orElse(null);
    Fonts fonts = Fonts.read(tokens, List.of(), grid, diagnostics);
    ExportInput input =
        new ExportInput(
            tokens,
            List.of(),
            options.properties().under(options.shape().selector()),
            fonts,
            grid,
            options.minify());
    return options.export().write(input, inputs, diagnostics);
  }

  private List<Path> filesIn(Path place) {
    if (!inputs.isFolder(place)) {
      return List.of(place);
    }
    TokenSources sources =
        TokenSources.scan(List.of(ListedPath.of(place)), null, inputs, diagnostics);
    List<Path> unread = new ArrayList<>(sources.unread());
    // A stylesheet or an Android file here may be this command's own output.
    unread.removeIf(
        file ->
            StyleFiles.isStyle(file)
                || StyleFiles.isForeign(file)
                || FileNames.extension(file).equals("xml"));
    TokenSources.reportUnread(unread, diagnostics);
    List<Path> found = sources.files();
    if (found.isEmpty()) {
      diagnostics.add(Code.NO_TOKENS.warning("there are no token files here").in(place));
    }
    return found;
  }
}
