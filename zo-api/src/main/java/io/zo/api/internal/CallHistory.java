package io.zo.api.internal;

import java.util.List;

/** The latest calls of a run's search, as many as a bound on memory allows. zo's oracle is one. */
public interface CallHistory {
  /** Returns the count of calls so far, those that have been forgotten included. */
  long callCount();

  /** Returns the calls after the first so many, oldest first, as far as they are remembered. */
  List<Call> callsAfter(long count);
}
