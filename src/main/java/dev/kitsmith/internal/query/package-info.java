/**
 * The incremental engine: the one place where a build reads the disk and reuses work.
 *
 * <p>The rule is that a {@link dev.kitsmith.internal.query.Query} is a pure function of its key and
 * of what it reads through its {@link dev.kitsmith.internal.query.Inputs}. The engine records those
 * reads, and all reuse follows from that:
 *
 * <ul>
 *   <li>Within a build, each key is computed once, so projects share whatever they have in common.
 *   <li>In the next build of a watcher, a result is kept if all that it read is unchanged. If it
 *       has to be computed again and comes out equal, the queries that read it are not disturbed.
 *   <li>A {@link dev.kitsmith.internal.query.ResultStore} keeps a costly result for other
 *       processes, under a hash of the content that it was made from.
 * </ul>
 *
 * <p>A result with an error is never reused by a later build, since the machine may have caused it.
 */
@NullMarked
package dev.kitsmith.internal.query;

import org.jspecify.annotations.NullMarked;
