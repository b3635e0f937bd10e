package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssParser;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.sass.engine.CallbackException;
import dev.kitsmith.internal.sass.engine.Job;
import dev.kitsmith.internal.sass.engine.Result;
import dev.kitsmith.internal.sass.engine.SassValue;
import dev.kitsmith.internal.sass.engine.Stylesheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs an engine over one file, and turns what it gives into rules and diagnostics. */
final class SassRun {
  private final SassRequest request;
  private final MemberCalls calls;
  private final Diagnostics diagnostics;
  private final SassFile file;
  private final StylesheetLoader loader;
  private final SassMessages messages;
  private final Inputs inputs;

  /** The faulty call that ended the compile, if one did. */
  private @Nullable MemberResult failedCall;

  SassRun(SassRequest request, MemberCalls calls, Inputs inputs, Diagnostics diagnostics) {
    this.request = request;
    this.calls = calls;
    this.inputs = inputs;
    this.diagnostics = diagnostics;
    this.file = SassFile.read(request.file(), inputs);
    this.loader =
        new StylesheetLoader(
            file,
            request.options(),
            Preamble.of(
                request.options().engine(),
                calls.prefetch(file.calls().keySet()),
                calls.namedColors()),
            inputs);
    this.messages = new SassMessages(loader, request.file());
  }

  /** The rules; nothing after an error. Running past a limit is a {@link Fault}. */
  Optional<CompiledStylesheet> compile() {
    // Addresses need the source map, which says beside which file to look for them.
    Result result = run(request.origins() || mayNameFiles(file.source().text()));
    if (result instanceof Result.Success done && done.map() == null && mayNameFiles(done.css())) {
      result = run(true);
    }
    if (result instanceof Result.Success success) {
      warn(success.warnings());
      return diagnostics.attempt(() -> read(success));
    }
    Result.Failure failure = (Result.Failure) result;
    warn(failure.warnings());
    if (failedCall == null) {
      diagnostics.add(messages.of(failure.error()));
    } else if (failedCall.problem() != null) {
      diagnostics.add(messages.place(failedCall.problem(), failure.error().stack()));
    }
    return Optional.empty();
  }

  private static boolean mayNameFiles(String css) {
    return Urls.mayOccurIn(css) || css.toLowerCase(Locale.ROOT).contains("@import");
  }

  private Result run(boolean sourceMap) {
    List<Job.HostFunction> functions =
        List.of(new Job.HostFunction(Preamble.HOST_FUNCTION, "$call", this::call));
    SassEngines engines = request.engines();
    Result result;
    do {
      Job job = new Job(loader.start(), this::load, functions, sourceMap, engines.timeLimit());
      SassOptions.Kind kind = request.options().engine();
      result =
          StoredCompile.run(
              job, kind, inputs.store(), real -> engines.compile(kind, real, request.file()));
    } while (result instanceof Result.Failure failure
        && loader.hideClashingMember(failure.error()));
    return result;
  }

  private @Nullable Stylesheet load(String url, String from, boolean isImport) {
    try {
      return loader.load(url, from, isImport);
    } catch (Fault unreadable) {
      diagnostics.add(unreadable.diagnostic());
      failedCall = MemberResult.ALREADY_REPORTED;
      throw new CallbackException("cannot read " + url);
    }
  }

  private SassValue call(List<SassValue> arguments, Result.@Nullable Frame caller) {
    Span place = caller == null ? null : loader.place(caller);
    MemberResult result =
        calls.call(
            arguments.get(0) instanceof SassValue.Text text ? text.text() : "",
            place != null
                && inputs.get(new FindPrintedCalls(place.file())).contains(place.start()));
    if (result.value() == null) {
      failedCall = result;
      throw new CallbackException("the call has no result");
    }
    return result.value();
  }

  private void warn(List<Result.Message> warnings) {
    messages.warnings(warnings).forEach(diagnostics::add);
    calls.warnings().forEach((call, warning) -> diagnostics.add(atCall(warning, call)));
  }

  /** Libsass does not say where a call that succeeds stands, so it is looked up in the files. */
  private Diagnostic atCall(Diagnostic warning, String call) {
    for (SassFile loaded : loader.files()) {
      Span place = loaded.calls().get(call);
      if (place != null) {
        return warning.at(place);
      }
    }
    return warning.in(request.file());
  }

  private CompiledStylesheet read(Result.Success success) {
    SourceText css = new SourceText(request.file(), success.css());
    Span start = new Span(file.source(), 0, 0);
    Result.Mappings map = success.map();
    SourceMapReader origins = map == null ? null : new SourceMapReader(css, map, loader, start);
    List<CssNode> nodes =
        ModuleSections.withoutNestedEnds(
            CssParser.parse(css, origins == null ? span -> start : origins));
    nodes.removeIf(node -> node instanceof AtRule rule && rule.name().equals("charset"));
    List<SourceText> sources = new ArrayList<>();
    loader.files().forEach(loaded -> sources.add(loaded.source()));
    return new CompiledStylesheet(
        ModuleSections.split(Markers.scope(nodes), request.file(), loader::fileOf),
        sources,
        Urls.mayOccurIn(success.css()),
        origins == null ? Map.of() : origins.valueOrigins(),
        calls.tokens());
  }
}
