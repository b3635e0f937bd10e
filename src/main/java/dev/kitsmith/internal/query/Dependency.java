package dev.kitsmith.internal.query;

import java.nio.file.Path;

/** Something that a query read while it ran. */
sealed interface Dependency {
  /** Whether reading it in this build gives the same. */
  boolean isUnchanged(Revision revision);

  /** Something about a path, with the fingerprint of what the disk said. */
  record OnFile(Probe probe, Path path, long fingerprint) implements Dependency {
    @Override
    public boolean isUnchanged(Revision revision) {
      return new Inputs(revision).fingerprint(probe, path) == fingerprint;
    }
  }

  /** The result of another query, with or without its diagnostics. */
  record OnQuery(QueryNode<?> node, QueryResult<?> result, boolean withDiagnostics)
      implements Dependency {
    @Override
    public boolean isUnchanged(Revision revision) {
      QueryResult<?> now = node.resultIn(revision);
      return now.hasValueOf(result)
          && (!withDiagnostics || now.diagnostics().equals(result.diagnostics()));
    }
  }

  /** A program of the machine. It is trusted to stay the same only while this process runs. */
  record OnProgram() implements Dependency {
    @Override
    public boolean isUnchanged(Revision revision) {
      return true;
    }
  }
}
