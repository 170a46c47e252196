package io.zo.core.internal.confirmation;

/**
 * A path along one direction, as changes at a step and at a quarter of it.
 *
 * @param step negative if a bound leaves room only behind
 * @param twoSided whether there was room for the changes behind; otherwise they are zero
 */
record Section(
    double step,
    boolean twoSided,
    double ahead,
    double behind,
    double nearAhead,
    double nearBehind) {
  /** The near probes' share of the step. */
  static final double NEAR = 0.25;

  /** A parabola keeps 1/16 of its bend at the near probes and a kink 1/4. This allows a tenth. */
  private static final double KINKED = 1.3 / 16;

  /** Returns the larger change at the step; NaN if a probe failed. */
  double magnitude() {
    return Math.max(Math.abs(ahead), Math.abs(behind));
  }

  boolean hasFailed() {
    return Double.isNaN(ahead + behind + nearAhead + nearBehind);
  }

  /** Returns the second derivative, in steps. */
  double bend() {
    return twoSided ? ahead + behind : 2 * (ahead - slope());
  }

  /** Returns the first derivative, in steps, by Richardson's extrapolation. */
  double slope() {
    return twoSided
        ? (64 * (nearAhead - nearBehind) - (ahead - behind)) / 30
        : (16 * nearAhead - ahead) / 3;
  }

  boolean isKinked(double error) {
    return twoSided && nearAhead + nearBehind > KINKED * bend() + 4 * error;
  }
}
