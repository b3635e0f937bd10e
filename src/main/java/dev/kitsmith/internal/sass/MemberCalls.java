package dev.kitsmith.internal.sass;

import dev.kitsmith.diagnostic.Diagnostic;
import dev.kitsmith.internal.query.Inputs;
import dev.kitsmith.internal.query.Query;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;

/**
 * Evaluates the calls of members for one compile, and keeps a list of them.
 *
 * <p>A result reaches Sass in one of two ways, which give the same value. Asking the host while
 * Sass runs always works, but costs a round trip to its process. So the results of calls that stand
 * written out in the file are put into the {@link Preamble} beforehand. That is only a prefetch: a
 * call that it misses goes to the host, and one that is never made has no effect. Only the host
 * knows where a call stands, so only it can give one of the {@link TokenMarkers} instead.
 */
final class MemberCalls {
  /**
   * For the calls that were left out of the prefetch. So many take as long as a few dozen small
   * compiles.
   */
  private static final int MOST_ROUND_TRIPS = 300;

  private final Query<SassContext> project;
  private final List<String> unfetched;
  private final Inputs inputs;
  private final Set<String> all = new LinkedHashSet<>();
  private final Set<String> marked = new LinkedHashSet<>();
  private final Map<String, Diagnostic> warnings = new LinkedHashMap<>();
  private int roundTripsLeft = MOST_ROUND_TRIPS;

  MemberCalls(Query<SassContext> project, List<String> unfetched, Inputs inputs) {
    this.unfetched = unfetched;
    this.project = project;
    this.inputs = inputs;
  }

  /** The results of these calls as Sass source, as far as they can be written so. */
  Map<String, String> prefetch(Collection<String> calls) {
    Map<String, String> literals = new LinkedHashMap<>();
    for (String call : calls) {
      String literal =
          SassValues.isPlain(call) && !unfetched.contains(call) ? evaluate(call).literal() : "";
      if (!literal.isEmpty()) {
        literals.put(call, literal);
      }
    }
    return literals;
  }

  /**
   * The result of a call that Sass is making now.
   *
   * @param isPrinted whether Sass can only print it
   */
  MemberResult call(String call, boolean isPrinted) {
    if (unfetched.contains(call) && --roundTripsLeft < 0) {
      return MemberResult.ALREADY_REPORTED;
    }
    if (isPrinted) {
      marked.add(call);
    }
    MemberResult result = evaluate(isPrinted ? TokenMarkers.CALL + call : call);
    if (result.value() != null && result.problem() != null) {
      warnings.put(call, result.problem());
    }
    return result;
  }

  /** Whether the compile was ended because a prefetch of all calls would be much quicker. */
  boolean wereTooMany() {
    return roundTripsLeft < 0;
  }

  SortedSet<String> namedColors() {
    return inputs.get(new FindNamedColors(project));
  }

  Set<String> all() {
    return all;
  }

  List<String> marked() {
    return List.copyOf(marked);
  }

  /** The paths of the tokens among the calls. */
  Set<String> tokens() {
    Set<String> paths = new HashSet<>();
    for (Set<String> calls : List.of(all, marked)) {
      for (String call : calls) {
        if (call.startsWith(Member.TOKEN.sassName())) {
          paths.add(call.substring(call.indexOf(':') + 1));
        }
      }
    }
    return paths;
  }

  /** The warning of each call that Sass has made, if it has one. */
  Map<String, Diagnostic> warnings() {
    return warnings;
  }

  private MemberResult evaluate(String call) {
    all.add(call);
    return inputs.get(new EvaluateMember(project, call));
  }
}
