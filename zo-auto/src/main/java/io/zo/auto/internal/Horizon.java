package io.zo.auto.internal;

import io.zo.api.Oracle;

/**
 * The part of the budget that a run plans for. A run may be stopped at any time, so the horizon
 * doubles with the spending, however much was promised.
 */
public final class Horizon {
  /** The horizon lies this many times the spending ahead. A guess. */
  private static final long AHEAD = 16;

  private Horizon() {}

  /** Returns the evaluations from now to the horizon, or to the budget's end if that is nearer. */
  public static long remaining(Oracle oracle) {
    return Math.min(oracle.remaining(), AHEAD * Math.max(1, oracle.spent()));
  }

  /** Returns the evaluations from the start to the horizon. */
  public static long budget(Oracle oracle) {
    return oracle.spent() + remaining(oracle);
  }
}
