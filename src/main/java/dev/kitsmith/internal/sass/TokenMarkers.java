package dev.kitsmith.internal.sass;

import dev.kitsmith.internal.css.CssTrees;
import dev.kitsmith.internal.query.Identity;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.sass.engine.SassValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The words that stand in for tokens where Sass {@link FindPrintedCalls only prints them}. Projects
 * that differ in no more than such tokens share one compile, and each fills in its own values.
 */
final class TokenMarkers {
  /** Before a call of {@code token()}, this asks for its marker if the value allows one. */
  static final String CALL = "marker:";

  private static final String START = Markers.PREFIX + "token-";
  private static final char END = '_';

  private TokenMarkers() {}

  /** The result for a printed call: its marker, if we know how Sass would print the value. */
  static MemberResult replace(String call, MemberResult result) {
    return result.printed().isEmpty()
        ? result
        : MemberResult.of(new SassValue.Text(of(call), false));
  }

  private static String of(String call) {
    return START + Markers.value(call, "") + END;
  }

  /**
   * The rules with the values of one project.
   *
   * @param calls the calls of {@code token()} for which a marker was asked
   */
  static CompiledStylesheet fill(
      CompiledStylesheet rules, List<String> calls, Query<SassContext> project, Inputs inputs) {
    Map<String, String> values = new HashMap<>();
    for (String call : calls) {
      values.put(of(call), inputs.get(new EvaluateMember(project, call)).printed());
    }
    return inputs.get(new FillTokenMarkers(rules, values));
  }

  /** Projects with the same values get the same object, and so share the later stages too. */
  private record FillTokenMarkers(CompiledStylesheet rules, Map<String, String> values)
      implements Query<CompiledStylesheet> {
    @Override
    public List<?> key() {
      return List.of(new Identity(rules), values);
    }

    @Override
    public CompiledStylesheet compute(Inputs inputs, Diagnostics diagnostics) {
      List<CompiledStylesheet.Section> sections = new ArrayList<>();
      for (CompiledStylesheet.Section section : rules.sections()) {
        sections.add(
            new CompiledStylesheet.Section(
                section.module(), CssTrees.mapTexts(section.nodes(), this::fill)));
      }
      return new CompiledStylesheet(
          sections, rules.sources(), rules.hasAddresses(), rules.valueOrigins(), rules.tokens());
    }

    private String fill(String text) {
      String filled = text;
      for (int at = filled.indexOf(START); at >= 0; at = filled.indexOf(START, at + 1)) {
        int end = Math.max(at, filled.indexOf(END, at) + 1);
        String value = values.get(filled.substring(at, end));
        if (value != null) {
          filled = filled.substring(0, at) + value + filled.substring(end);
        }
      }
      return filled;
    }
  }
}
