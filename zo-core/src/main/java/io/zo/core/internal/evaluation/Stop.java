package io.zo.core.internal.evaluation;

import io.zo.api.Status;

/**
 * Unwinds a run from wherever its end is noticed. The user sees it as a result, never as an
 * exception.
 */
public final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Status status;
  private final String reason;

  /** Creates one with a sentence that gives the figure behind it. */
  public Stop(Status status, String reason) {
    super(reason, null, false, false);
    this.status = status;
    this.reason = reason;
  }

  /** Returns the kind of stop. */
  public Status status() {
    return status;
  }

  /** Returns the sentence for the user. */
  public String reason() {
    return reason;
  }
}
