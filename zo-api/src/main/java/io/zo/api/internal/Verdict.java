package io.zo.api.internal;

import io.zo.api.Status;

/** What becomes of a run that has stopped gaining. */
public sealed interface Verdict {
  /** It ends, for this reason. */
  record End(Status status, String reason) implements Verdict {}

  /** It goes on from a lower point, which the gradients missed. */
  @SuppressWarnings("ArrayRecordComponent")
  record GoOn(double[] point, double value) implements Verdict {}
}
