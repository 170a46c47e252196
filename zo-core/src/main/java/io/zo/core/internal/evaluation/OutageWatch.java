package io.zo.core.internal.evaluation;

import io.zo.api.Status;
import io.zo.text.internal.Figures;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells a simulator that is down from a region where it fails, by repeating a call that has worked.
 * Otherwise a lost licence server would have the whole budget spent on failures.
 */
final class OutageWatch {
  /** Even if every second call fails, this many in a row come once in a million. */
  private static final int SUSPICIOUS = 20;

  private static final int TRIES = 5;

  private @Nullable Request worked;
  private @Nullable Stop outage;
  private int workedIndex;
  private long failedInARow;

  /** Notes the values of a request, in which NaN is a failure. */
  void note(Request request, double[] values) {
    for (int index = values.length - 1; index >= 0; index--) {
      if (!Double.isNaN(values[index])) {
        worked = request;
        workedIndex = index;
        failedInARow = values.length - 1L - index;
        return;
      }
    }
    failedInARow += values.length;
  }

  /**
   * Ends the run if the simulator is down.
   *
   * @param affordable the evaluations that may be spent on finding out
   * @param works evaluates a request of one call
   */
  void check(long affordable, Predicate<Request> works, Failures failures) {
    if (worked == null || failedInARow < SUSPICIOUS || affordable < TRIES) {
      return;
    }
    long failed = failedInARow + TRIES;
    failedInARow = 0;
    Request known = worked.select(new int[] {workedIndex});
    for (int i = 0; i < TRIES; i++) {
      if (works.test(known)) {
        return;
      }
    }
    outage =
        new Stop(
            Status.FAILED,
            "The simulator seems to be down: "
                + Figures.count(failed)
                + " calls failed in a row, even one that had worked before, "
                + failures.latest());
    throw outage;
  }

  boolean hasThrown(Stop stop) {
    return stop.equals(outage);
  }
}
