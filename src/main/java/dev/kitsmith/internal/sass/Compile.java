package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.diagnostic.Span;
import dev.kitsmith.internal.css.Css;
import dev.kitsmith.internal.css.CssNode;
import dev.kitsmith.internal.css.CssNode.AtRule;
import dev.kitsmith.internal.css.CssParser;
import dev.kitsmith.internal.css.Urls;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.report.Fault;
import dev.kitsmith.internal.report.Limits;
import dev.kitsmith.internal.sass.engine.CallbackException;
import dev.kitsmith.internal.sass.engine.Engine;
import dev.kitsmith.internal.sass.engine.Job;
import dev.kitsmith.internal.sass.engine.ResourceLimits;
import dev.kitsmith.internal.sass.engine.Result;
import dev.kitsmith.internal.sass.engine.SassValue;
import dev.kitsmith.internal.sass.engine.Stylesheet;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One run of an engine over one block file. */
final class Compile {
  private final SassFiles files;
  private final SassFile block;
  private final Answers answers;

  private final Sheets sheets;
  private final Reports reports;
  private final Map<String, Answer> asked = new LinkedHashMap<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  /** The answer that ended the compile, if one did. */
  private @Nullable Answer refused;

  Compile(
      SassFiles files,
      SassOptions options,
      SassFile block,
      Answers answers,
      Map<String, Answer> known) {
    this.files = files;
    this.block = block;
    this.answers = answers;

    this.sheets = new Sheets(files, options, block, known);
    this.reports = new Reports(sheets, block.source().file());
  }

  /** Compiles the file. Running past a limit is a {@link Fault}. */
  Outcome run(Engine engine, boolean origins, Duration limit, ResourceLimits allowance) {
    Stylesheet entry = sheets.entry();
    List<Job.HostFunction> functions =
        List.of(new Job.HostFunction(Preamble.ASK, "$question", this::ask));
    // A missing asset is reported at its line, whether or not a source map is wanted.
    boolean mapped = origins || Urls.mayOccurIn(block.source().text());
    Result result = engine.compile(new Job(entry, this::load, functions, mapped, limit));
    if (!mapped && result instanceof Result.Success success && Urls.mayOccurIn(success.css())) {
      result = engine.compile(new Job(entry, this::load, functions, true, limit));
    }
    Compiled compiled = null;
    if (result instanceof Result.Success success) {
      warn(success.warnings());
      compiled = read(success);
    } else if (result instanceof Result.Failure failure) {
      warn(failure.warnings());
      fail(failure.error());
    } else {
      throw refusal((Result.Overrun) result, limit, allowance);
    }
    boolean copiesHole = result instanceof Result.Success done && Stencil.isCopiedInto(done.css());
    return new Outcome(
        compiled, diagnostics, sheets.sources(), sheets.searches(), asked, copiesHole);
  }

  private Fault refusal(Result.Overrun overrun, Duration time, ResourceLimits allowance) {
    String limit =
        switch (overrun) {
          case TIME -> Css.number(time.toMillis() / 1000.0) + " seconds";
          case MEMORY -> allowance.memory() + " MB of memory";
          case OUTPUT -> allowance.output() + " MB of output";
        };
    Path file = block.source().file();
    return new Fault(
        Limits.exceeded("compiling " + FileNames.of(file), limit)
            .in(file)
            .withNote("does it, or a file that it loads, hold a loop that never ends?"));
  }

  private @Nullable Stylesheet load(String url, String from, boolean isImport) {
    try {
      return sheets.load(url, from, isImport);
    } catch (Fault unreadable) {
      diagnostics.add(unreadable.diagnostic());
      refused = Answer.DAMAGED;
      throw new CallbackException("cannot read " + url);
    }
  }

  private SassValue ask(List<SassValue> arguments) {
    String question = arguments.get(0) instanceof SassValue.Text text ? text.text() : "";
    Answer answer = answers.to(question);
    asked.put(question, answer);
    if (answer.value() == null) {
      refused = answer;
      throw new CallbackException("no answer");
    }
    return answer.value();
  }

  private void warn(List<Result.Message> warnings) {
    for (Result.Message warning : warnings) {
      if (!reports.isNoise(warning)) {
        diagnostics.add(reports.of(warning));
      }
    }
    asked.forEach(
        (question, answer) -> {
          if (answer.value() != null && answer.problem() != null) {
            diagnostics.add(atCall(answer.problem(), question));
          }
        });
  }

  /** An engine does not say where a call that succeeds stands, so it is looked up in the text. */
  private Diagnostic atCall(Diagnostic warning, String question) {
    for (SourceText source : sheets.sources()) {
      Integer start = files.read(source.file()).questions().get(question);
      if (start != null) {
        return warning.at(
            new Span(source, start, Math.max(start, source.text().indexOf(')', start) + 1)));
      }
    }
    return warning.in(block.source().file());
  }

  private void fail(Result.Message error) {
    if (refused == null) {
      diagnostics.add(reports.of(error));
    } else if (refused.problem() != null) {
      diagnostics.add(reports.place(refused.problem(), error.stack()));
    }
  }

  private @Nullable Compiled read(Result.Success success) {
    SourceText css = new SourceText(block.source().file(), success.css());
    Span start = new Span(block.source(), 0, 0);
    Result.Mappings map = success.map();
    try {
      List<CssNode> nodes =
          new ArrayList<>(
              CssParser.parse(
                  css, map == null ? span -> start : new Origins(css, map, sheets, start)));
      nodes.removeIf(node -> node instanceof AtRule rule && rule.name().equals("charset"));
      boolean scoped = success.css().contains(Markers.NO_QUERIES);
      return new Compiled(
          List.copyOf(scoped ? Markers.scope(nodes) : nodes),
          sheets.sources(),
          Urls.mayOccurIn(success.css()));
    } catch (Fault invalid) {
      diagnostics.add(invalid.diagnostic());
      return null;
    }
  }
}
