package io.zo.baselines.internal;

/**
 * Rescales an objective's values for Hipparchus, whose tolerances are absolute and whose arithmetic
 * takes neither NaN nor huge numbers. The first value becomes about 10¹⁸, so that a tolerance of
 * 10⁻¹² is out of reach; the factor is a power of two, so that nothing is rounded.
 */
final class Gauge {
  /** Worse than any value, yet safe to raise to the fourth power. */
  static final double CEILING = 1e60;

  /** 2⁶⁰ is about 10¹⁸. */
  private static final int FIRST_EXPONENT = 60;

  private boolean isSet;
  private int shift;

  /** Returns the rescaled value, or the ceiling for a failure. */
  double read(double value) {
    if (Double.isNaN(value)) {
      return CEILING;
    }
    if (!isSet && value != 0) {
      isSet = true;
      shift = FIRST_EXPONENT - Math.getExponent(value);
    }
    return Math.max(-CEILING, Math.min(CEILING, Math.scalb(value, shift)));
  }
}
