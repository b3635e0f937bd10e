package dev.kitsmith.internal.script;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.diagnostic.SourceText;
import dev.kitsmith.internal.data.DataFiles;
import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.io.FileNames;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Code;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.report.Fault;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Reads a data file. JavaScript that is more than one literal is run, and nothing else is. */
public final class DataScripts {
  private static final Set<String> EXTENSIONS = Set.of("js", "mjs", "cjs");
  private static final Sandbox.Driver DRIVER = new Sandbox.Driver(DataScripts.class, "data.js");

  private DataScripts() {}

  public static boolean isScript(Path file) {
    return EXTENSIONS.contains(FileNames.extension(file));
  }

  /** Whether a script has an {@code export} or an {@code exports}. It is not run to find out. */
  public static boolean mayExport(SourceText source) {
    return Script.of(source).mayExport();
  }

  /** Whether an error says that a script imports one of Node's own modules. */
  public static boolean needsNode(Diagnostic error) {
    return error.code().equals(Code.SCRIPT_IMPORT.id())
        && error.message().endsWith(ModuleResolver.PART_OF_NODE);
  }

  /** The tree of a file. For a script, that is what it exports, or else its last expression. */
  public static Node read(SourceText source, Inputs inputs, Diagnostics diagnostics) {
    if (!isScript(source.file())) {
      return DataFiles.parse(source, diagnostics);
    }
    Diagnostics asLiteral = new Diagnostics();
    try {
      Node literal = DataFiles.parse(source, asLiteral);
      diagnostics.addAll(asLiteral.sorted());
      return literal;
    } catch (Fault noLiteral) {
      String code = noLiteral.diagnostic().code();
      if (code.equals(Code.LIMIT.id())) {
        throw noLiteral;
      }
      try {
        return inputs.get(new RunDataScript(source.file()), diagnostics);
      } catch (Fault failed) {
        // For a slip in a literal, our own reader has the column and the better advice.
        boolean slip =
            code.equals(Code.SYNTAX.id())
                && isOnSameLine(noLiteral.diagnostic(), failed.diagnostic());
        throw slip ? noLiteral : failed;
      }
    }
  }

  private static boolean isOnSameLine(Diagnostic one, Diagnostic other) {
    return one.code().equals(other.code())
        && one.span() != null
        && other.span() != null
        && one.span().file().equals(other.span().file())
        && one.span().line() == other.span().line();
  }

  private record RunDataScript(Path file) implements Query<Node> {
    @Override
    public List<?> key() {
      return List.of(file);
    }

    @Override
    public Node compute(Inputs inputs, Diagnostics diagnostics) {
      Script script = Script.of(inputs.text(file));
      String function = script.mayExport() || script.isModule() ? "exported" : "lastExpression";
      try (Sandbox sandbox = new Sandbox(inputs, diagnostics)) {
        return sandbox.call(DRIVER, function, file, file);
      }
    }
  }
}
